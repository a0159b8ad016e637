"""Spanning forests, arborescences and branchings. To maximise, the weights change their sign."""

from typing import TYPE_CHECKING, Any

from tightcut.solvers.libraries._common import negated
from tightcut.solvers.libraries._mould import Data, calls, declare, untimed
from tightcut.solvers.libraries.networkx.graphs import graph_of

if TYPE_CHECKING:
    import networkx as nx


def _has_distinct_weights(instance: Data) -> bool:
    """no two edges have the same weight"""
    return len({weight for _, _, weight in instance["edges"]}) == len(instance["edges"])


def _with_distinct_weights(instance: Data) -> Data:
    seen = set()
    for row in instance["edges"]:
        while row[2] in seen:
            row[2] += 1
        seen.add(row[2])
    return instance


BORUVKA: Data = {
    "without": "parallels",
    "where": _has_distinct_weights,
    "fit": _with_distinct_weights,
    "note": "The manual asks for distinct weights.",
}
MINIMUM = ("minimum_spanning_tree", "minimum_spanning_edges")
MAXIMUM = ("maximum_spanning_tree", "maximum_spanning_edges")


def chosen(rows: Any, key: str, sign: int = 1) -> Data:
    with untimed():
        rows = list(rows)
        value = sign * sum(row[-1]["weight"] for row in rows)
        return {"value": value, "solution": {key: [row[:2] for row in rows]}}


@calls(*MINIMUM, using={"algorithm": ["kruskal", "prim"]})
@calls(*MINIMUM, using={"algorithm": ["boruvka"]}, **BORUVKA)
@calls(*MAXIMUM, using={"algorithm": ["kruskal", "prim"], "sign": -1})
@calls(*MAXIMUM, using={"algorithm": ["boruvka"], "sign": -1}, **BORUVKA)
@declare("spanning-tree")
def spanning_forest(instance: Data, function: str, algorithm: str, sign: int = 1) -> Data:
    graph = graph_of(instance if sign == 1 else negated(instance))
    found = getattr(nx, function)(graph, algorithm=algorithm)
    rows = found.edges(data=True) if function.endswith("tree") else list(found)
    return chosen(rows, "edges", sign)


@calls("SpanningTreeIterator")
@declare("spanning-tree", connected=True, fewest_vertices=1)
def first_spanning_tree(instance: Data) -> Data:
    tree = next(iter(nx.SpanningTreeIterator(graph_of(instance))))
    return chosen(tree.edges(data=True), "edges")


def rooted(instance: Data) -> Data:
    """The library takes no root, but a vertex that no arc enters has to be it."""
    with untimed():
        arcs = [arc for arc in instance["arcs"] if arc[1] != instance.get("root")]
        return {**instance, "arcs": arcs}


NONE_EXISTS = "The manual raises only if the graph has no spanning arborescence."


@calls("minimum_spanning_arborescence", "ArborescenceIterator", note=NONE_EXISTS)
@calls("maximum_spanning_arborescence", using={"sign": -1}, note=NONE_EXISTS)
@declare("arborescence", fewest_vertices=1)
def arborescence(instance: Data, function: str, sign: int = 1) -> Data:
    graph = graph_of(rooted(instance if sign == 1 else negated(instance)))
    try:
        found = getattr(nx, function)(graph)
        tree = next(iter(found)) if function == "ArborescenceIterator" else found
    except nx.NetworkXException as error:
        if "spanning arborescence in G" not in str(error):
            raise
        return {"status": "infeasible"}
    return chosen(tree.edges(data=True), "arcs", sign)


def _is_a_branching(instance: Data) -> bool:
    """the root has an arc of cost 0 to each other vertex, and no other arcs"""
    root = instance["root"]
    at_root = sorted(arc for arc in instance["arcs"] if root in arc[:2])
    return at_root == [[root, v, 0] for v in sorted(instance["vertices"]) if v != root]


def _as_a_branching(instance: Data) -> Data:
    root = max(instance["vertices"], default=-1) + 1
    arcs = instance["arcs"] + [[root, v, 0] for v in instance["vertices"]]
    return instance | {"vertices": [*instance["vertices"], root], "arcs": arcs, "root": root}


@calls("minimum_branching")
@calls("maximum_branching", using={"sign": -1})
@declare("arborescence", needs="root", where=_is_a_branching, fit=_as_a_branching)
def branching(instance: Data, function: str, sign: int = 1) -> Data:
    """A branching is what an arborescence leaves when a root with free arcs is taken away."""
    graph, root = graph_of(instance if sign == 1 else negated(instance)), instance["root"]
    with untimed():
        graph.remove_node(root)
    forest = getattr(nx, function)(graph)
    with untimed():
        free = [(root, v, {"weight": 0}) for v in graph if not forest.in_degree(v)]
        return chosen([*forest.edges(data=True), *free], "arcs", sign)
