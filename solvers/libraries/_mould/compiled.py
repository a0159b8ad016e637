"""What libraries in C++ and Java share: an adapter is a file with a function `solve`.

Its parameters are named after the fields of an instance, and the last is the stream that it prints
a plain answer to. A driver reads the arguments instance after instance; a reproducer has them
written in. What is built is kept in the user's cache folder.
"""

import hashlib
import logging
import math
import os
import re
import shutil
import subprocess
import tempfile
from abc import abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, partial
from pathlib import Path
from typing import Any

import platformdirs

from tightcut.problems.errors import InputError
from tightcut.solvers.libraries._mould.call import Call
from tightcut.solvers.libraries._mould.library import Library

log = logging.getLogger(__name__)

CLOCK = re.compile(r"(?m)^ *// (start|stop) the clock\n")
"""Comments that narrow what a race times. Without them it is the whole of `solve`."""


class CompileError(InputError):
    culprits: frozenset[str] = frozenset()
    """The names of the adapters that the compiler complained of."""


@dataclass(frozen=True, kw_only=True)
class CompiledLibrary(Library):
    is_timed: bool = False
    """Whether to optimise. On the tiny instances of a hunt that costs more than it saves."""

    @abstractmethod
    def toolchain(self) -> str:
        """Return whatever, besides the source, decides what is built."""

    @abstractmethod
    def compile(self, sources: Mapping[str, str], folder: Path) -> list[Path]:
        """Build one driver for these adapters, each under its name. Return the files it read."""

    @abstractmethod
    def driver_command(self, folder: Path, name: str) -> list[str]: ...

    def build(self, calls: Sequence[Call]) -> None:
        """Compile those that are not in the cache: together, which is much the quicker.

        A few that do not compile are passed over. Raise InputError if none does.
        """
        sources = {self._key(call): filled(call) for call in calls}
        while missing := {key: text for key, text in sources.items() if self._built(key) is None}:
            log.info("compiling %d of the adapters for %s, once", len(missing), self.name)
            try:
                folder = self.cached("".join(missing), partial(self.compile, missing))
            except CompileError as error:
                if error.culprits.isdisjoint(missing) or error.culprits.issuperset(sources):
                    raise
                sources = {key: text for key, text in sources.items() if key not in error.culprits}
                continue
            for key in missing:
                (cache_folder() / f"{key}.txt").write_text(folder.name)
            return

    def driver(self, call: Call, *, is_timed: bool = False) -> list[str]:
        """Return the command that serves a call. Raise InputError if it does not compile."""
        home = replace(self, is_timed=is_timed)
        home.build([call])
        if (folder := home._built(key := home._key(call))) is None:
            raise InputError(f"{self.name} changed while its driver was compiled")
        return home.driver_command(folder, key)

    def cached(self, source: str, make: Callable[[Path], list[Path]]) -> Path:
        """Return the folder that `make` fills, which stands until a file that it read changes."""
        folder = cache_folder() / _digest(self.toolchain() + source)
        if not _is_fresh(folder):
            with tempfile.TemporaryDirectory(dir=cache_folder()) as scratch:
                (new := Path(scratch, "new")).mkdir()
                (new / "inputs").write_text(_stamps(make(new)))
                shutil.rmtree(folder, ignore_errors=True)
                with suppress(OSError):  # another process has just built the same
                    new.rename(folder)
        return folder

    def _key(self, call: Call) -> str:
        return f"adapter_{_digest(self.toolchain() + filled(call))}"

    def _built(self, key: str) -> Path | None:
        with suppress(OSError):
            folder = cache_folder() / (cache_folder() / f"{key}.txt").read_text()
            return folder if _is_fresh(folder) else None
        return None


def cache_folder() -> Path:
    root = os.environ.get("TIGHTCUT_CACHE") or platformdirs.user_cache_dir("tightcut")
    with suppress(OSError):
        (folder := Path(root, "drivers").absolute()).mkdir(parents=True, exist_ok=True)
        if os.access(folder, os.W_OK):
            return folder
    return Path(_temporary_folder().name)


@cache
def _temporary_folder() -> "tempfile.TemporaryDirectory[str]":
    return tempfile.TemporaryDirectory()


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def _stamps(files: Sequence[Path]) -> str:
    return "".join(f"{file.stat().st_mtime_ns} {file}\n" for file in files)


def _is_fresh(folder: Path) -> bool:
    with suppress(OSError):
        stamps = (folder / "inputs").read_text()
        return stamps == _stamps([Path(line.partition(" ")[2]) for line in stamps.splitlines()])
    return False


def run_compiler(words: Sequence[str | Path]) -> None:
    done = subprocess.run(words, capture_output=True, text=True, errors="replace")
    if done.returncode:
        lines = done.stderr.splitlines()
        errors = [line for line in lines if "error" in line or "cannot find" in line]
        errors = [line.partition("error: ")[2] or line for line in errors]
        error = CompileError(f"it does not compile: {[*errors, done.stderr][0][:300]}")
        error.culprits = frozenset(re.findall(r"(adapter_\w+)(?:\.java)?:\d", done.stderr))
        raise error


@cache
def filled(call: Call) -> str:
    """Return the adapter's file, with its words replaced."""
    assert isinstance(call.adapter, Path)
    words = {"FUNCTION": call.function, **call.arguments}
    spelt = {key: str(x).lower() if isinstance(x, bool) else str(x) for key, x in words.items()}
    return re.sub(r"\w+", lambda word: spelt.get(word[0], word[0]), call.adapter.read_text("utf-8"))


@cache
def parameters(call: Call) -> list[tuple[str, str]]:
    """Return the type and the name of each parameter of `solve` but the last."""
    listed = re.findall(r"void solve\(([^)]*)\)", filled(call))[0]
    return re.findall(r"\s*((?:[^,<]|<.*?>(?=[\s&]))+?)\s*\b(\w+),", " ".join(listed.split()))


def arguments(call: Call, instance: Mapping[str, Any]) -> Iterator[Any]:
    """Yield what `solve` takes. A table becomes a list by vertex, and a missing field nothing."""
    n = len(instance["vertices"])
    known = {"n": n, "directed": "arcs" in instance, "edges": instance.get("arcs"), **instance}
    for kind, name in parameters(call):
        data = known.get(name)
        if data is None:
            data = -1 if kind == "int" else False if kind.startswith("bool") else []
        yield [data.get(v, 0) for v in range(n)] if isinstance(data, dict) else data


def request(call: Call, instance: Mapping[str, Any]) -> bytes:
    """Return the line that a driver reads. A list is its length and then its entries."""
    return (" ".join(map(_words, arguments(call, instance))) + "\n").encode()


def answer_in(reply: str) -> str:
    """Return what `solve` printed, without the driver's time."""
    return reply.partition("\nseconds ")[0]


def _words(data: Any) -> str:
    if isinstance(data, list):
        return " ".join([str(len(data)), *map(_words, data)])
    return str(int(data) if isinstance(data, bool) else data)


def braced(data: Any, infinity: str, suffix: str = "") -> str:
    """Return data as an initialiser. `suffix` follows an integer of more than 32 bits."""
    if isinstance(data, list):
        return "{" + ", ".join(braced(entry, infinity, suffix) for entry in data) + "}"
    is_long = type(data) is int and abs(data) >= 2**31
    return infinity if data == math.inf else str(data).lower() + suffix * is_long
