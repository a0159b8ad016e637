"""The `t-join` problem, on any engine."""

from dataclasses import dataclass

from tightcut.problems.answer import Answer
from tightcut.problems.kinds.t_join import TJoin
from tightcut.solvers.adjacency import adjacency, components
from tightcut.solvers.counters import Counters
from tightcut.solvers.t_joins.boundary import BoundedGraph
from tightcut.solvers.t_joins.engine import Engine, JoinGraph
from tightcut.solvers.t_joins.notes import notes_on


@dataclass
class _Converted:
    graph: JoinGraph | BoundedGraph
    boundary: tuple[int, ...]
    only_for: tuple[int, ...] | None
    """The terminals that it was made for, until others have used it."""


def solve(instance: TJoin, count: Counters, engine: Engine) -> Answer:
    graph = instance.graph
    join = _converted(instance).shortest_join(instance.terminals, count, engine)
    if join is not None:
        return Answer("optimal", join.length, {"edges": join.edges}, join.certificate(graph))
    terminals, boundary = set(instance.terminals), set(instance.boundary)
    pieces = filter(boundary.isdisjoint, components(adjacency(graph.n, graph.tails, graph.heads)))
    odd = min((piece for piece in pieces if len(terminals.intersection(piece)) % 2), key=len)
    return Answer("infeasible", certificate={"component": graph.labelled(sorted(odd))})


def _converted(instance: TJoin) -> JoinGraph | BoundedGraph:
    """Convert a graph once for a run of instances that differ in their terminals.

    One instance that is solved again and again is being timed, so it pays in full each time.
    """
    notes, boundary = notes_on(instance.graph), instance.boundary
    last: _Converted | None = notes.get("converted")
    if last is not None and last.boundary == boundary and last.only_for != instance.terminals:
        last.only_for = None
        return last.graph
    graph = BoundedGraph(instance.graph, boundary) if boundary else JoinGraph(instance.graph)
    notes["converted"] = _Converted(graph, boundary, instance.terminals)
    return graph
