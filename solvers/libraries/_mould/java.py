"""A library for Java. Its jars are looked for in CLASSPATH, and then where Debian puts them."""

import json
import os
import re
import shlex
import shutil
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from tightcut.solvers.libraries._mould.call import Call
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

_DRIVER = Path(__file__).with_name("Driver.java")
_JAVA = ("java", "-XX:+UseSerialGC", "-Xmx1g")
_BRIEF = "-XX:TieredStopAtLevel=1"
"""Spares a short run the optimiser."""
_INFINITIES = {"int": "Integer.MAX_VALUE", "long": "Long.MAX_VALUE"}


@dataclass(frozen=True, kw_only=True)
class JavaLibrary(CompiledLibrary):
    jars: tuple[str, ...]
    """Their names without a version: first its own, then those that it needs."""

    suffix = ".java"

    def version(self) -> str | None:
        if len(files := self._files()) < len(self.jars) or shutil.which("javac") is None:
            return None
        names = [files[0].resolve(), *files[0].parent.glob(f"{self.jars[0]}-[0-9]*.jar")]
        versions = (n.stem[len(self.jars[0]) + 1 :] for n in names if n.samefile(files[0]))
        return next(filter(None, versions), "unknown")

    def toolchain(self) -> str:
        javac = Path(shutil.which("javac") or "").resolve()
        return f"{javac} {self._class_path()} {_DRIVER.read_text('utf-8')}"

    def compile(self, sources: Mapping[str, str], folder: Path) -> list[Path]:
        for name, text in sources.items():
            named = re.sub(r"\bAdapter\b", name, CLOCK.sub(r"Driver.\1Clock();\n", text))
            (folder / f"{name}.java").write_text(named, "utf-8")
        options = "-nowarn", "-encoding", "UTF-8", "-cp", self._class_path(), "-d", folder
        run_compiler(["javac", f"-J{_BRIEF}", *options, _DRIVER, *folder.glob("*.java")])
        return self._files()

    def driver_command(self, folder: Path, name: str) -> list[str]:
        path = f"{self._class_path()}{os.pathsep}{folder}"
        return [*_JAVA, *[_BRIEF] * (not self.is_timed), "-cp", path, "Driver", name]

    def reproducer(self, call: Call, test: Test, file_name: str) -> str:
        given = []
        for (kind, _), data in zip(parameters(call), arguments(call, test.instance), strict=True):
            infinity = _INFINITIES.get(kind.rstrip("[]"), "Double.POSITIVE_INFINITY")
            given.append(f"new {kind} " * kind.endswith("]") + braced(data, infinity, "L"))
        alarm = (
            "java.util.concurrent.CompletableFuture.delayedExecutor("
            f"{HANG_SECONDS}, java.util.concurrent.TimeUnit.SECONDS).execute(() -> System.exit(1));"
        )
        main = [
            *[alarm] * test.may_hang,
            "var text = new java.io.StringWriter();",
            f"solve({', '.join(given)}, new java.io.PrintWriter(text));",
            "System.out.println(text);",
            *([] if test.only_ends else _demands(test)),
        ]
        command = shlex.join(["java", "-cp", self._class_path(), file_name])
        story = "".join(f"// {line}".rstrip() + "\n" for line in [*test.story, command])
        body = CLOCK.sub("", filled(call)).rstrip().removesuffix("}")
        opening = "\n  public static void main(String[] words) throws Exception {\n    "
        ascii_story = story.replace("→", "->").replace("–", "-").encode("ascii", "replace").decode()
        return ascii_story + body + opening + "\n    ".join(main) + "\n  }\n}\n"

    def command_for(self, reproducer: Path, python: str) -> list[str]:
        return [*_JAVA, _BRIEF, "-cp", self._class_path(), str(reproducer)]

    def _files(self) -> list[Path]:
        listed = [Path(entry) for entry in os.environ.get("CLASSPATH", "").split(os.pathsep)]
        files = []
        for jar in self.jars:
            named = [file for file in listed if re.fullmatch(rf"{jar}(-\d.*)?\.jar", file.name)]
            files += [f for f in [*named, Path(f"/usr/share/java/{jar}.jar")] if f.is_file()][:1]
        return [file.absolute() for file in files]

    def _class_path(self) -> str:
        return os.pathsep.join(map(str, self._files()))


def _demands(test: Test) -> list[str]:
    lines = []
    if test.wrong_output is not None:
        wrong = json.dumps(answer_in(test.wrong_output))
        lines.append(f"if (text.toString().equals({wrong})) System.exit(1); // described above")
    if test.value is None:
        return [*lines, f'System.exit(text.toString().startsWith("{test.status}") ? 0 : 1);']
    slack = 0 if test.is_exact else 1e-9 * max(1, abs(float(test.value)))
    return [
        *lines,
        'String[] parts = (text.toString().split("\\\\s+")[1] + "/1").split("/");',
        "double value = Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]);",
        f"System.exit(Math.abs(value - ({float(test.value)})) <= {slack:.0e} ? 0 : 1);",
    ]
