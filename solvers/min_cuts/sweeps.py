"""What every minimum-cut algorithm takes and returns, and the answer that is made of it.

A sweep finds a lightest cut out of a set that holds the root. It settles the vertices one by one,
each by a flow from those settled before, and those flows are the proof.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import islice
from typing import Any, TypeAlias

from tightcut.problems.answer import Answer
from tightcut.problems.graph import Graph
from tightcut.problems.kinds.min_cut import MinCut
from tightcut.problems.numbers import ratio, ratios
from tightcut.solvers.counters import Counters
from tightcut.solvers.max_flows.engine import Engine, Pipes


@dataclass
class Steps:
    """Step i settles `vertices[i]`, by the next `sizes[i]` changes in `edges` and `amounts`."""

    vertices: list[int] = field(default_factory=list)
    sizes: list[int] = field(default_factory=list)
    edges: list[int] = field(default_factory=list)
    amounts: list[int] = field(default_factory=list)

    def add(self, vertex: int, changes: Mapping[int, int]) -> None:
        changed = [edge for edge, amount in changes.items() if amount]
        self.vertices.append(vertex)
        self.sizes.append(len(changed))
        self.edges += changed
        self.amounts += map(changes.__getitem__, changed)

    def __iter__(self) -> Iterator[tuple[int, dict[int, int]]]:
        changes = zip(self.edges, self.amounts, strict=True)
        for vertex, size in zip(self.vertices, self.sizes, strict=True):
            yield vertex, dict(islice(changes, size))


@dataclass
class Cut:
    capacity: int
    """Of the lightest cut found, or else the bound that the sweep was given."""
    beyond: frozenset[int] | None = None
    """The side without the root, if any cut was below the bound."""
    steps: Steps = field(default_factory=Steps)


Sweep: TypeAlias = Callable[[Pipes, int, int, Counters], Cut]
"""Takes the network, the root and a bound, and looks for a cut below the bound."""


def solve(instance: MinCut, count: Counters, sweep: Sweep, engine: Engine) -> Answer:
    graph, source, sink = instance.graph, instance.source, instance.sink
    if graph.n < 2:
        return Answer("infeasible")
    pipes, scale = Pipes.of(graph)
    certificate: dict[str, Any]
    if source is not None and sink is not None:
        flow = engine(pipes, source, sink, count)
        capacity, shore, certificate = (
            flow.value,
            flow.shore,
            {"flow": ratios(flow.amounts, scale)},
        )
    else:
        root = next(end for end in (source, sink, 0) if end is not None)
        capacity, shore, certificate = pipes.total + 1, [], {"root": graph.labels[root]}
        for direction in _directions(instance):
            is_outward = direction == "outward"
            cut = sweep(pipes if is_outward else pipes.reversed(), root, capacity, count)
            certificate[direction] = _spelt(graph, cut.steps, scale)
            if cut.beyond is not None:
                capacity, shore = cut.capacity, _shore(instance, cut.beyond, is_outward)
    solution = {"vertices": graph.labelled(shore)}
    return Answer("optimal", ratio(capacity, scale), solution, certificate)


def _directions(instance: MinCut) -> tuple[str, ...]:
    if not instance.graph.directed or instance.source is not None:
        return ("outward",)
    return ("outward", "inward") if instance.sink is None else ("inward",)


def _shore(instance: MinCut, beyond: frozenset[int], is_outward: bool) -> list[int]:
    """Return the side that the cut leaves; on edges with no end given, the smaller one."""
    graph = instance.graph
    if graph.directed:
        is_beyond = not is_outward
    elif instance.source is None and instance.sink is None:
        is_beyond = 2 * len(beyond) < graph.n
    else:
        is_beyond = instance.source is None
    return sorted(beyond) if is_beyond else [v for v in range(graph.n) if v not in beyond]


def _spelt(graph: Graph, steps: Steps, scale: int) -> dict[str, Any]:
    return {
        "vertices": graph.labelled(steps.vertices),
        "sizes": steps.sizes,
        "edges": steps.edges,
        "amounts": ratios(steps.amounts, scale),
    }
