"""Every arborescence enters every non-empty set that leaves out the root."""

from collections.abc import Iterable

from tightcut.certificates.checks._packing import cut_bound, packing_proofs
from tightcut.certificates.checks._verdict import Claim, reject
from tightcut.problems.kinds.arborescence_packing import ArborescencePacking


def check_arborescences(instance: ArborescencePacking, members: list[list[int]]) -> None:
    """Arcs that reach all n vertices from the root are an arborescence if there are n − 1."""
    graph = instance.graph
    for index, member in enumerate(members):
        children: dict[int, list[int]] = {}
        for arc in member:
            children.setdefault(graph.tails[arc], []).append(graph.heads[arc])
        queue = [instance.root]
        for vertex in queue:
            queue += children.pop(vertex, ())
        if len(reached := set(queue)) < graph.n:
            missed = graph.vertex_name(min(set(range(graph.n)) - reached))
            reject("arborescence-spans", f"member {index} has no path from the root to {missed}")
        if len(member) >= graph.n:
            reject(
                "arborescence-size",
                f"member {index} has {len(member)} arcs, but an arborescence has {graph.n - 1}",
            )


def rooted_cut(instance: ArborescencePacking, shore: set[int]) -> Iterable[int]:
    if not shore or instance.root in shore:
        fault = "holds the root" if shore else "is empty"
        reject("arborescence-cut", f"the shore {fault}, so an arborescence need not enter it")
    return (
        a for a, (u, v, _) in enumerate(instance.graph.edges()) if v in shore and u not in shore
    )


def check_root_alone(instance: ArborescencePacking, claim: Claim) -> None:
    if (n := instance.graph.n) > 1:
        reject("arborescence-empty", f"there are {n} vertices, so the empty set spans too few")


PROOFS = packing_proofs(
    check_arborescences, cut_bound(rooted_cut), check_root_alone, fills_cut=True
)
