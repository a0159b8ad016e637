"""No cut is lighter than a flow across it, and a sweep sends one across every cut."""

from tightcut.certificates.checks._network_flows import require_cut, require_flow
from tightcut.certificates.checks._reading import record, vertex, vertices
from tightcut.certificates.checks._sweeps import require_sweep
from tightcut.certificates.checks._verdict import Claim, Proof, reject
from tightcut.problems.kinds.min_cut import MinCut


def check_shore(instance: MinCut, claim: Claim) -> None:
    graph = instance.graph
    (labels,) = record(claim.solution, "solution", "vertices")
    shore = set(vertices(labels, "solution.vertices", graph))
    if not 0 < len(shore) < graph.n:
        reject(
            "min-cut-sides",
            f"the set holds {len(shore)} of the {graph.n} vertices, so it is no cut",
        )
    require_cut(graph, shore, instance.source, instance.sink, claim.value)


def check_lower_bound(instance: MinCut, claim: Claim) -> None:
    graph, source, sink = instance.graph, instance.source, instance.sink
    if source is not None and sink is not None:
        (flow,) = record(claim.certificate, "certificate", "flow")
        require_flow(graph, flow, "certificate.flow", source, sink, claim.value)
        return
    # The root is inside the set or outside it. On edges the two cases are one, by complement.
    directions = ["outward"]
    if graph.directed and source is None:
        directions = ["outward", "inward"] if sink is None else ["inward"]
    label, *sweeps = record(claim.certificate, "certificate", "root", *directions)
    root = vertex(label, "certificate.root", graph)
    for end in (source, sink):
        if graph.directed and end not in (None, root):
            reject(
                "min-cut-root",
                f"the sweep starts at {graph.vertex_name(root)}, not at the instance's"
                f" {'sink' if source is None else 'source'}",
            )
    for direction, sweep in zip(directions, sweeps, strict=True):
        require_sweep(graph, root, direction, sweep, claim.value)


def check_no_cut(instance: MinCut, claim: Claim) -> None:
    if instance.graph.n > 1:
        reject("min-cut-exists", f"the graph has {instance.graph.n} vertices, so it has a cut")


PROOFS = {
    "optimal": Proof(solution=check_shore, certificate=check_lower_bound, has_value=True),
    "infeasible": Proof(premise=check_no_cut),
}
