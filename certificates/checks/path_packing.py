"""Every path from source to sink leaves every set that holds the one and not the other."""

from collections.abc import Iterable

from tightcut.certificates.checks._packing import cut_bound, packing_proofs
from tightcut.certificates.checks._verdict import Claim, reject
from tightcut.problems.kinds.path_packing import PathPacking


def check_paths(instance: PathPacking, members: list[list[int]]) -> None:
    """Walk from the source, leaving no vertex twice. The walk must use up the member's arcs."""
    graph = instance.graph
    for index, member in enumerate(members):
        onward = {graph.tails[arc]: graph.heads[arc] for arc in member}
        vertex, steps = instance.source, 0
        while vertex != instance.sink and vertex in onward:
            vertex, steps = onward.pop(vertex), steps + 1
        if vertex != instance.sink or steps < len(member):
            reject(
                "packed-path",
                f"member {index} is no path from source to sink: following {steps} of its"
                f" {len(member)} arcs ends at {graph.vertex_name(vertex)}",
            )


def source_cut(instance: PathPacking, shore: set[int]) -> Iterable[int]:
    if instance.source not in shore or instance.sink in shore:
        fault = "holds the sink" if instance.source in shore else "lacks the source"
        reject("packed-path-cut", f"the shore {fault}, so a path need not leave it")
    return (
        a for a, (u, v, _) in enumerate(instance.graph.edges()) if u in shore and v not in shore
    )


def check_same_ends(instance: PathPacking, claim: Claim) -> None:
    if instance.source != instance.sink:
        reject("packed-path-empty", "source and sink differ, so the empty set is no path")


PROOFS = packing_proofs(check_paths, cut_bound(source_cut), check_same_ends, fills_cut=True)
