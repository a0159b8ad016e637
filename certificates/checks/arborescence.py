"""An arborescence enters every set that lacks its root, so it costs what a packing of them weighs.

It enters a single vertex exactly once, so the weight of one may be negative.
"""

from tightcut.certificates.checks._forest import Forest
from tightcut.certificates.checks._reading import items, positions, record, vertices
from tightcut.certificates.checks._t_cuts import read_packing
from tightcut.certificates.checks._verdict import Claim, Proof, reject
from tightcut.problems.kinds.arborescence import Arborescence
from tightcut.problems.numbers import ratio, to_integers, total_at


def check_arborescence(instance: Arborescence, claim: Claim) -> None:
    graph = instance.graph
    (raw_arcs,) = record(claim.solution, "solution", "arcs")
    arcs = positions(raw_arcs, "solution.arcs", graph.m)
    children: dict[int, list[int]] = {}
    entered: set[int] = set()
    for arc in arcs:
        head = graph.heads[arc]
        if head in entered or head == instance.root:
            fault = "a vertex for the second time" if head in entered else "the root"
            reject("branching-degree", f"{graph.edge_name(arc)} enters {fault}")
        entered.add(head)
        children.setdefault(graph.tails[arc], []).append(head)
    if graph.n:
        if len(entered) == graph.n and instance.root is None:
            reject("branching-root", "the arcs enter every vertex, so none is the root")
        unentered = next((vertex for vertex in range(graph.n) if vertex not in entered), 0)
        queue = [unentered if instance.root is None else instance.root]
        for vertex in queue:
            queue += children.pop(vertex, ())
        if missed := set(range(graph.n)).difference(queue):
            root, lost = map(graph.vertex_name, (queue[0], min(missed)))
            reject("branching-spans", f"the arcs hold no path from {root} to {lost}")
    if (cost := total_at(graph.weights, arcs)) != claim.value:
        reject("branching-cost", f"the arborescence costs {cost}, not the claimed {claim.value}")


def check_packing(instance: Arborescence, claim: Claim) -> None:
    graph = instance.graph
    forest, weights, denominator = read_packing(graph, claim.certificate)
    for index, size in enumerate(forest.count_inside(range(graph.n))):
        if size == 0:
            reject("rooted-cut-empty", f"set {index} is empty, so no arborescence enters it")
        if size > 1 and weights[index] < 0:
            weight = ratio(weights[index], denominator)
            reject("rooted-cut-weight", f"set {index} has {size} vertices and the weight {weight}")
    depth = forest.depths(weights)
    _check_loads(instance, forest, depth, denominator)
    # The sets around the root need not be entered. A free root sits where they weigh most.
    roots = range(graph.n) if instance.root is None else [instance.root]
    spared = max((depth[forest.home[root]] for root in roots), default=0)
    if (bound := ratio(sum(weights) - spared, denominator)) != claim.value:
        reject("branching-gap", f"the cuts prove a bound of {bound}, not the claimed {claim.value}")


def _check_loads(
    instance: Arborescence, forest: Forest, depth: list[int], denominator: int
) -> None:
    """Check that each arc of use can bear the sets that it enters. O(m log n)."""
    graph = instance.graph
    costs, scale = to_integers(graph.weights)
    for arc, (tail, head, cost) in enumerate(zip(graph.tails, graph.heads, costs, strict=True)):
        if head not in (tail, instance.root):
            end = forest.home[head]
            load = depth[end] - depth[forest.meet(forest.home[tail], end)]
            if load * scale > cost * denominator:
                reject(
                    "rooted-cut-load",
                    f"the cuts load {graph.edge_name(arc)} with {ratio(load, denominator)},"
                    f" but its cost is {graph.weights[arc]}",
                )


def check_unentered(instance: Arborescence, claim: Claim) -> None:
    """A set that no arc enters must hold the root."""
    graph, place = instance.graph, "certificate.unentered"
    (raw_sets,) = record(claim.certificate, "certificate", "unentered")
    raw_sets = items(raw_sets, place, 2 if instance.root is None else 1)
    sets = [set(vertices(raw, place, graph)) for raw in raw_sets]
    for inside in sets:
        for arc, (tail, head, _) in enumerate(graph.edges()):
            if head in inside and tail not in inside:
                reject("unentered-closed", f"{graph.edge_name(arc)} enters one of the sets")
    if not all(sets):
        reject("unentered-empty", "one of the sets is empty")
    if roots := sets[0] & (sets[1] if instance.root is None else {instance.root}):
        name = graph.vertex_name(min(roots))
        reject("unentered-root", f"every set holds {name}, so they do not rule it out as the root")


PROOFS = {
    "optimal": Proof(solution=check_arborescence, certificate=check_packing, has_value=True),
    "infeasible": Proof(certificate=check_unentered),
}
