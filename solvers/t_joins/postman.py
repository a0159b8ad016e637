"""The postman's route: add the cheapest walks that mend the degrees, then take an Euler trail."""

from collections.abc import Sequence
from typing import Any, TypeAlias

from tightcut.problems.answer import Answer
from tightcut.problems.errors import Unsupported
from tightcut.problems.kinds.postman import Postman
from tightcut.problems.numbers import ratio, to_integers
from tightcut.solvers.adjacency import Adjacency, adjacency, components
from tightcut.solvers.counters import Counters
from tightcut.solvers.min_cost_flows.engine import Engine as FlowEngine
from tightcut.solvers.min_cost_flows.engine import Stranded, Transshipment
from tightcut.solvers.t_joins.engine import Engine, odd_vertices, shortest_join
from tightcut.solvers.t_joins.walks import euler_trail

Certificate: TypeAlias = dict[str, Any] | None


def solve(
    instance: Postman, count: Counters, engine: Engine, flows: FlowEngine | None = None
) -> Answer:
    """Edges take a T-join `engine`, and arcs an algorithm for cheapest `flows`."""
    graph = instance.graph
    if graph.directed and flows is None:
        raise Unsupported("a route on arcs is a flow, not a T-join; the tuned solver takes it")
    around = adjacency(graph.n, graph.tails, graph.heads)
    if cut_off := _cut_off(instance, around):
        return _infeasible(instance, cut_off)
    if instance.optional:
        _require_one_piece(instance)

    if not graph.directed or flows is None:
        join = shortest_join(
            graph, odd_vertices(graph, instance.required_edges, instance.open_ends), count, engine
        )
        assert join is not None, "one component holds all the odd vertices"
        extra = [0] * graph.m
        for edge in join.edges:
            extra[edge] = 1
        return _route(instance, around, extra, join.certificate(graph))

    found = flows(transshipment(instance), count)
    if isinstance(found, Stranded):
        return _infeasible(instance, found.vertices)
    onwards: Adjacency = [[] for _ in range(graph.n)]
    for arc, (tail, head) in enumerate(zip(graph.tails, graph.heads, strict=True)):
        onwards[tail].append((head, arc))
    certificate = {"denominator": to_integers(graph.weights)[1], "potentials": found.potentials}
    return _route(instance, onwards, found.flow, certificate)


def transshipment(instance: Postman) -> Transshipment:
    """A vertex supplies one walk for each time that it is entered more often than left."""
    graph = instance.graph
    supplies = [0] * graph.n
    for arc in instance.required_edges:
        supplies[graph.heads[arc]] += 1
        supplies[graph.tails[arc]] -= 1
    for vertex, supply in zip(instance.open_ends, (1, -1), strict=False):
        supplies[vertex] += supply
    plenty = [sum(map(abs, supplies)) // 2 + 1] * graph.m
    lengths, _ = to_integers(graph.weights)
    return Transshipment(graph.n, graph.tails, graph.heads, plenty, lengths, supplies)


def _cut_off(instance: Postman, around: Adjacency) -> list[int]:
    """Return a component that holds some of what the route must visit, but not all; if any."""
    must_visit = {instance.start, instance.end}
    must_visit.update(map(instance.graph.tails.__getitem__, instance.required_edges))
    pieces = [piece for piece in components(around) if not must_visit.isdisjoint(piece)]
    if len(pieces) < 2:
        return []
    if instance.graph.directed and instance.open_ends:  # the route cannot leave its start's
        return next(piece for piece in pieces if instance.start in piece)
    return min(pieces, key=len)


def _require_one_piece(instance: Postman) -> None:
    """Otherwise mending the degrees might leave several separate tours."""
    graph = instance.graph
    around = adjacency(graph.n, graph.tails, graph.heads, instance.required_edges)
    pieces = [piece for piece in components(around) if around[piece[0]]]
    if len(pieces) > 1:
        raise Unsupported(
            f"the required edges are not connected: they fall into {len(pieces)} pieces, which"
            " makes this the rural postman problem, and NP-hard; require edges that join them",
            {"pieces": [graph.labelled(sorted(piece)) for piece in pieces]},
        )
    stops = [vertex for vertex in (instance.start, instance.end) if vertex is not None]
    if pieces and stops and not any(around[vertex] for vertex in stops):
        raise Unsupported(
            f"no required edge meets {' or '.join(map(graph.vertex_name, dict.fromkeys(stops)))},"
            " so what the route must visit is not connected, which in general is NP-hard;"
            " start on a required edge, or require the edges that lead to one",
            {"pieces": [graph.labelled(stops), graph.labelled(sorted(pieces[0]))]},
        )


def _infeasible(instance: Postman, closed: Sequence[int]) -> Answer:
    return Answer("infeasible", certificate={"component": instance.graph.labelled(sorted(closed))})


def _route(
    instance: Postman, exits: Adjacency, extra: list[int], certificate: Certificate
) -> Answer:
    """Walk the required edges, and each edge `extra` times more.

    What the trail does not reach is a circuit of optional edges, which has length 0.
    """
    graph, required = instance.graph, instance.required_edges
    for edge in required:
        extra[edge] += 1
    start = instance.start
    if start is None:
        start = graph.tails[required[0]] if required else 0
    route = euler_trail(exits, extra, start) if graph.n else []
    lengths, scale = to_integers(graph.weights)
    value = ratio(sum(map(lengths.__getitem__, route)), scale)
    solution = {"start": graph.labels[start] if graph.n else None, "edges": route}
    return Answer("optimal", value, solution, certificate)
