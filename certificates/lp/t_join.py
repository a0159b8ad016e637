"""The shortest T-join is the optimum of the T-cut LP, with the boundary as one vertex."""

from dataclasses import replace

from tightcut.certificates.lp._estimate import Estimate
from tightcut.certificates.lp._t_cuts import shortest_join
from tightcut.problems.kinds.t_join import TJoin


def solve_lp(instance: TJoin) -> Estimate:
    graph = instance.graph
    if not instance.boundary:
        return shortest_join(graph, instance.terminals)
    merged = dict.fromkeys(instance.boundary, instance.boundary[0])
    tails, heads = (tuple(map(merged.get, ends, ends)) for ends in (graph.tails, graph.heads))
    inner = [vertex for vertex in instance.terminals if vertex not in merged]
    terminals = [*inner, *instance.boundary[: len(inner) % 2]]
    return shortest_join(replace(graph, tails=tails, heads=heads), terminals)
