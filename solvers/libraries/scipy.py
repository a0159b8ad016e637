"""SciPy's `sparse.csgraph`, which takes a graph as a matrix with an entry for each edge."""

from typing import TYPE_CHECKING, Any

from tightcut.solvers.libraries._mould import Data, PythonLibrary, calls, declare, untimed

if TYPE_CHECKING:
    from scipy.sparse import csgraph, csr_array

LIBRARY = PythonLibrary(modules=("scipy.sparse.csgraph",), install="pip install scipy")


def matrix(rows: list[list[Any]], shape: tuple[int, int], dtype: str) -> Any:
    tails, heads, entries = ([row[k] for row in rows] for k in range(3))
    graph = csr_array((entries, (tails, heads)), shape=shape, dtype=dtype)
    graph.indices, graph.indptr = graph.indices.astype("int32"), graph.indptr.astype("int32")
    return graph


@calls(
    "maximum_flow",
    using={"method": ["dinic", "edmonds_karp"]},
    note="The manual asks for integer capacities, and names no bound on them.",
)
@declare("max-flow", needs="arcs", without="parallels", integers=True, total=2**63 - 1)
def maximum_flow(instance: Data, method: str) -> Data:
    with untimed():
        n, arcs = len(instance["vertices"]), instance["arcs"]
        graph = matrix(arcs, (n, n), "int64")
    result = csgraph.maximum_flow(graph, instance["source"], instance["sink"], method=method)
    with untimed():
        flow = [max(int(result.flow[u, v]), 0) for u, v, _ in arcs]
        return {"value": int(result.flow_value), "solution": {"flow": flow}}


@calls("minimum_spanning_tree", note="The manual says that an entry of 0 is no edge.")
@declare("spanning-tree", without="parallels", nonzero=True, numbers="floats", fewest_vertices=1)
def minimum_spanning_tree(instance: Data) -> Data:
    with untimed():
        n = len(instance["vertices"])
        graph = matrix(instance["edges"], (n, n), "float64")
    tree = csgraph.minimum_spanning_tree(graph)
    with untimed():
        pairs = [[int(u), int(v)] for u, v in zip(*tree.nonzero(), strict=True)]
        return {"value": float(tree.sum()), "solution": {"edges": pairs}}


@calls("min_weight_full_bipartite_matching", note="The manual asks for weights other than 0.")
@declare("assignment", without="parallels", nonzero=True, numbers="floats")
def min_weight_full_bipartite_matching(instance: Data) -> Data:
    with untimed():
        left = instance["left"]
        right = [v for v in instance["vertices"] if v not in left]
        place = {v: k for side in (left, right) for k, v in enumerate(side)}
        rows = [
            [place[u], place[v], cost] if u in left else [place[v], place[u], cost]
            for u, v, cost in instance["edges"]
        ]
        graph = matrix(rows, (len(left), len(right)), "float64")
    try:
        chosen = list(zip(*csgraph.min_weight_full_bipartite_matching(graph), strict=True))
    except ValueError as error:
        if "no full matching" not in str(error):
            raise
        return {"status": "infeasible"}
    with untimed():
        pairs = [[left[i], right[j]] for i, j in chosen]
        return {"value": float(sum(graph[i, j] for i, j in chosen)), "solution": {"edges": pairs}}
