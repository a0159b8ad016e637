"""Maximum flows, minimum cuts and cut trees."""

from typing import TYPE_CHECKING, Any

from tightcut.solvers.libraries._mould import Data, calls, declare, untimed
from tightcut.solvers.libraries._ranges import BETWEEN_TWO, GLOBAL
from tightcut.solvers.libraries.igraph.graphs import graph_of

if TYPE_CHECKING:
    import igraph


def cut_reply(instance: Data, cut: Any) -> Data:
    """The manual does not say which side comes first, so take the source's, or the lighter way."""
    with untimed():
        first, second = set(cut[0]), set(instance["vertices"]) - set(cut[0])
        if "source" in instance:
            is_first = instance["source"] in first
        else:
            arcs = instance.get("arcs", [])
            is_first = sum(x * ((u in first) - (v in first)) for u, v, x in arcs) <= 0
        return {"value": cut.value, "solution": {"vertices": first if is_first else second}}


@calls("Graph.maxflow")
@declare("max-flow", numbers="floats")
def maximum_flow(instance: Data) -> Data:
    graph, capacities = graph_of(instance)
    found = graph.maxflow(instance["source"], instance["sink"], capacities)
    with untimed():
        flow, reply = list(found.flow), cut_reply(instance, found)
        for edge, (u, v, _) in enumerate(instance.get("edges", [])):
            if u > v:  # its flow is positive from the smaller vertex to the larger
                flow[edge] = -flow[edge]
        reply["solution"]["flow"] = flow
        return reply


@calls("Graph.maxflow_value")
@declare("max-flow", numbers="floats")
def maximum_flow_value(instance: Data) -> Data:
    graph, capacities = graph_of(instance)
    return {"value": graph.maxflow_value(instance["source"], instance["sink"], capacities)}


@calls("Graph.mincut", **GLOBAL)
@calls("Graph.mincut", variant="st", **BETWEEN_TWO)
@calls("Graph.st_mincut", **BETWEEN_TWO)
@declare("min-cut", numbers="floats")
def minimum_cut(instance: Data, function: str) -> Data:
    graph, capacities = graph_of(instance)
    cut = getattr(igraph, function)(graph, instance.get("source"), instance.get("sink"), capacities)
    return cut_reply(instance, cut)


@calls("Graph.mincut_value", note="The manual lets the source or the target be left open.")
@declare("min-cut", numbers="floats", fewest_vertices=2)
def minimum_cut_value(instance: Data) -> Data:
    graph, capacities = graph_of(instance)
    return {"value": graph.mincut_value(instance.get("source"), instance.get("sink"), capacities)}


@calls("Graph.all_st_mincuts", note="The manual of the C library asks for positive capacities.")
@declare("min-cut", needs=("arcs", "source", "sink"), positive=True, numbers="floats")
def heaviest_minimum_cut(instance: Data) -> Data:
    graph, capacities = graph_of(instance)
    cuts = graph.all_st_mincuts(instance["source"], instance["sink"], capacities)
    if not cuts:  # it lists no empty cut
        return {"value": 0}
    return cut_reply(instance, max(cuts, key=lambda cut: sum(capacities[arc] for arc in cut.cut)))


@calls("Graph.edge_connectivity", **GLOBAL)
@calls("Graph.edge_connectivity", variant="unchecked", using={"checks": False}, **GLOBAL)
@calls("Graph.edge_connectivity", variant="st", **BETWEEN_TWO)
@declare("min-cut", unit=True)
def connectivity(instance: Data, checks: bool = True) -> Data:
    graph, _ = graph_of(instance)
    ends = [instance[end] for end in ("source", "sink") if end in instance]
    return {"value": graph.edge_connectivity(*ends, checks=checks)}


@calls("Graph.gomory_hu_tree", note="It computes in doubles.")
@declare("cut-tree", without="terminals", total=2**51)
def gomory_hu_tree(instance: Data) -> Data:
    graph, capacities = graph_of(instance)
    tree = graph.gomory_hu_tree(capacities)
    with untimed():
        links = [(link.source, link.target, link["flow"]) for link in tree.es]
        return {"value": sum(weight for _, _, weight in links), "solution": {"tree": links}}
