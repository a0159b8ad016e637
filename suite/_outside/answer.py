"""An outside solver's answer, which remembers what was done to make it exact."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from tightcut._outside.floats import Margin, Rounding
from tightcut.problems.answer import Answer
from tightcut.problems.errors import InputError, Misshapen
from tightcut.problems.numbers import Number


@dataclass(frozen=True, slots=True)
class Float:
    """A float in a reply."""

    given: Number
    meant: Number
    """The exact number that it most likely stands for."""
    rounding: Rounding


@dataclass(frozen=True)
class Floats:
    """The floats of one reply."""

    rounding: Rounding
    value: Number | None
    """The value as it was given, if it was given as a float."""
    doubtful: frozenset[str]
    """The parts with a float that could stand for more than one exact number."""
    parts: Mapping[str, Any]
    """The solution and the certificate if they hold floats, each of those as a `Float`."""

    def loosened(self, margin: Margin) -> dict[str, Any]:
        """Return the parts with a margin of error on each float that may need one."""
        return {
            name: with_floats(part, lambda each: each.rounding.blur(each.given, margin))
            for name, part in self.parts.items()
            if name in self.doubtful or margin == "doubles"
        }


@dataclass(frozen=True)
class OutsideAnswer(Answer):
    fault: str | None = None
    """Why the reply could not be read as an answer."""
    is_misshapen: bool = False
    """Whether that is the adapter's mistake, of which a smaller instance would tell no more."""
    lacks_value: bool = False
    """It is a solution alone, as libraries return them."""
    floats: Floats | None = field(default=None, repr=False)
    """Set if the reply held a float."""


@dataclass(frozen=True)
class ReferenceAnswer(Answer):
    """From the reference solver of a user's own problem, whose word stands in for a proof."""


def with_floats(node: Any, change: Callable[[Float], Number]) -> Any:
    """Copy nested lists and dicts, with each `Float` changed into a number."""
    if isinstance(node, list):
        return [with_floats(child, change) for child in node]
    if isinstance(node, dict):
        return {key: with_floats(child, change) for key, child in node.items()}
    return change(node) if isinstance(node, Float) else node


def unreadable(error: InputError) -> Answer:
    """Return an answer that every checker rejects."""
    is_misshapen = isinstance(error, Misshapen)
    fault = f"the adapter's mistake: {error}" if is_misshapen else str(error)
    return OutsideAnswer("malformed", fault=fault, note=fault, is_misshapen=is_misshapen)
