"""From whatever an outside solver returns to an Answer that holds only plain, exact data."""

import math
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import fields
from decimal import Decimal
from functools import cached_property
from numbers import Integral, Rational, Real
from typing import Any

from tightcut._outside.answer import Float, Floats, OutsideAnswer, with_floats
from tightcut._outside.floats import Rounding
from tightcut.certificates.checks._driver import proofs_of
from tightcut.problems.answer import ANSWER_FORMAT, Answer
from tightcut.problems.errors import InputError, Misshapen, Unsupported, located, quote, unknown
from tightcut.problems.instance import Instance
from tightcut.problems.numbers import ANSWER_DIGITS, Number, read_number
from tightcut.solvers.stopwatch import running_lap

_FIELDS = (*(part.name for part in fields(Answer)), "format", "seconds")
_PARTS = ("value", "solution", "certificate")
_DEEPEST = 16
_MOST_COUNTERS = 100
_LONGEST_NAME = 64
_LONGEST_NOTE = 500


def read_reply(raw: object, instance: Instance, tolerance: Number, *, is_text: bool) -> Answer:
    """Read a number, None, a truth value or a dict. In text, any decimal may be a float's."""
    given = _as_fields(raw, instance)
    status = _status(given, instance)
    proof = proofs_of(instance.problem).get(status)
    if given.get("solution") is not None and proof is not None and proof.solution is not None:
        with located("solution"):
            given = {**given, "solution": instance.adopt(given["solution"])}
    reader = _Reader(instance, tolerance, is_text)
    value, solution, certificate = (reader.part(name, given.get(name)) for name in _PARTS)
    with located("value"):
        value = None if value is None else read_number(value, ANSWER_DIGITS)
    running_lap().stated = _read_seconds(given.get("seconds"))
    counters, complaint = _read_counters(given.get("counters"))
    note = complaint or given.get("note")
    note = str(note)[:_LONGEST_NOTE] if isinstance(note, str) else None
    return OutsideAnswer(
        status,
        value,
        solution,
        certificate,
        counters=counters,
        note=note,
        lacks_value=status == "optimal" and "value" not in given and solution is not None,
        floats=reader.floats(),
    )


def _as_fields(raw: object, instance: Instance) -> Mapping[Any, Any]:
    if isinstance(raw, Answer):
        raw = {name: getattr(raw, name) for name in _FIELDS if hasattr(raw, name)}
    if _is_array(raw):
        raw = raw.tolist()  # type: ignore[attr-defined]
    if isinstance(raw, bool) and "optimal" not in proofs_of(instance.problem):
        return {"status": "feasible" if raw else "infeasible"}
    if isinstance(raw, str) and raw in ("feasible", "infeasible", "unbounded", "unsupported"):
        raw = {"status": raw}
    if not isinstance(raw, Mapping):
        if not isinstance(raw, Real | Decimal | str | None):
            raise Misshapen(f"an answer is a number, None or a dict, not {quote(raw)}")
        return {"value": raw}
    if isinstance(raw.get("status"), str) and raw["status"] == "unsupported":
        raise Unsupported(str(raw.get("note") or "the solver declines this instance"))
    for name in raw:
        if name not in _FIELDS:
            raise Misshapen(str(unknown("answer field", name, _FIELDS)))
    for name, wanted in (("format", ANSWER_FORMAT), ("problem", instance.declaration.name)):
        stated = raw.get(name)
        if stated is not None and (type(stated) is not type(wanted) or stated != wanted):
            raise InputError(f"{name}: expected {wanted!r}, not {quote(stated)}")
    return raw


def _status(given: Mapping[str, Any], instance: Instance) -> str:
    if (status := given.get("status")) is not None:
        if not isinstance(status, str):
            raise InputError(f"status: expected a word, not {quote(status)}")
        return "".join(status)
    has_values = "optimal" in proofs_of(instance.problem)
    if given.get("value") is not None and not has_values:
        raise Misshapen(f"a {instance.problem} answer is true or false, and has no value")
    if given.get("value") is not None or given.get("solution") is not None:
        return "optimal" if has_values else "feasible"
    if "value" not in given:
        raise Misshapen("the answer has neither a status nor a value")
    return "infeasible"


class _Reader:
    """Copies the parts of a reply, so that no object of the solver's own classes travels on."""

    def __init__(self, instance: Instance, tolerance: Number, is_text: bool) -> None:
        self.instance, self.tolerance, self.is_text = instance, tolerance, is_text
        self.marked: dict[str, Any] = {}
        """The parts that hold floats, with each of those as a `Float`."""
        self.doubtful: set[str] = set()
        self._floats: dict[tuple[float, str], Number | Float | str] = {}
        """A table of distances has few different numbers, and each is slow to read."""

    @cached_property
    def rounding(self) -> Rounding:
        return Rounding.on(self.instance, self.tolerance)

    @cached_property
    def solution_rounding(self) -> Rounding:
        return self.rounding.of_solution(self.instance)

    def part(self, name: str, raw: object) -> Any:
        with located(name):
            copy = self._copy(raw, name, _DEEPEST)
        if name not in self.marked:
            return copy
        self.marked[name] = copy
        return with_floats(copy, lambda number: number.meant)

    def floats(self) -> Floats | None:
        if not self.marked:
            return None
        parts = dict(self.marked)
        value = parts.pop("value").given if "value" in parts else None
        return Floats(self.rounding, value, frozenset(self.doubtful), parts)

    def _copy(self, raw: Any, part: str, depth: int) -> Any:
        if raw is None or type(raw) in (bool, str) or (type(raw) is int and raw.bit_length() < 999):
            return raw
        if depth == 0:
            raise InputError("it is nested too deeply")
        if type(raw) in (list, tuple):
            return [self._copy(item, part, depth - 1) for item in raw]
        if type(raw) is float:
            return self._float(raw, part)
        if isinstance(raw, Real | Decimal):
            return self._number(raw, part)
        if isinstance(raw, str):
            return "".join(raw)
        if _is_array(raw):
            return self._copy(raw.tolist(), part, depth - 1)
        if isinstance(raw, Mapping):
            for key in raw:
                if not isinstance(key, str | Integral):
                    raise InputError(f"{quote(key)} cannot be the name of a field")
            return {str(key): self._copy(item, part, depth - 1) for key, item in raw.items()}
        if isinstance(raw, Iterable) and not isinstance(raw, bytes):
            return [self._copy(item, part, depth - 1) for item in raw]
        raise InputError(f"{quote(raw)} is not a number, a string, a list or a dict")

    def _float(self, raw: float, part: str) -> Number | Float | str:
        if (raw, part) not in self._floats:
            self._floats[raw, part] = self._number(raw, part)
        return self._floats[raw, part]

    def _number(self, raw: Any, part: str) -> Number | Float | str:
        if part != "value" and not isinstance(raw, Rational) and raw in (math.inf, -math.inf):
            return "inf" if raw > 0 else "-inf"
        number = read_number(raw, ANSWER_DIGITS)
        if isinstance(raw, Rational) or (isinstance(raw, Decimal) and not self.is_text):
            return number
        if not self.is_text and number.denominator == 1:
            number = int(raw)  # past 2^53 the shortest spelling is not the double's own value
        self.marked[part] = None
        rounding = self.solution_rounding if part == "solution" else self.rounding
        pinned, is_certain = rounding.pin(number)
        if not is_certain:
            self.doubtful.add(part)
        return Float(number, pinned, rounding)


def _is_array(raw: object) -> bool:
    return hasattr(raw, "tolist") and not isinstance(raw, Real)


def _read_seconds(raw: object) -> float | None:
    if raw is not None:
        with located("seconds"):
            seconds = read_number(raw)
            if not 0 <= seconds < 10**9:
                raise InputError(f"{quote(raw)} is not a duration")
        return float(seconds)
    return None


def _read_counters(raw: object) -> tuple[dict[str, int], str | None]:
    """Return the usable counters, and a complaint if any is not. They are no part of the claim."""
    if raw is None:
        return {}, None
    if not isinstance(raw, Mapping) or len(raw) > _MOST_COUNTERS:
        return {}, f"the counters are left out: they must be a dict of {_MOST_COUNTERS} at most"
    counters, complaint = {}, None
    for name, count in raw.items():
        whole: Number = -1
        with suppress(InputError):
            whole = -1 if isinstance(count, str) else read_number(count)
        is_name = isinstance(name, str) and name.isprintable() and 0 < len(name) <= _LONGEST_NAME
        if is_name and isinstance(whole, int) and 0 <= whole < 2**63:
            counters[str(name)] = whole
        else:
            complaint = (
                f"the counter {quote(name)} is left out: a counter has a short name"
                f" and is a whole number from 0 to 2^63 − 1, not {quote(count)}"
            )
    return dict(sorted(counters.items())), complaint
