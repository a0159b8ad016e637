"""Spanning forests, and matchings of bipartite graphs."""

from tightcut.solvers.libraries._common import edge_set, negated, one_side
from tightcut.solvers.libraries._mould import Data, calls, declare, untimed
from tightcut.solvers.libraries.igraph.graphs import graph_of

DEFAULTS: Data = {}


@calls("Graph.spanning_tree")
@calls("Graph.spanning_tree", variant="prim", using={"options": {"method": "prim"}})
@calls("Graph.spanning_tree", variant="kruskal", using={"options": {"method": "kruskal"}})
@calls("Graph.spanning_tree", variant="unweighted", using={"is_weighted": False}, unit=True)
@declare("spanning-tree", numbers="floats")
def spanning_forest(instance: Data, is_weighted: bool = True, options: Data = DEFAULTS) -> Data:
    graph, weights = graph_of(instance)
    edges = graph.spanning_tree(weights if is_weighted else None, return_tree=False, **options)
    with untimed():
        return {"value": sum(weights[edge] for edge in edges), "solution": {"edges": edges}}


@calls(
    "Graph.maximum_bipartite_matching",
    without="max_cardinality",
    note="The manual takes real weights, and says that it chooses `eps` against rounding itself.",
)
@calls(
    "Graph.maximum_bipartite_matching",
    variant="unweighted",
    using={"is_weighted": False},
    unit=True,
)
@declare("matching", bipartite=True, numbers="floats")
def heaviest_matching(instance: Data, is_weighted: bool = True) -> Data:
    with untimed():
        (graph, weights), left = graph_of(instance), set(one_side(instance))
        types = [v not in left for v in instance["vertices"]]
    mates = graph.maximum_bipartite_matching(types, weights if is_weighted else None).matching
    with untimed():
        reply = edge_set(negated(instance), ((u, v) for u, v in enumerate(mates) if u < v))
        return reply | {"value": -reply["value"]}  # of parallel edges, the heaviest counts
