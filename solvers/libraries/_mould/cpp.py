"""A library for C++.

The variables CXX and CXXFLAGS choose the compiler, and where it looks. It looks next in CPATH, then
in the active conda environment, and then in its own folders.
"""

import json
import os
import re
import shlex
import subprocess
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

from tightcut.solvers.libraries._mould.call import Call, Entry
from tightcut.solvers.libraries._mould.compiled import (
    CLOCK,
    CompiledLibrary,
    answer_in,
    arguments,
    braced,
    filled,
    parameters,
    run_compiler,
)
from tightcut.solvers.libraries._mould.library import HANG_SECONDS, Test

_STANDARD = "-std=c++17"
_INCLUDE = re.compile(r"(?m)^#include .*\n")
_DRIVER = Path(__file__).with_name("driver.hpp")


@dataclass(frozen=True, kw_only=True)
class CppLibrary(CompiledLibrary):
    header: str
    version_macro: str
    """A string that the header defines, in which underscores stand for points."""
    links: tuple[str, ...] = ()

    suffix = ".cpp"

    def version(self) -> str | None:
        found = re.search(r'"([^"]*)"\s*$', self._version_header())
        return found[1].replace("_", ".") if found else None

    def toolchain(self) -> str:
        headers = self._version_header()
        return " ".join([*self._compiler(), *self.links, headers, _DRIVER.read_text("utf-8")])

    def compile(self, sources: Mapping[str, str], folder: Path) -> list[Path]:
        parts = [_DRIVER.read_text("utf-8")]
        for name, text in sources.items():
            body = CLOCK.sub(r"driver::\1_clock();\n", _INCLUDE.sub("", text))
            includes = "".join(_INCLUDE.findall(text))
            parts.append(f'#line 1 "{name}"\n{includes}namespace {name} {{ {body}\n}}\n')
        parts.append('#line 1 "driver"\n')
        parts.append("int main(int, char** words) {\n")
        parts += (
            f'  if (words[1] == std::string("{n}")) driver::serve({n}::solve);\n' for n in sources
        )
        return self._link("".join([*parts, "}\n"]), folder)

    def driver_command(self, folder: Path, name: str) -> list[str]:
        return [str(folder / "program"), name]

    def reproducer(self, call: Call, test: Test, file_name: str) -> str:
        text = CLOCK.sub("", filled(call))
        infinity = "INFINITY" if call.declaration.numbers == "floats" else "LLONG_MAX"
        typed = zip(parameters(call), arguments(call, test.instance), strict=True)
        given = [braced(_fitted(data, kind), infinity) for (kind, _), data in typed]
        has_alarm = (
            test.may_hang or test.only_ends
        )  # what corrupts memory may hang in another build
        main = [
            *[f"alarm({HANG_SECONDS});"] * has_alarm,
            "std::stringstream out;",
            "out.precision(17);",
            f"solve({', '.join(given)}, out);",
            "std::cout << out.str();",
            *([] if test.only_ends else _demands(test)),
        ]
        command = shlex.join(["g++", _STANDARD, file_name, *self.links]) + " && ./a.out"
        headers = ["cmath", "cstdio", "iostream", "sstream", "tuple", "vector"]
        headers += ["unistd.h"] * has_alarm + ["climits"] * (infinity in str(given))
        includes = dict.fromkeys([*(f"#include <{h}>\n" for h in headers), *_INCLUDE.findall(text)])
        story = "".join(f"// {line}".rstrip() + "\n" for line in [*test.story, command])
        body = _INCLUDE.sub("", text).strip()
        return (
            f"{story}{''.join(includes)}\n{body}\n\nint main() {{\n  " + "\n  ".join(main) + "\n}\n"
        )

    def command_for(self, reproducer: Path, python: str) -> list[str]:
        text = re.sub(r"(?m)^//.*\n", "", reproducer.read_text("utf-8"))
        return [str(self.cached(text, lambda folder: self._link(text, folder)) / "program")]

    def _compiler(self) -> tuple[str, ...]:
        named, flags = os.environ.get("CXX") or "g++", os.environ.get("CXXFLAGS", "")
        words = [*shlex.split(named), _STANDARD, *["-O2"] * self.is_timed, *shlex.split(flags)]
        if (conda := os.environ.get("CONDA_PREFIX")) and Path(
            conda, "include", self.header
        ).exists():
            words += ["-isystem", f"{conda}/include"]
            words += [f"-L{conda}/lib", f"-Wl,-rpath,{conda}/lib"] * bool(self.links)
        return tuple(words)

    def _version_header(self) -> str:
        return _expanded(self._compiler(), self.header, self.version_macro)

    def _link(self, text: str, folder: Path) -> list[Path]:
        source, rule = folder / "program.cpp", folder / "program.d"
        source.write_text(text, "utf-8")
        output = "-o", folder / "program", "-MD", "-MF", rule, "-MT", "program"
        run_compiler([*self._compiler(), "-w", source, *output, *self.links])
        _, _, *headers = shlex.split(rule.read_text().replace("\\\n", " "))
        return [Path(header).absolute() for header in headers]


def on_integers(entry: Entry) -> Entry:
    """Make `Number` a `long long`. The range leaves room for small multiples of any sum."""
    declared = {"total": 2**55, **entry.declared, "integers": True}
    return replace(entry, using={**entry.using, "Number": "long long"}, declared=declared)


def on_doubles(entry: Entry, variant: str = "double", **declared: Any) -> Entry:
    """Make `Number` a double."""
    return replace(
        entry,
        using={**entry.using, "Number": "double"},
        variant="-".join(filter(None, [entry.variant, variant])),
        declared={"numbers": "floats", **entry.declared, **declared},
    )


def on_both(entry: Entry) -> list[Entry]:
    return [on_integers(entry), on_doubles(entry)]


@cache
def _expanded(compiler: tuple[str, ...], header: str, macro: str) -> str:
    """Return the header and then the macro, preprocessed; or nothing if that cannot be done."""
    words, text = [*compiler, "-E", "-x", "c++", "-"], f"#include <{header}>\n{macro}\n"
    try:
        done = subprocess.run(words, input=text, capture_output=True, text=True, check=True)
    except (OSError, subprocess.CalledProcessError):
        return ""
    return re.sub(r"(\n#.*)+\s*$", "", done.stdout)


def _fitted(data: Any, kind: str) -> Any:
    """Braces demand what a driver forgives: rows as wide as their tuple, and no 1.0 for an int."""
    if "tuple" in kind:
        width = kind.count(",") + 1
        return [_fitted([*row, *[0] * width][:width], "") for row in data]
    if isinstance(data, list):
        return [_fitted(entry, "") for entry in data]
    return int(data) if isinstance(data, float) and data.is_integer() else data


def _demands(test: Test) -> list[str]:
    lines = []
    if test.wrong_output is not None:
        wrong = json.dumps(answer_in(test.wrong_output))
        lines.append(f"if (out.str() == {wrong}) return 1;  // the wrong solution described above")
    if test.value is None:
        return [*lines, f'return out.str().rfind("{test.status}", 0) != 0;']
    right = f"{test.value.numerator}.0L" + f" / {test.value.denominator}" * (
        test.value.denominator > 1
    )
    slack = 1e-9 * max(1, abs(float(test.value)))
    return [
        *lines,
        "long double value = NAN, divisor = 1;",
        'std::sscanf(out.str().c_str(), "value %Lf/%Lf", &value, &divisor);',
        f"return value / divisor != {right};"
        if test.is_exact
        else f"return !(std::abs(value / divisor - {right}) < {slack:.0e});",
    ]
