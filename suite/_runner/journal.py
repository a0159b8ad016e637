"""A file of JSON lines that survives being killed at any moment."""

import json
import logging
import os
import sys
from pathlib import Path
from types import TracebackType
from typing import Any, Self

from tightcut.problems.errors import InputError

log = logging.getLogger(__name__)


def read_journal(path: Path) -> tuple[list[dict[str, Any]], int]:
    """Return the entries and the bytes they fill. Only the last line may be half written."""
    try:
        lines = path.read_bytes().splitlines(keepends=True)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    entries, whole = [], 0
    for number, line in enumerate(lines, 1):
        if line.strip():
            try:
                entry = json.loads(line)
            except (ValueError, RecursionError):
                entry = None
            if isinstance(entry, dict):
                entries.append(entry)
            elif number == len(lines):
                log.warning("%s: line %d is half written, so it is left out", path, number)
                break
            else:
                raise InputError(f"{path}: line {number} is not a JSON object")
        whole += len(line)
    return entries, whole


class Journal:
    """Appends to a journal, which one process at a time may hold."""

    def __init__(self, path: Path) -> None:
        self._path, self._file = path, path.open("a+b")
        try:
            self._lock()
            self.entries, whole = read_journal(path)
        except InputError:
            self._file.close()
            raise
        self._file.truncate(whole)
        self._file.seek(max(0, whole - 1))
        if self._file.read(1) not in (b"", b"\n"):
            self._file.write(b"\n")

    def _lock(self) -> None:
        if sys.platform != "win32":
            import fcntl

            try:
                fcntl.flock(self._file, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                raise InputError(f"{self._path}: another run is writing to it") from None

    def append(self, entry: dict[str, Any]) -> None:
        self._file.write(json.dumps(entry).encode() + b"\n")
        self._file.flush()
        self.entries.append(entry)

    def keep_only(self, entries: list[dict[str, Any]]) -> None:
        """Replace the file in one step, by one that is locked already."""
        draft = self._path.with_name(f".{self._path.name}.new")
        with self._file:
            self._file, self.entries = draft.open("w+b"), []
            self._lock()
            for entry in entries:
                self.append(entry)
            os.fsync(self._file.fileno())
            draft.replace(self._path)

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self._file.flush()
        os.fsync(self._file.fileno())
        self._file.close()
