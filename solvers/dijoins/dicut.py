"""The `dicut` problem, on any sweep.

Let each arc also carry any amount backwards. Then the cuts of finite capacity are the dicuts,
and a lightest one is a minimum cut with vertex 0 on one side or on the other.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from tightcut.problems.answer import Answer
from tightcut.problems.graph import Graph
from tightcut.problems.kinds.dicut import Dicut
from tightcut.problems.numbers import ratio, ratios, to_integers
from tightcut.solvers.counters import Counters
from tightcut.solvers.dijoins.digraph import Digraph, Shore

ROOT = 0

Step: TypeAlias = tuple[int, dict[int, int]]
"""A vertex, and by how much the flow on some arcs changed to bring it its share."""


@dataclass
class Swept:
    """What one sweep has found among the shores that avoid the root."""

    capacity: int
    """Of the lightest dicut so far, or the bound that the sweep was given."""
    shore: Shore | None = None
    steps: list[Step] = field(default_factory=list)


Sweep: TypeAlias = Callable[[Digraph, Sequence[int], int, Counters], Swept]
"""Given capacities and a bound, looks for a dicut below the bound whose shore avoids the root."""


def lightest_dicut(
    digraph: Digraph, capacities: Sequence[int], count: Counters, sweep: Sweep
) -> tuple[Shore, Swept, Swept]:
    """Return the shore of a lightest dicut, which must exist, and the two sweeps that prove it."""
    outward = sweep(digraph, capacities, sum(capacities) + 1, count)
    inward = sweep(digraph.reverse, capacities, outward.capacity, count)
    shore = outward.shore if inward.shore is None else digraph.complement(inward.shore)
    assert shore is not None
    return shore, outward, inward


def solve(instance: Dicut, count: Counters, sweep: Sweep) -> Answer:
    graph, digraph = instance.graph, Digraph.of(instance.graph)
    if digraph.is_strong:
        return Answer("infeasible")
    capacities, scale = to_integers(graph.weights)
    shore, outward, inward = lightest_dicut(digraph, capacities, count, sweep)
    certificate = {
        "root": graph.labels[ROOT],
        "outward": _spelt(graph, outward.steps, scale),
        "inward": _spelt(graph, inward.steps, scale),
    }
    solution = {"vertices": graph.labelled(sorted(shore))}
    return Answer("optimal", ratio(inward.capacity, scale), solution, certificate)


def _spelt(graph: Graph, steps: list[Step], scale: int) -> list[dict[str, Any]]:
    return [
        {
            "vertex": graph.labels[vertex],
            "arcs": [arc for arc, amount in changes.items() if amount],
            "amounts": ratios([amount for amount in changes.values() if amount], scale),
        }
        for vertex, changes in steps
    ]
