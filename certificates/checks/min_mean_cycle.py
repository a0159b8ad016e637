"""No circuit has a mean below the shortest arc, however potentials shift the lengths."""

from tightcut.certificates.checks._circuits import directed_circuit, require_mean_at_least
from tightcut.certificates.checks._reading import items, record, vertices
from tightcut.certificates.checks._verdict import Claim, Proof, reject
from tightcut.problems.kinds.min_mean_cycle import MinMeanCycle
from tightcut.problems.numbers import ratio, total_at


def check_circuit(instance: MinMeanCycle, claim: Claim) -> None:
    arcs = directed_circuit(instance.graph, claim.solution)
    length = total_at(instance.graph.weights, arcs)
    if length != claim.value * len(arcs):
        mean = ratio(length, len(arcs))
        reject("mean-value", f"the circuit has the mean {mean}, not the claimed {claim.value}")


def check_potentials(instance: MinMeanCycle, claim: Claim) -> None:
    require_mean_at_least(instance.graph, claim.certificate, claim.value)


def check_order(instance: MinMeanCycle, claim: Claim) -> None:
    graph = instance.graph
    (labels,) = record(claim.certificate, "certificate", "order")
    order = vertices(items(labels, "certificate.order", graph.n), "certificate.order", graph)
    place = {vertex: index for index, vertex in enumerate(order)}
    for arc, (tail, head, _) in enumerate(graph.edges()):
        if place[tail] >= place[head]:
            reject("order-forward", f"{graph.edge_name(arc)} does not go forward in the order")


PROOFS = {
    "optimal": Proof(solution=check_circuit, certificate=check_potentials, has_value=True),
    "infeasible": Proof(certificate=check_order),
}
