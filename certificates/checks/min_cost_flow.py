"""Potentials bound the cost of every flow from below.

With the reduced cost r(uv) = cost(uv) + p(u) − p(v), any flow x that meets the supplies costs
Σ r·x − Σ p·supply. Each r·x is least at the lower bound if r > 0, and otherwise at the capacity.
"""

from collections import Counter
from operator import mul

from tightcut.certificates.checks._network_flows import net_outflows, read_flow, require_within
from tightcut.certificates.checks._reading import items, numbers, positions, record, vertices
from tightcut.certificates.checks._verdict import Claim, Proof, reject
from tightcut.problems.kinds.min_cost_flow import MinCostFlow
from tightcut.problems.numbers import Number, ratio, to_integers


def check_flow(instance: MinCostFlow, claim: Claim) -> None:
    (raw,) = record(claim.solution, "solution", "flow")
    flow = _feasible_flow(instance, raw, "solution.flow")
    (amounts, scale), (costs, unit) = to_integers(flow), to_integers(instance.graph.weights)
    if (cost := ratio(sum(map(mul, amounts, costs)), scale * unit)) != claim.value:
        reject("min-cost-flow-cost", f"the flow costs {cost}, not the claimed {claim.value}")


def check_potentials(instance: MinCostFlow, claim: Claim) -> None:
    graph = instance.graph
    (raw,) = record(claim.certificate, "certificate", "potentials")
    place = "certificate.potentials"
    potential, scale = to_integers(numbers(items(raw, place, graph.n), place))
    costs, unit = to_integers(graph.weights)
    # The reduced costs and the bound are kept times scale · unit.
    bound = -unit * sum(potential[vertex] * supply for vertex, supply in instance.supplies.items())
    for arc, (tail, head, cost) in enumerate(zip(graph.tails, graph.heads, costs, strict=True)):
        reduced = cost * scale + (potential[tail] - potential[head]) * unit
        capacity = instance.capacities[arc]
        if reduced >= 0:
            bound += reduced * instance.lowers[arc]
        elif capacity is not None:
            bound += reduced * capacity
        else:
            reject(
                "min-cost-flow-free-arc",
                f"{graph.edge_name(arc)} has no limit, and a negative reduced cost of"
                f" {ratio(reduced, scale * unit)}",
            )
    if (bound := ratio(bound, scale * unit)) != claim.value:
        reject(
            "min-cost-flow-gap",
            f"the potentials prove a cost of at least {bound}, not the claimed {claim.value}",
        )


def check_violated_set(instance: MinCostFlow, claim: Claim) -> None:
    """The set supplies more than can leave it, or needs more than can enter it."""
    graph = instance.graph
    (labels,) = record(claim.certificate, "certificate", "vertices")
    inside = set(vertices(labels, "certificate.vertices", graph))
    supply = sum(amount for vertex, amount in instance.supplies.items() if vertex in inside)
    leaving = [a for a, (u, v, _) in enumerate(graph.edges()) if u in inside and v not in inside]
    entering = [a for a, (u, v, _) in enumerate(graph.edges()) if v in inside and u not in inside]
    if not (
        _exceeds(instance, supply, leaving, entering)
        or _exceeds(instance, -supply, entering, leaving)
    ):
        reject(
            "min-cost-flow-violated",
            f"the arcs into and out of the set can carry its net supply of {supply}",
        )


def check_free_circuit(instance: MinCostFlow, claim: Claim) -> None:
    """There is a flow, and any amount may be added to it round arcs of negative total cost."""
    graph = instance.graph
    raw_flow, raw_arcs = record(claim.certificate, "certificate", "flow", "arcs")
    _feasible_flow(instance, raw_flow, "certificate.flow")
    arcs = positions(raw_arcs, "certificate.arcs", graph.m)
    for arc in arcs:
        if (capacity := instance.capacities[arc]) is not None:
            reject("min-cost-flow-limited", f"{graph.edge_name(arc)} has a capacity of {capacity}")
    open_ends = Counter(graph.tails[a] for a in arcs) - Counter(graph.heads[a] for a in arcs)
    for vertex in open_ends:
        reject(
            "min-cost-flow-closed",
            f"the circuit leaves {graph.vertex_name(vertex)} more often than it enters it",
        )
    if (cost := sum(graph.weights[arc] for arc in arcs)) >= 0:
        reject("min-cost-flow-negative", f"the circuit costs {cost}, which is not negative")


def _feasible_flow(instance: MinCostFlow, raw: object, place: str) -> list[Number]:
    graph = instance.graph
    flow = read_flow(graph, raw, place)
    require_within(graph, flow, instance.lowers, instance.capacities)
    for vertex, net in enumerate(net_outflows(graph, flow)):
        if net != (supply := instance.supplies.get(vertex, 0)):
            reject(
                "min-cost-flow-supply",
                f"a net {net} leaves vertex {graph.vertex_name(vertex)}, whose supply is {supply}",
            )
    return flow


def _exceeds(instance: MinCostFlow, amount: Number, along: list[int], against: list[int]) -> bool:
    """Say whether `amount`, and what `against` must bring back, is more than `along` can take."""
    limits = [instance.capacities[arc] for arc in along]
    forced = sum(instance.lowers[arc] for arc in against)
    return None not in limits and amount + forced > sum(filter(None, limits))


PROOFS = {
    "optimal": Proof(solution=check_flow, certificate=check_potentials, has_value=True),
    "infeasible": Proof(certificate=check_violated_set),
    "unbounded": Proof(certificate=check_free_circuit),
}
