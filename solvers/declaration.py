"""What a solver from elsewhere says of itself: which instances it takes, and in what numbers."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, fields
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, TypeVar

from tightcut.problems.errors import InputError, located, quote, unknown
from tightcut.problems.numbers import Number, read_number, spell

if TYPE_CHECKING:
    from tightcut.problems.problem import Problem

_F = TypeVar("_F", bound=Callable[..., Any])

Amounts: TypeAlias = bool | tuple[str, ...]
"""All of an instance's numbers, none, or those of some kinds, such as "capacity"."""
Numbers: TypeAlias = Literal["exact", "mixed", "floats"]

ATTRIBUTE = "tightcut"
"""The attribute of a function that holds its declaration, as a plain dict."""
DEFAULT_TOLERANCE = Fraction(1, 10**9)
FEATURES = ("loops", "parallels", "antiparallels", "inf")
"""What `without` can name besides optional fields and kinds of number."""

_LOOSEST_TOLERANCE = Fraction(1, 1000)
_POWER = re.compile(r"([0-9]{1,2})\^([0-9]{1,3})([+-][0-9]{1,9})?")


@dataclass(frozen=True, kw_only=True)
class Declaration:
    """`declare` says what each field means. `ranges.py` holds an instance against them."""

    problems: tuple[str, ...] = ()
    without: tuple[str, ...] = ()
    needs: tuple[str, ...] = ()
    single: tuple[str, ...] = ()
    integers: Amounts = False
    decimals: Amounts = False
    nonnegative: Amounts = False
    positive: Amounts = False
    nonzero: Amounts = False
    unit: Amounts = False
    largest: Number | None = None
    total: Number | None = None
    simple: bool = False
    connected: bool = False
    strongly_connected: bool = False
    bipartite: bool = False
    acyclic: bool = False
    fewest_vertices: int = 0
    fewest_edges: int = 0
    where: Callable[[dict[str, Any]], bool] | None = None
    fit: Callable[[dict[str, Any]], dict[str, Any]] | None = None
    numbers: Numbers = "exact"
    refuses: tuple[str, ...] = ()
    tolerance: Number = DEFAULT_TOLERANCE

    @cached_property
    def takes_everything(self) -> bool:
        return self == Declaration(refuses=self.refuses, tolerance=self.tolerance)

    def serves(self, problem: str) -> bool:
        return not self.problems or problem in self.problems

    def forbids(self, feature: str) -> bool:
        return feature in self.without or (self.simple and feature in ("loops", "parallels"))

    def is_refusal(self, error: BaseException) -> bool:
        return any(words in f"{type(error).__name__}: {error}" for words in self.refuses)

    def __getstate__(self) -> dict[str, Any]:
        """A solver's own functions stay in its process."""
        return {f.name: getattr(self, f.name) for f in fields(self)} | {"where": None, "fit": None}


def declare(
    *problems: "str | Problem",
    without: str | Sequence[str] = (),
    needs: str | Sequence[str] = (),
    single: str | Sequence[str] = (),
    integers: bool | str | Sequence[str] = False,
    decimals: bool | str | Sequence[str] = False,
    nonnegative: bool | str | Sequence[str] = False,
    positive: bool | str | Sequence[str] = False,
    nonzero: bool | str | Sequence[str] = False,
    unit: bool | str | Sequence[str] = False,
    largest: int | float | Fraction | None = None,
    total: int | float | Fraction | None = None,
    simple: bool = False,
    connected: bool = False,
    strongly_connected: bool = False,
    bipartite: bool = False,
    acyclic: bool = False,
    fewest_vertices: int = 0,
    fewest_edges: int = 0,
    where: Callable[[dict[str, Any]], bool] | None = None,
    fit: Callable[[dict[str, Any]], dict[str, Any]] | None = None,
    numbers: Numbers | None = None,
    refuses: str | Sequence[str] = (),
    tolerance: float = 1e-9,
) -> Callable[[_F], _F]:
    """State which instances a function takes. A hunt then draws only such, and a run spares it.

    `without` names optional fields, "loops", "parallels", "antiparallels", "inf", or a kind of
    number that must be 0. `needs` names optional fields that must be there, and `single` lists
    that must have one entry. The rules from `integers` to `unit` take True, or kinds of number such
    as "capacity". `largest` bounds the size of each number, and `total` the sum of the sizes.

    `where` is any further test of the instance's fields, and `fit` edits fields to pass it.
    `numbers` is "floats" to get each number as one, or "mixed" to get only fractions so. An
    exception whose "Type: message" contains a text of `refuses` is a refusal, and no crash.
    `tolerance` is the relative error allowed in a float that the function returns.
    """
    declaration = {name: value for name, value in locals().items() if value is not None}
    declaration["problems"] = tuple(getattr(problem, "name", problem) for problem in problems)
    read_declaration(declaration)

    def mark(function: _F) -> _F:
        setattr(function, ATTRIBUTE, declaration)
        return function

    return mark


def read_declaration(raw: object) -> Declaration:
    if not isinstance(raw, Mapping):
        raise InputError(f"a declaration is a dict, not {quote(raw)}")
    known = [field.name for field in fields(Declaration)]
    values = {}
    for name, value in raw.items():
        if name not in known:
            raise unknown("declaration", name, known)
        with located(name):
            values[name] = _READERS.get(name, _read_flag)(value)
    _require_known_words(values)
    return Declaration(**values)


def _require_known_words(values: Mapping[str, Any]) -> None:
    """A misspelt field would otherwise be a rule that holds of every instance."""
    from tightcut.problems.catalogue import kind_of, problem_names, require_problem
    from tightcut.solvers.ranges import amount_kinds

    problems = values.get("problems", ())
    for problem in problems:
        try:
            require_problem(problem)
        except InputError as error:
            if "did you mean" in str(error):
                raise InputError(f"problems: {error}") from None
            return  # a problem of one's own, which its file may not have defined yet
    for name, words in values.items():
        if words and isinstance(words, tuple) and name not in ("problems", "refuses"):
            known = set(FEATURES if name == "without" else ())
            for posed in (kind_of(each).declaration for each in [*problems, *problem_names()]):
                if name not in ("needs", "single"):
                    known |= amount_kinds(posed)
                if name in ("without", "needs", "single"):
                    known |= set(posed.names) - {"vertices"}
                if known.issuperset(words):
                    break
            else:
                what = "kind of number" if _READERS[name] is _read_amounts else "optional field"
                with located(name):
                    raise unknown(what, next(w for w in words if w not in known), sorted(known))


def _read_flag(raw: object) -> bool:
    if not isinstance(raw, bool):
        raise InputError(f"expected True or False, not {quote(raw)}")
    return raw


def _read_names(raw: object) -> tuple[str, ...]:
    names = raw.split("+") if isinstance(raw, str) else raw
    if isinstance(names, list | tuple | set | frozenset) and all(type(n) is str for n in names):
        return tuple(filter(None, names))
    raise InputError(f"expected names, not {quote(raw)}")


def _read_amounts(raw: object) -> Amounts:
    return raw if isinstance(raw, bool) else _read_names(raw)


def _read_bound(raw: object) -> Number | None:
    if isinstance(raw, str) and (power := _POWER.fullmatch(raw)):
        raw = int(power[1]) ** int(power[2]) + int(power[3] or 0)
    if raw is not None and read_number(raw) < 0:
        raise InputError(f"{quote(raw)} is negative")
    return None if raw is None else read_number(raw)


def _read_count(raw: object) -> int:
    if not isinstance(count := _read_bound(raw), int):
        raise InputError(f"expected a whole number, not {quote(raw)}")
    return count


def _read_function(raw: object) -> object:
    if raw is not None and not callable(raw):
        raise InputError(f"expected a function, not {quote(raw)}")
    return raw


def _read_numbers(raw: object) -> object:
    if raw not in (known := ("exact", "mixed", "floats")):
        raise unknown("choice", raw, known)
    return raw


def _read_tolerance(raw: object) -> Number:
    tolerance = read_number(raw)
    if not 0 <= tolerance <= _LOOSEST_TOLERANCE:
        raise InputError(f"expected from 0 to {spell(_LOOSEST_TOLERANCE)}, not {quote(raw)}")
    return tolerance


_READERS: dict[str, Callable[[Any], Any]] = {
    **dict.fromkeys(["problems", "without", "needs", "single", "refuses"], _read_names),
    **dict.fromkeys(["integers", "decimals", "nonnegative", "positive"], _read_amounts),
    **dict.fromkeys(["nonzero", "unit"], _read_amounts),
    **dict.fromkeys(["largest", "total"], _read_bound),
    **dict.fromkeys(["fewest_vertices", "fewest_edges"], _read_count),
    **dict.fromkeys(["where", "fit"], _read_function),
    "numbers": _read_numbers,
    "tolerance": _read_tolerance,
}
