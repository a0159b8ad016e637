"""The errors a user can meet, and the wording they share."""

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from decimal import Decimal
from itertools import islice
from typing import Any


class InputError(ValueError):
    """An instance, a file or an option is wrong. The message names the place and the cause."""


class Misshapen(InputError):
    """A reply has a shape that no answer has: the adapter's mistake, and not its library's."""


class Rejected(Exception):
    """Raised by the test of a user's own problem, with the reason why a solution is none."""


class Unsupported(Exception):
    """A valid instance lies outside a solver's range, or outside the theory.

    `witness` holds the evidence in the user's labels, where there is any.
    """

    def __init__(self, reason: str, witness: dict[str, Any] | None = None) -> None:
        super().__init__(reason)
        self.witness = witness


@contextmanager
def located(place: str) -> Iterator[None]:
    """Put `place` in front of any InputError raised inside."""
    try:
        yield
    except InputError as error:
        raise type(error)(f"{place}: {error}") from None


def quote(value: object) -> str:
    """Show any value from outside on one short line, with control characters escaped."""
    try:
        text = str(value) if isinstance(value, Decimal) else repr(_opening(value))
    except (ValueError, RecursionError):
        return f"<a huge {type(value).__name__}>"
    if not text[:60].isprintable():  # the repr of an array, say, has line breaks
        text = repr(" ".join(text[:200].split()))[1:-1]
    return text if len(text) <= 60 else text[:57] + "..."


def _opening(value: object) -> object:
    return value[:60] if isinstance(value, str | list | tuple) and len(value) > 60 else value


def unknown(what: str, name: object, known: Iterable[object]) -> InputError:
    """Return the error for a name that is not among `known`, with the nearest one that is."""
    choices = {str(choice).casefold(): str(choice) for choice in islice(known, 20_000)}
    spelling = name[:200] if isinstance(name, str) else quote(name)
    nearest = difflib.get_close_matches(spelling.casefold(), choices, n=1)
    message = f"unknown {what} {quote(name)}"
    if nearest:
        return InputError(f"{message}; did you mean {quote(choices[nearest[0]])}?")
    if 0 < len(choices) <= 30:
        return InputError(f"{message}; choose from {', '.join(map(quote, choices.values()))}")
    return InputError(message)
