"""What every maximum-flow algorithm takes and returns, and the answer that is made of it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

from tightcut.problems.answer import Answer
from tightcut.problems.graph import Graph
from tightcut.problems.kinds.max_flow import MaxFlow
from tightcut.problems.numbers import ratio, ratios, to_integers
from tightcut.solvers.counters import Counters
from tightcut.solvers.flows.network import Network


@dataclass(frozen=True)
class Pipes:
    """A network on vertices 0 to n − 1, with a non-negative integer capacity in each direction."""

    n: int
    tails: Sequence[int]
    heads: Sequence[int]
    forwards: Sequence[int]
    backwards: Sequence[int] | None = None
    """None for arcs; the same as `forwards` for edges."""

    @classmethod
    def of(cls, graph: Graph) -> tuple["Pipes", int]:
        """Return the graph with its capacities made whole, and the factor that did it."""
        capacities, scale = to_integers(graph.weights)
        backwards = None if graph.directed else capacities
        return cls(graph.n, graph.tails, graph.heads, capacities, backwards), scale

    @cached_property
    def total(self) -> int:
        """The sum of all capacities, in both directions."""
        return sum(self.forwards) + sum(self.backwards or ())

    def reversed(self) -> "Pipes":
        return Pipes(self.n, self.heads, self.tails, self.forwards, self.backwards)

    def network(self, count: Counters) -> Network:
        """Return the residual network of no flow, in which edge e is the arcs 2e and 2e + 1."""
        network, backwards = Network(self.n, count), self.backwards or [0] * len(self.tails)
        for arc in zip(self.tails, self.heads, self.forwards, backwards, strict=True):
            network.add_arc(*arc)
        return network


@dataclass(frozen=True)
class Flow:
    """A maximum flow, and a minimum cut."""

    value: int
    amounts: list[int]
    """For each edge, what goes from its tail to its head; negative if it goes the other way."""
    shore: list[int]
    """What the source still reaches: the least source side of a minimum cut, in rising order."""

    @classmethod
    def held_by(cls, network: Network, source: int, value: int) -> "Flow":
        amounts = [network.flow(arc) for arc in range(0, len(network.head), 2)]
        return cls(value, amounts, sorted(network.reachable([source])))


Engine: TypeAlias = Callable[[Pipes, int, int, Counters], Flow]
"""Takes the network, a source and a different sink."""


def dinic(pipes: Pipes, source: int, sink: int, count: Counters) -> Flow:
    """Return a maximum flow by blocking flows along shortest paths. O(n²m)."""
    network = pipes.network(count)
    return Flow.held_by(network, source, network.augment([source], [sink]))


def solve(instance: MaxFlow, count: Counters, engine: Engine) -> Answer:
    pipes, scale = Pipes.of(instance.graph)
    flow = engine(pipes, instance.source, instance.sink, count)
    solution = {"flow": ratios(flow.amounts, scale)}
    certificate = {"vertices": instance.graph.labelled(flow.shore)}
    return Answer("optimal", ratio(flow.value, scale), solution, certificate)
