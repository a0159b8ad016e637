"""The maximum flows that the reductions ask for, whoever computes them."""

from collections.abc import Callable, Collection, Iterable
from typing import NamedTuple, Protocol, TypeAlias

from tightcut.solvers.counters import Counters
from tightcut.solvers.max_flows.subroutine import PapersNetwork
from tightcut.solvers.multiflows.supply import Supply


class Links(NamedTuple):
    """Link i is arc 2i from its tail to its head, and arc 2i + 1 back."""

    tails: list[int]
    heads: list[int]
    forward: list[int]
    backward: list[int]

    def add_arc(self, tail: int, head: int, capacity: int) -> int:
        self.tails.append(tail)
        self.heads.append(head)
        self.forward.append(capacity)
        self.backward.append(0)
        return 2 * len(self.tails) - 2

    def add_copy(self, other: "Links", offset: int) -> None:
        self.tails.extend([offset + tail for tail in other.tails])
        self.heads.extend([offset + head for head in other.heads])
        self.forward.extend(other.forward)
        self.backward.extend(other.backward)


class Flows(Protocol):
    """The part of `Network` that is used here."""

    def augment(self, sources: Collection[int], sinks: Collection[int]) -> int: ...

    def reset(self) -> None: ...

    def flow(self, arc: int) -> int: ...

    def reachable(self, sources: Iterable[int]) -> set[int]: ...


Networks: TypeAlias = Callable[[int, Links, Counters], Flows]
"""Builds a network on n vertices that carries no flow yet."""


def no_links() -> Links:
    return Links([], [], [], [])


def links_of(supply: Supply) -> Links:
    capacities = supply.capacities
    return Links(list(supply.tails), list(supply.heads), list(capacities), list(capacities))


def plain_network(n: int, links: Links, count: Counters) -> PapersNetwork:
    network = PapersNetwork(n, count)
    for link in zip(*links, strict=True):
        network.add_arc(*link)
    count["flow_steps"] += n + len(links.tails)
    return network
