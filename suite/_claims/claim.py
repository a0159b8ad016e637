"""The two kinds of claim, and the result of testing one."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any, TypeAlias

from tightcut.problems.answer import Answer
from tightcut.problems.instance import Instance
from tightcut.problems.numbers import Number, to_integers

Sizes: TypeAlias = Mapping[str, int]
"""An instance's `dimensions()`: `n`, `m`, `terminals` if it has any, and perhaps `bits`."""

Method: TypeAlias = str | Callable[[Instance], Answer]
"""A solver's name; or a function, for a run that must make particular choices."""


@dataclass(frozen=True, kw_only=True)
class Claim:
    id: str
    paper: str
    statement: str
    solver: Method


@dataclass(frozen=True, kw_only=True)
class CountedBound(Claim):
    """`observed` ≤ `allowed` on every instance, exactly. Only proved answers are counted."""

    instances: Callable[[bool], Iterable[Instance]]
    """Given whether this is a full run. Claims that share this function share their solves."""
    observed: Callable[[Instance, Answer], Number]
    allowed: Callable[[Instance, Answer], Number]
    misprinted: bool = False
    """The bound is known to be wrong as printed, and `instances` holds a witness."""
    needs: str | None = None
    """A counter that some run must return: a misspelt one would read 0, and always hold."""


@dataclass(frozen=True)
class Control:
    """A real algorithm that is worse in the claimed parameter, and so ought to be contradicted."""

    name: str
    solver: Method

    @classmethod
    def named(cls, solver: str) -> "Control":
        return cls(solver, solver)


@dataclass(frozen=True)
class Timing:
    """How to keep a solver's start-up out of a verdict that rests on time."""

    trivial: Instance
    """Solving it takes the start-up, and little else."""
    most: int | None
    """How far the parameter may grow beyond the claim's values; None for not at all."""
    seconds: float
    """How long it may go on growing."""


@dataclass(frozen=True, kw_only=True)
class GrowthRate(Claim):
    """A counter grows no faster than `bound` while one parameter varies."""

    parameter: str
    values: Sequence[int]
    """At least four, in geometric progression."""
    full_values: Sequence[int] = ()
    instance: Callable[[int, int], Instance]
    """Given the parameter's value and a seed."""
    given: Mapping[int, Sequence[Instance]] = field(default_factory=dict)
    """For each value, instances that stand in for those."""
    bound: Callable[[Sizes], float]
    """The expression inside the O()."""
    is_simplified: bool = False
    """The bound leaves out sizes that this sweep holds fixed, so it is for no other instances."""
    counter: str | None = "operations"
    """None to judge by time alone, as `timing` says."""
    timing: Timing | None = None
    control: Control | None
    """Only a user's own claim may go without."""
    seeds: int = 3
    """At each value. A full run takes twice as many."""

    @property
    def problem(self) -> str:
        return self.instance(self.values[0], 0).problem

    def instances_at(self, value: int, is_full: bool) -> Iterable[Instance]:
        seeds = range(self.seeds * (2 if is_full else 1))
        return self.given.get(value) or (self.instance(value, seed) for seed in seeds)


@dataclass(frozen=True)
class Result:
    """`verdict` is `holds` or `contradicted` for a counted bound, and `consistent`,
    `contradicted` or `inconclusive` for a growth rate."""

    id: str
    paper: str
    statement: str
    verdict: str
    evidence: str
    figures: dict[str, Any] = field(default_factory=dict)
    misprinted: bool = False
    control: dict[str, Any] | None = None
    """A growth rate's control: its `solver` and `verdict`, and its measurements."""

    @property
    def is_surprise(self) -> bool:
        return (self.verdict == "contradicted") != self.misprinted

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)


def sizes_of(instance: Instance) -> Sizes:
    """Return the dimensions, and the bits of the largest number once all are made whole."""
    largest = max(map(abs, to_integers(instance.amounts())[0]), default=0)
    return instance.dimensions() | {"bits": max(1, largest.bit_length())}


def counter(name: str) -> Callable[[Instance, Answer], int]:
    """Return the `observed` that reads one counter; one that was never raised is 0."""
    return lambda _, answer: answer.counters.get(name, 0)


def of_sizes(bound: Callable[[Sizes], Number]) -> Callable[[Instance, Answer], Number]:
    """Return the `allowed` that depends on the instance's dimensions alone."""
    return lambda instance, _: bound(instance.dimensions())
