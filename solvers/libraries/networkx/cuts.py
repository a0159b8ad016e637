"""Minimum cuts, edge connectivity and cut trees."""

from itertools import count
from typing import TYPE_CHECKING, Any

from tightcut.solvers.libraries._mould import Data, calls, declare, untimed
from tightcut.solvers.libraries._ranges import BETWEEN_TWO, GLOBAL
from tightcut.solvers.libraries.networkx.graphs import graph_of

if TYPE_CHECKING:
    import networkx as nx

FLOWS = ["dinitz", "boykov_kolmogorov", "shortest_augmenting_path"]
SIMPLE_GLOBAL: Data = {"without": ("source", "sink", "parallels"), "fewest_vertices": 2}
FEWEST = "The manual promises the fewest edges whose removal disconnects, and excludes no graph."


@calls("minimum_cut", using={"method": [None, "edmonds_karp", *FLOWS]}, **BETWEEN_TWO)
@declare("min-cut", without="parallels")
def minimum_cut(instance: Data, method: str) -> Data:
    graph, source, sink = graph_of(instance), instance["source"], instance["sink"]
    value, partition = nx.minimum_cut(
        graph, source, sink, "weight", getattr(nx.flow, method) if method else None
    )
    return {"value": value, "solution": {"vertices": partition}}


@calls("minimum_cut_value", **BETWEEN_TWO)
@declare("min-cut", without="parallels")
def minimum_cut_value(instance: Data) -> Data:
    graph = graph_of(instance)
    return {"value": nx.minimum_cut_value(graph, instance["source"], instance["sink"], "weight")}


@calls("stoer_wagner", using={"heap": [None, "PairingHeap"]}, **SIMPLE_GLOBAL)
@declare("min-cut", needs="edges", connected=True)
def stoer_wagner(instance: Data, heap: str) -> Data:
    graph = graph_of(instance)
    value, partition = (
        nx.stoer_wagner(graph, heap=getattr(nx.utils, heap)) if heap else nx.stoer_wagner(graph)
    )
    return {"value": value, "solution": {"vertices": partition}}


@calls("edge_connectivity", **GLOBAL, note=FEWEST)
@calls("edge_connectivity", variant="st", **BETWEEN_TWO, note=FEWEST)
@calls("connectivity.local_edge_connectivity", **BETWEEN_TWO, note=FEWEST)
@declare("min-cut", unit=True)
def connectivity(instance: Data, function: str) -> Data:
    graph = graph_of(instance)
    return {"value": getattr(nx, function)(graph, instance.get("source"), instance.get("sink"))}


@calls("minimum_edge_cut", **SIMPLE_GLOBAL, connected=True, note=FEWEST)
@calls("minimum_edge_cut", variant="st", **BETWEEN_TWO, note=FEWEST)
@calls("connectivity.minimum_st_edge_cut", **BETWEEN_TWO, note=FEWEST)
@declare("min-cut", without="parallels", unit=True)
def edge_cut(instance: Data, function: str) -> Data:
    graph, source = graph_of(instance), instance.get("source")
    cut = getattr(nx, function)(graph, source, instance.get("sink"))
    with untimed():
        graph.remove_edges_from(cut)
        if source is None:
            source = min(next(nx.attracting_components(graph.to_directed())))
        side = {source} | nx.descendants(graph, source)
        return {"value": len(cut), "solution": {"vertices": side}}


@calls("is_k_edge_connected", **SIMPLE_GLOBAL)
@calls("connectivity.is_locally_k_edge_connected", needs=("edges", "source", "sink"))
@declare("min-cut", needs="edges", without="parallels", unit=True)
def greatest_k(instance: Data, function: str) -> Data:
    graph = graph_of(instance)
    ends: Any = [instance[end] for end in ("source", "sink") if end in instance]
    return {"value": next(k for k in count() if not getattr(nx, function)(graph, *ends, k + 1))}


@calls("gomory_hu_tree", using={"method": [None, "preflow_push", *FLOWS]})
@declare("cut-tree", without=("terminals", "parallels"), fewest_vertices=1)
def gomory_hu_tree(instance: Data, method: str) -> Data:
    graph = graph_of(instance)
    tree = nx.gomory_hu_tree(graph, "weight", getattr(nx.flow, method) if method else None)
    with untimed():
        links: list[Any] = list(tree.edges(data="weight"))
        return {"value": sum(weight for _, _, weight in links), "solution": {"tree": links}}
