"""A family of instances, and the one function that draws from any of them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from tightcut.generators.rng import Rng
from tightcut.generators.shape import Shape
from tightcut.generators.weights import REGIMES, Weights
from tightcut.problems.catalogue import module_for, read_instance
from tightcut.problems.errors import InputError, quote, unknown
from tightcut.problems.instance import Instance
from tightcut.problems.numbers import Number

LARGEST_SIZE = 10_000_000


@dataclass(frozen=True)
class Draw:
    """Everything that decides one instance."""

    size: int
    """About this many vertices. A family takes the nearest size it has, from any size ≥ 1."""
    rng: Rng
    regime: Weights | None
    """The weights that the user chose, if any."""
    options: Mapping[str, str]

    def weights(self, shape: Shape, default: Weights = REGIMES["uniform"]) -> list[Number]:
        return (self.regime or default)(shape, self.rng)


@dataclass(frozen=True)
class Family:
    summary: str
    build: Callable[[Draw], dict[str, Any]]
    """Returns the fields of an instance."""
    options: Mapping[str, str] = field(default_factory=dict)
    """The family's own options, with their defaults."""
    takes_weights: bool = True
    """False if the weights are the point of the family, so that no regime applies."""
    dress: Callable[[Shape, Draw], dict[str, Any]] | None = None
    """Returns the fields of such an instance on any graph, if the family does not need its own."""


def families_of(problem: str) -> Mapping[str, Family]:
    families: Mapping[str, Family] = module_for(problem, "tightcut.generators.instances").FAMILIES
    return families


@dataclass(frozen=True)
class Recipe:
    """A valid request for one generated instance."""

    problem: str
    family: str
    size: int
    seed: int = 0
    weights: str | None = None
    options: Mapping[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        families = families_of(self.problem)
        if not isinstance(self.family, str) or self.family not in families:
            raise unknown(f"{self.problem} family", self.family, families)
        if type(self.size) is not int or not 1 <= self.size <= LARGEST_SIZE:
            raise InputError(f"the size must be from 1 to {LARGEST_SIZE}, not {quote(self.size)}")
        if type(self.seed) is not int or self.seed < 0:
            raise InputError(f"the seed must be a non-negative integer, not {quote(self.seed)}")
        if self.weights is not None:
            if not isinstance(self.weights, str) or self.weights not in REGIMES:
                raise unknown("weight regime", self.weights, REGIMES)
            if not families[self.family].takes_weights:
                raise InputError(f"the {self.family} family chooses its own weights")
        for option in self.options:
            if option not in families[self.family].options:
                raise unknown(f"{self.family} option", option, families[self.family].options)

    @property
    def name(self) -> str:
        options = [f"{key}={value}" for key, value in sorted(self.options.items())]
        weights = [self.weights] if self.weights else []
        return "-".join([self.family, str(self.size), *weights, *options, f"s{self.seed}"])

    def build(self) -> Instance:
        family = families_of(self.problem)[self.family]
        regime = None if self.weights is None else REGIMES[self.weights]
        draw = Draw(self.size, Rng(self.seed), regime, {**family.options, **self.options})
        return read_instance({"name": self.name, **family.build(draw)}, self.problem)
