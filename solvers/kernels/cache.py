"""Compiled kernels on disk: one file for each, named after all that its machine code depends on.

Numba's own cache watches only the entry's file, so an edited callee would run stale code. It also
trusts a damaged file, and writes beside the source when its folder is read-only. Here a file that
fails its checksum is as good as absent, and a folder that cannot be written only costs time.
"""

import ast
import hashlib
import logging
import os
import sys
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from functools import cache
from pathlib import Path

import platformdirs

log = logging.getLogger(__name__)

_SOLVERS = Path(__file__).parent.parent
_CHECKSUM_SIZE = hashlib.sha256().digest_size
failures: list[OSError] = []
"""Why this process could not keep a kernel."""
_is_required = ContextVar("is_required", default=False)


class Absent(BaseException):
    """A kernel would have to be compiled. No solver is to take this for a failure of its own."""


@contextmanager
def required() -> Iterator[None]:
    """Within the block, raise Absent rather than let a kernel be compiled."""
    token = _is_required.set(True)
    try:
        yield
    finally:
        _is_required.reset(token)


def cache_folder() -> Path:
    root = os.environ.get("TIGHTCUT_CACHE") or platformdirs.user_cache_dir("tightcut")
    return Path(root, "kernels")


def file_for(name: str, source: Path, *circumstances: object) -> Path:
    """Return where to keep the kernel `name` of the file `source`."""
    key = repr((_fingerprint_once(source), sys.implementation.cache_tag, circumstances))
    return cache_folder() / f"{name}-{hashlib.sha256(key.encode()).hexdigest()[:24]}.bin"


def read(file: Path) -> bytes | None:
    """Return what was written, or None if it is absent or damaged."""
    try:
        stored = file.read_bytes()
    except OSError:
        stored = b""
    checksum, content = stored[:_CHECKSUM_SIZE], stored[_CHECKSUM_SIZE:]
    if checksum == _checksum(file, content):
        return content
    if _is_required.get():
        raise Absent
    return None


def write(file: Path, content: bytes) -> None:
    """Write all or nothing, whoever else is writing."""
    draft = file.with_suffix(f".{uuid.uuid4().hex}.tmp")
    try:
        file.parent.mkdir(parents=True, exist_ok=True)
        draft.write_bytes(_checksum(file, content) + content)
        draft.replace(file)
    except OSError as error:
        if not failures:
            log.warning(
                "cannot keep compiled kernels in %s (%s), so each process compiles its own; "
                "set TIGHTCUT_CACHE to another folder",
                file.parent,
                error.strerror,
            )
        with suppress(OSError):
            draft.unlink()
        failures.append(error)


def _checksum(file: Path, content: bytes) -> bytes:
    return hashlib.sha256(file.name.encode() + content).digest()


def fingerprint(file: Path, solvers: Path = _SOLVERS) -> str:
    """Hash `file` and every module of `solvers` that it imports, directly or not."""
    files = [file]
    for source in files:
        for module in _imports(source.read_bytes()):
            if module.startswith("tightcut.solvers."):
                stem = solvers.joinpath(*module.split(".")[2:])
                paths = stem.with_suffix(".py"), stem / "__init__.py"
                files += [path for path in paths if path not in files and path.exists()]
    return hashlib.sha256(b"\0".join(source.read_bytes() for source in files)).hexdigest()[:16]


_fingerprint_once = cache(fingerprint)


@cache
def _imports(source: bytes) -> list[str]:
    return list(_imported_by(ast.parse(source).body))


def _imported_by(statements: list[ast.stmt]) -> Iterator[str]:
    """A kernel sees only its module's globals, so imports within functions do not count."""
    for node in statements:
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module:
            yield node.module
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
