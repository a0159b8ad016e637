"""A matching has at most one edge at a vertex, and at most ⌊k/2⌋ among k vertices.

So if weights on vertices and on larger sets cover the weight of every edge, no matching weighs more
than they do, counting a set of k > 1 vertices ⌊k/2⌋ times.
"""

from collections.abc import Mapping

from tightcut.certificates.checks._matchings import augmenting_ends, matching_edges, read_matching
from tightcut.certificates.checks._reading import number
from tightcut.certificates.checks._t_cuts import read_packing
from tightcut.certificates.checks._verdict import Claim, Proof, reject
from tightcut.problems.graph import Graph
from tightcut.problems.kinds.matching import Matching
from tightcut.problems.numbers import Number, ratio, to_integers


def check_matching(instance: Matching, claim: Claim) -> None:
    graph = instance.graph
    mate = read_matching(graph, claim)
    # The value does not tell the size, so without a certificate nothing else would test it.
    is_size_open = instance.max_cardinality and claim.certificate is None
    if is_size_open and (ends := augmenting_ends(graph, mate)):
        _reject_size(
            f"a matching has more edges than these {len(mate) // 2}: an alternating path joins"
            f" the unmatched vertices {' and '.join(map(graph.vertex_name, ends))}",
        )


def check_cover(instance: Matching, claim: Claim) -> None:
    """With `max_cardinality`, the cover is of the weights plus a `bonus` for each edge."""
    graph, cover = instance.graph, claim.certificate
    bonus: Number = 0
    if instance.max_cardinality and isinstance(cover, Mapping):
        cover = dict(cover)
        bonus = number(cover.pop("bonus", 0), "certificate.bonus")
    bound = _cover_total(graph, cover, bonus)
    if instance.max_cardinality:
        if claim.solution is None:
            return
        size = len(matching_edges(graph, claim))
        bound -= size * bonus
        _check_size(graph, size, bonus, bound)
    if bound != claim.value:
        reject("odd-set-gap", f"the sets prove a bound of {bound}, not the claimed {claim.value}")


def _check_size(graph: Graph, size: int, bonus: Number, bound: Number) -> None:
    """A matching of one edge more earns one bonus more, so it weighs at most `bound - bonus`."""
    if graph.m and (size + 1) * min(graph.weights) <= bound - bonus:
        _reject_size(
            f"the bonus {bonus} is too small to rule out a matching of {size + 1} edges",
        )


def _reject_size(reason: str) -> None:
    reject("matching-size", reason)


def _cover_total(graph: Graph, cover: object, bonus: Number) -> Number:
    """Check that the sets cover each edge's weight plus `bonus`, and return their total."""
    forest, duals, denominator = read_packing(graph, cover)
    for index, dual in enumerate(duals):
        if dual < 0:
            weight = ratio(dual, denominator)
            reject("odd-set-weight", f"set {index} has the negative weight {weight}")
    sets = list(zip(duals, forest.count_inside(range(graph.n)), strict=True))
    alone = forest.depths([dual if size == 1 else 0 for dual, size in sets])
    shared = forest.depths([dual if size > 1 else 0 for dual, size in sets])
    weights, scale = to_integers([*graph.weights, bonus] if bonus else graph.weights)
    raised = weights[-1] if bonus else 0
    home = forest.home
    for edge, (u, v, weight) in enumerate(zip(graph.tails, graph.heads, weights, strict=False)):
        a, b = home[u], home[v]
        covered, needed = alone[a] + alone[b], (weight + raised) * denominator
        if covered * scale < needed and u != v:
            covered += shared[forest.meet(a, b)]
            if covered * scale < needed:
                reject(
                    "odd-set-cover",
                    f"the sets cover {graph.edge_name(edge)} with {ratio(covered, denominator)},"
                    f" but it weighs {graph.weights[edge] + bonus}"
                    f"{' with the bonus' if bonus else ''}",
                )
    return ratio(sum(dual * (size // 2 or size) for dual, size in sets), denominator)


PROOFS = {"optimal": Proof(solution=check_matching, certificate=check_cover, has_value=True)}
