"""The packing LP of paths, whose columns igraph finds as shortest paths."""

from collections.abc import Sequence

import igraph

from tightcut.certificates.lp._columns import greatest_packing
from tightcut.certificates.lp._estimate import Estimate
from tightcut.problems.kinds.path_packing import PathPacking


def solve_lp(instance: PathPacking) -> Estimate:
    graph, source, sink = instance.graph, instance.source, instance.sink
    digraph = igraph.Graph(graph.n, list(zip(graph.tails, graph.heads, strict=True)), directed=True)
    is_joined = sink in digraph.subcomponent(source, mode="out")

    def shortest(prices: Sequence[float]) -> list[list[int]]:
        if not is_joined:
            return []
        return [digraph.get_shortest_path(source, sink, prices or None, output="epath")]

    return greatest_packing(instance, shortest, fills_cut=True)
