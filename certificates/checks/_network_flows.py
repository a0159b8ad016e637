"""What the flow problems share: the capacity of a cut, and flows given edge by edge."""

from collections.abc import Sequence, Set

from tightcut.certificates.checks._reading import items, numbers
from tightcut.certificates.checks._verdict import reject
from tightcut.problems.graph import Graph
from tightcut.problems.numbers import Number, ratio, to_integers, total_at


def require_cut(
    graph: Graph, shore: Set[int], source: int | None, sink: int | None, value: Number
) -> None:
    """Check that `shore` holds the source, avoids the sink, and that `value` can leave it."""
    for role, end, belongs in (("source", source, True), ("sink", sink, False)):
        if end is not None and (end in shore) != belongs:
            reject(
                "shore-ends",
                f"the {role} {graph.vertex_name(end)} is {'outside' if belongs else 'inside'}"
                " the set, which must be the source's side of the cut",
            )
    ends = enumerate(zip(graph.tails, graph.heads, strict=True))
    if graph.directed:
        cut = (edge for edge, (u, v) in ends if u in shore and v not in shore)
    else:
        cut = (edge for edge, (u, v) in ends if (u in shore) != (v in shore))
    if (capacity := total_at(graph.weights, cut)) != value:
        reject("shore-capacity", f"the cut has capacity {capacity}, not the claimed {value}")


def read_flow(graph: Graph, raw: object, place: str) -> list[Number]:
    return numbers(items(raw, place, graph.m), place)


def require_within(
    graph: Graph,
    flow: Sequence[Number],
    lowers: Sequence[Number],
    uppers: Sequence[Number | None],
    unit: int = 1,
) -> None:
    """Check each amount against its two bounds, which are given times `unit`. None is no bound."""
    amounts, scale = to_integers(flow)
    for edge, (amount, lower, upper) in enumerate(zip(amounts, lowers, uppers, strict=True)):
        if amount * unit < lower * scale:
            bound = f"at least {ratio(lower, unit)}"
        elif upper is not None and amount * unit > upper * scale:
            bound = f"at most {ratio(upper, unit)}"
        else:
            continue
        reject(
            "amount-bounds", f"{graph.edge_name(edge)} carries {flow[edge]}, but must carry {bound}"
        )


def net_outflows(graph: Graph, flow: Sequence[Number]) -> Sequence[Number]:
    """Return, for each vertex, what leaves it less what enters it."""
    amounts, scale = to_integers(flow)
    net = [0] * graph.n
    for tail, head, amount in zip(graph.tails, graph.heads, amounts, strict=True):
        net[tail] += amount
        net[head] -= amount
    return net if scale == 1 else [ratio(amount, scale) for amount in net]


def require_flow(
    graph: Graph, raw: object, place: str, source: int, sink: int, value: Number
) -> None:
    """Check that `raw` is a flow of `value` from source to sink, within the graph's weights."""
    flow = read_flow(graph, raw, place)
    capacities, unit = to_integers(graph.weights)
    lowers = [0] * graph.m if graph.directed else [-capacity for capacity in capacities]
    require_within(graph, flow, lowers, capacities, unit)
    net = net_outflows(graph, flow)
    for vertex, surplus in enumerate(net):
        if surplus and vertex not in (source, sink):
            more, less = ("leaves", "enters") if surplus > 0 else ("enters", "leaves")
            reject(
                "amounts-conserved",
                f"{abs(surplus)} more {more} vertex {graph.vertex_name(vertex)} than {less} it",
            )
    if net[source] != value:
        reject("amounts-value", f"the flow has value {net[source]}, not the claimed {value}")
