"""No set sends more than its cut allows, so if the two sums agree then every set is locked."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator

from tightcut.certificates.checks._paths import check_paths, pair_name, usable
from tightcut.certificates.checks._reading import items, record, vertices
from tightcut.certificates.checks._verdict import Claim, Proof, reject
from tightcut.problems.kinds.locking import Locking
from tightcut.problems.numbers import Number


def check_flow(instance: Locking, claim: Claim) -> None:
    graph, terminals = instance.graph, set(instance.terminals)
    routing = check_paths(graph, claim.solution, is_integral=instance.integral)
    for s, t in routing.between:
        if s == t or not terminals.issuperset((s, t)):
            pair = pair_name(graph, (s, t))
            reject("locking-ends", f"a path joins {pair}, which are not two terminals")
    for end, amount in routing.ending_at().items():
        if amount > instance.limits.get(end, amount):
            name, limit = graph.vertex_name(end), instance.limits[end]
            reject("locking-limit", f"paths of {amount} end at {name}, but its limit is {limit}")
    pairs = ((s, t, amount) for (s, t), amount in routing.between.items())
    total = sum(_cut_weights(pairs, map(set, instance.family)))
    if total != claim.value:
        reject("locking-total", f"the sets send {total} in all, not the claimed {claim.value}")


def check_cuts(instance: Locking, claim: Claim) -> None:
    """A path from A to T − A crosses the cut of X, or has an end on the wrong side of it."""
    graph, terminals = instance.graph, set(instance.terminals)
    (raw_cuts,) = record(claim.certificate, "certificate", "cuts")
    shores = [
        set(vertices(raw, f"certificate.cuts[{index}]", graph))
        for index, raw in enumerate(items(raw_cuts, "certificate.cuts", len(instance.family)))
    ]
    bound = sum(_cut_weights(usable(graph, is_integral=instance.integral).edges(), shores))
    for index, (members, shore) in enumerate(zip(instance.family, shores, strict=True)):
        for stray in (shore & terminals).symmetric_difference(members):
            if stray not in instance.limits:
                name = graph.vertex_name(stray)
                reject("locking-shore", f"cut {index} has {name} on the wrong side, with no limit")
            limit = instance.limits.get(stray, 0)
            bound += math.floor(limit) if instance.integral else limit
    if bound != claim.value:
        reject("locking-gap", f"the cuts prove a bound of {bound}, not the claimed {claim.value}")


def _cut_weights(
    rows: Iterable[tuple[int, int, Number]], shores: Iterable[set[int]]
) -> Iterator[Number]:
    """Yield the weight that leaves each shore, looking only at the rows that touch it."""
    around: dict[int, list[tuple[int, Number]]] = defaultdict(list)
    for u, v, weight in rows:
        around[u].append((v, weight))
        around[v].append((u, weight))
    for shore in shores:
        yield sum(weight for u in shore for v, weight in around[u] if v not in shore)


PROOFS = {"optimal": Proof(solution=check_flow, certificate=check_cuts, has_value=True)}
