"""What every min-cost-flow algorithm takes and returns."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from tightcut.solvers.counters import Counters


@dataclass(frozen=True)
class Transshipment:
    """Arcs on vertices 0 to n − 1 with finite capacities and no lower bounds. All are integers."""

    n: int
    tails: Sequence[int]
    heads: Sequence[int]
    capacities: Sequence[int]
    costs: Sequence[int]
    """Of any sign."""
    supplies: Sequence[int]
    """For each vertex, positive where flow enters the network. They sum to 0."""


@dataclass(frozen=True)
class Shipped:
    """A cheapest flow, with potentials p under which cost + p(tail) − p(head) proves it.

    That reduced cost is at least 0 on an arc that has room, and at most 0 on one that has flow.
    """

    flow: list[int]
    potentials: list[int]


@dataclass(frozen=True)
class Stranded:
    """There is no flow, because these vertices supply more than can leave them."""

    vertices: list[int]


Engine: TypeAlias = Callable[[Transshipment, Counters], Shipped | Stranded]
