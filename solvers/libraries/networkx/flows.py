"""Maximum flows and cheapest flows."""

import math
from collections import Counter
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from tightcut.solvers.libraries._mould import Data, calls, declare, untimed
from tightcut.solvers.libraries.networkx.graphs import graph_of, in_numpy

if TYPE_CHECKING:
    import networkx as nx

DEFAULTS: Data = {}
NO_FLOATS = "The manual warns against floats."


@calls("maximum_flow", note=NO_FLOATS)
@calls("maximum_flow", using={"numpy": [True]}, total=2**60, note=NO_FLOATS)
@declare("max-flow", without="parallels", integers=True)
def maximum_flow(instance: Data, numpy: bool = False) -> Data:
    graph = in_numpy(graph_of(instance)) if numpy else graph_of(instance)
    value, flow = nx.maximum_flow(graph, instance["source"], instance["sink"], "weight")
    return {"value": value, "solution": {"flow": flow}}


@calls(
    "flow.preflow_push",
    "flow.edmonds_karp",
    "flow.dinitz",
    "flow.boykov_kolmogorov",
    "flow.shortest_augmenting_path",
)
@calls("flow.shortest_augmenting_path", variant="two_phase", using={"options": {"two_phase": True}})
@calls("flow.preflow_push", variant="local", using={"options": {"global_relabel_freq": None}})
@declare("max-flow", without="parallels")
def residual_network(instance: Data, function: str, options: Data = DEFAULTS) -> Data:
    graph, source, sink = graph_of(instance), instance["source"], instance["sink"]
    residual = getattr(nx, function)(graph, source, sink, "weight", **options)
    with untimed():
        flow = {(u, v): amount for u, v, amount in residual.edges(data="flow") if amount > 0}
        return {"value": residual.graph["flow_value"], "solution": {"flow": flow}}


@calls("maximum_flow_value")
@declare("max-flow", without="parallels")
def maximum_flow_value(instance: Data) -> Data:
    graph = graph_of(instance)
    return {"value": nx.maximum_flow_value(graph, instance["source"], instance["sink"], "weight")}


@calls("max_flow_min_cost", note=NO_FLOATS)
@declare("max-flow", needs="arcs", without="parallels", integers=True, connected=True)
def free_maximum_flow(instance: Data) -> Data:
    graph, source, sink = graph_of(instance), instance["source"], instance["sink"]
    flow = nx.max_flow_min_cost(graph, source, sink, capacity="weight", weight="cost")
    with untimed():
        value = sum(flow[source].values()) - sum(out.get(source, 0) for out in flow.values())
        return {"value": value, "solution": {"flow": flow}}


@calls("edge_disjoint_paths", note="The manual says that their number is the edge connectivity.")
@declare("max-flow", unit=True)
def disjoint_paths(instance: Data) -> Data:
    graph = graph_of(instance)
    try:
        paths = list(nx.edge_disjoint_paths(graph, instance["source"], instance["sink"]))
    except nx.NetworkXNoPath:
        paths = []
    with untimed():
        flow = Counter(step for path in paths for step in pairwise(path))
        return {"value": len(paths), "solution": {"flow": dict(flow)}}


def network_of(instance: Data) -> Any:
    with untimed():
        arcs, supplies = instance["arcs"], instance["supplies"]
        is_simple = len({(u, v) for u, v, *_ in arcs}) == len(arcs)
        graph: Any = nx.DiGraph() if is_simple else nx.MultiDiGraph()
        graph.add_nodes_from((v, {"demand": -supplies.get(v, 0)}) for v in instance["vertices"])
        for u, v, capacity, cost, *_ in arcs:
            bound = {"capacity": capacity} if capacity < math.inf else {}
            graph.add_edge(u, v, weight=cost, **bound)
        return graph


def by_position(instance: Data, flow: Any) -> list[Any]:
    """A multigraph numbers the arcs between two vertices from 0."""
    with untimed():
        seen, amounts = Counter[Any](), []
        for u, v, *_ in instance["arcs"]:
            amounts.append(flow[u][v][seen[u, v]] if isinstance(flow[u][v], dict) else flow[u][v])
            seen[u, v] += 1
        return amounts


@calls("network_simplex", "min_cost_flow", "min_cost_flow_cost", integers=True, note=NO_FLOATS)
@calls("capacity_scaling", integers="cost", note="The manual excludes floats only as weights.")
@calls(
    "network_simplex",
    "capacity_scaling",
    using={"numpy": [True]},
    integers=True,
    largest=2**24,
    note=NO_FLOATS,
)
@declare("min-cost-flow", without="lower bound", connected=True, fewest_vertices=1)
def cheapest_flow(instance: Data, function: str, numpy: bool = False) -> Data:
    graph = in_numpy(network_of(instance)) if numpy else network_of(instance)
    try:
        try:
            result = getattr(nx, function)(graph)
        except nx.NetworkXUnbounded:
            getattr(nx, function)(graph, weight="none")  # it need not have found any flow yet
            return {"status": "unbounded"}
    except nx.NetworkXUnfeasible:
        return {"status": "infeasible"}
    if function == "min_cost_flow_cost":
        reply = {"value": result}
    elif function == "min_cost_flow":
        with untimed():
            flow = by_position(instance, result)
            cost = sum(amount * arc[3] for amount, arc in zip(flow, instance["arcs"], strict=True))
            reply = {"value": cost, "solution": {"flow": flow}}
    else:
        reply = {"value": result[0], "solution": {"flow": by_position(instance, result[1])}}
    return reply
