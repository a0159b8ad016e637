"""Each path leaves two sets of an admissible subpartition, so half their cuts bound the flow."""

from collections.abc import Iterable, Iterator
from itertools import combinations

from tightcut.certificates.checks._paths import check_paths, pair_name, usable
from tightcut.certificates.checks._reading import items, record, vertices
from tightcut.certificates.checks._verdict import Claim, Proof, reject
from tightcut.problems.graph import Graph
from tightcut.problems.kinds.multiflow import Multiflow
from tightcut.problems.numbers import ratio, to_integers


def check_flow(instance: Multiflow, claim: Claim) -> None:
    routing = check_paths(instance.graph, claim.solution, is_integral=instance.integral)
    for ends in routing.between:
        if not instance.is_demand(*ends):
            pair = pair_name(instance.graph, ends)
            reject("multiflow-demand", f"a path joins {pair}, which are not a demand")
    total = sum(routing.between.values())
    if total != claim.value:
        reject("multiflow-total", f"the paths carry {total}, not the claimed {claim.value}")


def check_subpartition(instance: Multiflow, claim: Claim) -> None:
    graph = usable(instance.graph, is_integral=instance.integral)
    home: dict[int, int] = {}
    for index, members in enumerate(_sets(claim.certificate, graph)):
        for vertex in members:
            if vertex in home:
                name = graph.vertex_name(vertex)
                reject("subpartition-disjoint", f"{name} is in sets {home[vertex]} and {index}")
            home[vertex] = index
    for terminal in instance.terminals:
        if terminal not in home:
            reject("subpartition-covers", f"terminal {graph.vertex_name(terminal)} is in no set")
    for s, t in _suspect_pairs(instance, home):
        if instance.is_demand(s, t):
            pair = pair_name(graph, (s, t))
            reject("subpartition-stable", f"set {home[s]} holds {pair}, which are a demand")
    capacities, scale = to_integers(graph.weights)
    cuts = sum(
        capacity * ((u in home) + (v in home))
        for u, v, capacity in zip(graph.tails, graph.heads, capacities, strict=True)
        if home.get(u) != home.get(v)
    )
    bound = cuts // 2 if instance.integral else ratio(cuts, 2 * scale)
    if bound != claim.value:
        reject(
            "subpartition-gap",
            f"the subpartition proves a bound of {bound}, not the claimed {claim.value}",
        )


def _sets(certificate: object, graph: Graph) -> Iterator[Iterable[int]]:
    """One cut that separates every demand stands for its two sides (Theorem 4.2′)."""
    if isinstance(certificate, dict) and "vertices" in certificate:
        (raw,) = record(certificate, "certificate", "vertices")
        yield (shore := vertices(raw, "certificate.vertices", graph))
        yield set(range(graph.n)).difference(shore)
        return
    (raw_sets,) = record(certificate, "certificate", "subpartition")
    for index, raw in enumerate(items(raw_sets, "certificate.subpartition")):
        yield vertices(raw, f"certificate.subpartition[{index}]", graph)


def _suspect_pairs(instance: Multiflow, home: dict[int, int]) -> Iterator[tuple[int, int]]:
    """Yield a few pairs that share a set, among them a demand if any set holds one."""
    if instance.demand_edges is not None:
        yield from ((s, t) for s, t in instance.demand_edges if home.get(s, -1) == home.get(t))
        return
    cells = instance.cells
    held: dict[int, list[int]] = {}
    for terminal in filter(home.__contains__, instance.terminals):
        held.setdefault(home[terminal], []).append(terminal)
    for first, *others in held.values():
        # If neither of these is a demand with `first`, one shares only its column and the other
        # only its row, so they are a demand themselves.
        off_row = [t for t in others if cells[t][0] != cells[first][0]][:1]
        off_column = [t for t in others if cells[t][1] != cells[first][1]][:1]
        yield from combinations([first, *off_row, *off_column], 2)


PROOFS = {"optimal": Proof(solution=check_flow, certificate=check_subpartition, has_value=True)}
