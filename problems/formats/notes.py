"""What a reader assumed, skipped or changed. Each note is logged, and kept for the instance."""

import logging
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

log = logging.getLogger(__name__)

_CAVEAT = "this ignores "
_taken: ContextVar[list[str]] = ContextVar("notes")


def note(message: str, *values: object) -> None:
    """Take a note, formatted as `logging` does."""
    text = message % values if values else message
    log.info("%s", text)
    _taken.get([]).append(text)


def note_ignored(what: str) -> None:
    """Take a note of something in the file that the value does not respect."""
    note(_CAVEAT + what)


def caveats(notes: Iterable[str]) -> list[str]:
    """Return the notes that must stand beside a value, since they change what it means."""
    return [text for text in notes if text.startswith(_CAVEAT)]


@contextmanager
def taking_notes() -> Iterator[list[str]]:
    notes: list[str] = []
    token = _taken.set(notes)
    try:
        yield notes
    finally:
        _taken.reset(token)
