"""No flow is greater than any cut, so a flow and a cut of one value prove each other."""

from tightcut.certificates.checks._network_flows import require_cut, require_flow
from tightcut.certificates.checks._reading import record, vertices
from tightcut.certificates.checks._verdict import Claim, Proof, Rejection, Verdict, malformed
from tightcut.problems.kinds.max_flow import MaxFlow


def check_solution(instance: MaxFlow, claim: Claim) -> None:
    """Libraries return a flow, a cut or both, and whichever is there must have the value."""
    flow, labels = record(claim.solution, "solution", flow=None, vertices=None)
    if flow is None and labels is None:
        malformed("solution: expected the field 'flow', the field 'vertices', or both")
    if flow is not None:
        ends = (instance.source, instance.sink)
        require_flow(instance.graph, flow, "solution.flow", *ends, claim.value)
    if labels is not None:
        _check_shore(instance, claim, labels, "solution.vertices")


def check_certificate(instance: MaxFlow, claim: Claim) -> None:
    (labels,) = record(claim.certificate, "certificate", "vertices")
    _check_shore(instance, claim, labels, "certificate.vertices")
    if claim.solution is not None and claim.solution.get("flow") is None:
        raise Rejection(Verdict("unproved", "the answer has cuts but no flow"))


def _check_shore(instance: MaxFlow, claim: Claim, labels: object, place: str) -> None:
    shore = set(vertices(labels, place, instance.graph))
    require_cut(instance.graph, shore, instance.source, instance.sink, claim.value)


PROOFS = {"optimal": Proof(solution=check_solution, certificate=check_certificate, has_value=True)}
