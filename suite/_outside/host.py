"""A script that calls a solver for tightcut, under any Python from 3.8 that lacks tightcut too.

It uses the standard library alone. Each message is a pickle behind its length. A request is a
target and a batch of instances. The target is a name such as `file.py:function`, or else source
text whose function is `solve`. The replies are:

    ("ready", pid, declaration)          the target is loaded; or ("unloadable", why)
    ("answer", reply, seconds, cpu)      for each instance; or ("raised", type, message)
    ("died", code)                       from a host that forks, which then goes on

Started with `fork`, it loads the first target and serves all later requests from a copy of itself.
A copy that hangs or dies is then replaced without importing the library again.
"""

from __future__ import annotations

import difflib
import gc
import hashlib
import io
import json
import numbers
import os
import pickle
import runpy
import sys
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from decimal import Decimal
from fractions import Fraction
from importlib import import_module, util
from pathlib import Path
from types import ModuleType
from typing import Any

LENGTH_BYTES = 8
PROTOCOL = 4

_PLAIN = (bool, int, float, complex, Fraction, Decimal, str, bytes, list, tuple, set, dict)
_DISMISSED = 97
"""The exit status by which a copy says that the requests have ended."""
_folders: dict[str, Path] = {}
"""Where the import of each file or module left the current folder."""
_paused = [0.0, 0.0]
"""The wall and CPU seconds that the present call has spent in `untimed`."""
_meter: Any = None
"""Where instructions are counted, what marks the stretches that the clock runs for."""


def find_named(name: str) -> tuple[Any, Path]:
    """Import `file.py:NAME` or `module:NAME`, or raise LookupError.

    Return the folder that it is to be called in too, for its import may have gone to another.
    """
    home, _, path = name.rpartition(":")
    with inside(Path.cwd()):
        try:
            found: Any = _import_file(Path(home)) if home.endswith(".py") else _import_module(home)
        except KeyboardInterrupt:
            raise
        except BaseException as error:
            raise LookupError(f"importing it raised {type(error).__name__}: {error}") from None
        moved_to = Path.cwd()
    if moved_to != Path.cwd():
        _folders[home] = moved_to
    for step in path.split("."):
        if not hasattr(found, step):
            known = [key for key in dir(found) if not key.startswith("_")]
            hint = [f"; did you mean {k!r}?" for k in difflib.get_close_matches(step, known, 1)]
            raise LookupError("".join([f"unknown function {step!r}", *hint]))
        found = getattr(found, step)
    return found, _folders.get(home, Path.cwd())


def find_function(name: str) -> tuple[Callable[..., Any], Path]:
    found, folder = find_named(name)
    if not callable(found):
        raise LookupError(f"{name.rpartition(':')[2]} is not a function, but {found!r:.60}")
    return found, folder


@contextmanager
def inside(folder: Path) -> Iterator[None]:
    """Begin in `folder`, and come back wherever the block has gone."""
    ours = os.getcwd()  # noqa: PTH109
    os.chdir(folder)
    try:
        yield
    finally:
        os.chdir(ours)


def _import_module(name: str) -> ModuleType:
    """Look in the current folder too, as `python -m` does."""
    if str(Path.cwd()) not in sys.path:
        sys.path.insert(0, str(Path.cwd()))
    return import_module(name)


def _import_file(file: Path) -> ModuleType:
    """Let it import its neighbours, as a script can. It keeps its own name if that is free."""
    file = file.expanduser().resolve()
    if str(file.parent) not in sys.path:
        sys.path.insert(0, str(file.parent))
    name = file.stem
    if not name.isidentifier() or _origin(name) not in (None, file):
        name = f"_outside_{hashlib.sha256(bytes(file)).hexdigest()[:12]}"
    if name not in sys.modules:
        spec = util.spec_from_file_location(name, file)
        assert spec is not None
        module = sys.modules[name] = util.module_from_spec(spec)
        try:
            # From the source: cached bytecode misses an edit made within the same second.
            exec(compile(file.read_bytes(), file, "exec", dont_inherit=True), vars(module))
        except BaseException:
            del sys.modules[name]
            raise
    return sys.modules[name]


def _origin(name: str) -> Path | None:
    """Return where the module of this name comes from, or None if there is none."""
    if name in sys.modules:
        return Path(getattr(sys.modules[name], "__file__", None) or "")
    spec = util.find_spec(name)
    return None if spec is None else Path(spec.origin or "")


@contextmanager
def untimed() -> Iterator[None]:
    before, start, cpu = _paused[:], time.perf_counter(), time.process_time()
    global _meter
    meter, _meter = _meter, None  # so that a block within this one marks nothing
    if meter:
        meter.stop()
    try:
        yield
    finally:
        _paused[:] = before[0] + time.perf_counter() - start, before[1] + time.process_time() - cpu
        _meter = meter
        if meter:
            meter.start()


def _stand_in_for_tightcut() -> None:
    """Let an adapter import `declare`, `untimed` and `Unsupported` where there is no tightcut."""

    def declare(*problems: str, **declaration: Any) -> Callable[[Any], Any]:
        def mark(function: Any) -> Any:
            function.tightcut = dict(declaration, problems=problems)
            return function

        return mark

    try:
        testing = import_module("tightcut.testing")
    except ImportError:
        root = sys.modules["tightcut"] = ModuleType("tightcut")
        testing = sys.modules["tightcut.testing"] = ModuleType("tightcut.testing")
        refusal = type("Unsupported", (Exception,), {"__module__": "tightcut"})
        vars(root).update(testing=testing, Unsupported=refusal, __path__=[])
        vars(testing).update(declare=declare)
    vars(testing).update(untimed=untimed)


class _PlainPickler(pickle.Pickler):
    """Sends a library's own numbers and containers as Python's, so that the reader needs none."""

    def reducer_override(self, thing: Any) -> Any:
        if type(thing) in (Fraction, Decimal) or any(thing is kind for kind in _PLAIN):
            return NotImplemented
        if isinstance(thing, numbers.Integral):
            return int, (int(thing),)
        if isinstance(thing, numbers.Rational):
            return Fraction, (int(thing.numerator), int(thing.denominator))
        if isinstance(thing, numbers.Real):  # a single-precision 0.1 is to stay 0.1
            return float, (float(thing) if float(thing).is_integer() else float(str(thing)),)
        if isinstance(thing, str):
            return str, ("".join(thing),)
        if hasattr(thing, "tolist"):
            plain = thing.tolist()
            return type(plain), (plain,)
        if isinstance(thing, Mapping) or hasattr(thing, "items"):
            return dict, ([tuple(item) for item in thing.items()],)
        try:
            items = iter(thing)
        except TypeError:
            return bytes, (f"{thing!r:.60}".encode(),)  # which no reader takes
        return tuple if isinstance(thing, tuple) else list, (list(items),)


class _Host:
    def __init__(self) -> None:
        """From here on a solver reads nothing, and all that it prints goes to stderr."""
        self.requests, self.replies = os.dup(0), os.fdopen(os.dup(1), "wb")
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        sys.stdout = sys.stderr
        self.loaded: dict[str, tuple[Callable[..., Any], Path]] = {}

    def serve_a_batch(self) -> None:
        length = int.from_bytes(self._read(LENGTH_BYTES), "big")
        target, instances = pickle.loads(self._read(length))
        try:
            function, folder = self.loaded.get(target) or self._load(target)
        except LookupError as error:
            self.say("unloadable", str(error))
            return
        declaration = getattr(function, "tightcut", {})
        if isinstance(declaration, Mapping):
            declaration = {k: v for k, v in declaration.items() if not callable(v)}
        self.say("ready", os.getpid(), declaration)
        for instance in instances:
            try:
                with inside(folder):
                    self.say("answer", *_timed(function, instance))
            except BaseException as error:
                self.say("raised", type(error).__name__, str(error)[:2000])

    def say(self, *message: Any) -> None:
        pickled = io.BytesIO()
        is_ours = type(message[1]).__module__.startswith("tightcut.")
        (pickle.Pickler if is_ours else _PlainPickler)(pickled, PROTOCOL).dump(message)
        self.replies.write(pickled.tell().to_bytes(LENGTH_BYTES, "big") + pickled.getvalue())
        self.replies.flush()

    def _load(self, target: str) -> tuple[Callable[..., Any], Path]:
        if "\n" not in target:
            return self.loaded.setdefault(target, find_function(target))
        names: dict[str, Any] = {"__name__": "adapter"}
        try:
            exec(compile(target, "<adapter>", "exec", dont_inherit=True), names)
        except Exception as error:
            raise LookupError(f"{type(error).__name__}: {error}") from None
        return self.loaded.setdefault(target, (names["solve"], Path.cwd()))

    def _read(self, count: int) -> bytearray:
        """Unbuffered, so that a copy of this process takes no byte of the next request."""
        data = bytearray()
        while len(data) < count:
            chunk = os.read(self.requests, min(count - len(data), 2**20))
            if not chunk:
                raise EOFError
            data += chunk
        return data


def _timed(function: Callable[..., Any], instance: Any) -> tuple[Any, float, float]:
    where = getattr(function, "tightcut", {}).get("where")
    if where is not None and not where(instance):
        return {"status": "unsupported", "note": where.__doc__}, 0.0, 0.0
    _paused[:] = 0.0, 0.0
    if _meter:
        _meter.start()
    cpu, start = time.process_time(), time.perf_counter()
    reply = function(instance)
    seconds, cpu = time.perf_counter() - start, time.process_time() - cpu
    if _meter:
        _meter.stop()
    return reply, seconds - _paused[0], cpu - _paused[1]


def _take_meter() -> None:
    global _meter
    if "TIGHTCUT_METER" in os.environ:
        meters = runpy.run_path(json.loads(os.environ["TIGHTCUT_METER"])[0])
        _meter = meters["chosen_meter"]()
        meters["count_new_programs"](True)


def _main() -> None:
    with suppress(ValueError):
        sys.path.remove(str(Path(__file__).resolve().parent))
    host, forks = _Host(), sys.argv.pop() == "fork"
    _stand_in_for_tightcut()
    _take_meter()
    host.serve_a_batch()
    gc.freeze()  # or each collection would go through the whole library, which can pass for a hang
    while forks and sys.platform != "win32" and (copy := os.fork()):
        status = os.waitpid(copy, 0)[1]
        code = -os.WTERMSIG(status) if os.WIFSIGNALED(status) else os.WEXITSTATUS(status)
        if code == _DISMISSED:
            return
        host.say("died", code)
    try:
        while True:
            host.serve_a_batch()
    except EOFError:
        sys.exit(_DISMISSED if forks else 0)


if __name__ == "__main__":
    _main()
