"""The shortest route is every required edge once, plus the T-cut LP, or on arcs a flow."""

from dataclasses import replace

import igraph

from tightcut.certificates.lp._estimate import Estimate, Skipped
from tightcut.certificates.lp._glop import in_units, new_model, optimise
from tightcut.certificates.lp._t_cuts import shortest_join
from tightcut.problems.kinds.postman import Postman


def solve_lp(instance: Postman) -> Estimate:
    graph = instance.graph
    ends = list(zip(graph.tails, graph.heads, strict=True))
    required = igraph.Graph(graph.n, [ends[e] for e in instance.required_edges], graph.directed)
    served = {vertex for vertex, degree in enumerate(required.degree()) if degree}
    stops = {vertex for vertex in (instance.start, instance.end) if vertex is not None}
    if _pieces(igraph.Graph(graph.n, ends), served | stops) > 1:
        return Estimate("infeasible")
    if _pieces(required, served) > 1 or (served and stops and served.isdisjoint(stops)):
        raise Skipped("the LP would not keep the route in one piece")

    surplus = [0] * graph.n
    for u, v in required.get_edgelist() + [instance.open_ends[::-1]] * bool(instance.open_ends):
        surplus[u] -= 1
        surplus[v] += 1
    if graph.directed:
        found = _cheapest_flow(instance, surplus)
    else:
        found = shortest_join(graph, [vertex for vertex, net in enumerate(surplus) if net % 2])
    return replace(found, offset=sum(graph.weights[edge] for edge in instance.required_edges))


def _pieces(shape: igraph.Graph, vertices: set[int]) -> int:
    component = shape.connected_components("weak").membership
    return len({component[vertex] for vertex in vertices})


def _cheapest_flow(instance: Postman, surplus: list[int]) -> Estimate:
    graph = instance.graph
    lengths, unit = in_units(graph.weights)
    model = new_model()
    outflow = [model.Constraint(net, net) for net in surplus]
    for u, v, length in zip(graph.tails, graph.heads, lengths, strict=True):
        if u != v:
            times = model.NumVar(0, model.infinity(), "")
            model.Objective().SetCoefficient(times, length)
            outflow[u].SetCoefficient(times, 1)
            outflow[v].SetCoefficient(times, -1)
    optimum = optimise(model)
    return Estimate("infeasible") if optimum is None else Estimate("optimal", optimum, unit)
