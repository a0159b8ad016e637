"""Barahona's algorithm, from "Fractional packing of T-joins"."""

from collections.abc import Sequence

from tightcut.problems.numbers import Number
from tightcut.solvers.packing.clutter import Member, Packing
from tightcut.solvers.packing.residual import Residual
from tightcut.solvers.packing.t_joins.oracles import Oracles
from tightcut.solvers.packing.t_joins.tight_sets import Nest, TightSets
from tightcut.solvers.t_joins.engine import JoinTask


def pack(capacities: Sequence[Number], oracles: Oracles) -> Packing:
    """Return a maximum fractional packing of T-joins (section 3).

    Each iteration uses up an edge or adds a set to Φ, so there are at most 2n − 1 + m.
    """
    count = oracles.count
    residual = Residual(capacities, oracles.lightest_cut, count)
    packing = Packing(residual.lightest_cover)
    family = TightSets(oracles)
    while residual.tau > 0:
        join = find_join(family, [edge for edge, left in enumerate(residual.left) if left])
        amount, cut = residual.pack(join)
        packing.add(join, amount)
        if cut is not None:
            family.add(cut.shore, join)
    count["members"] += len(packing.weights)
    count.peak("family_size", len(family.sets))
    return packing


def find_join(family: TightSets, edges: list[int]) -> Member:
    """Return a minimal T-join among `edges` that meets each cut of Φ once (section 4).

    It is found from the outside in. Whichever edge enters a tight set can be continued inside,
    because some join of an optimal packing uses it.
    """
    graph, count = family.oracles.graph, family.oracles.count
    count["member_calls"] += 1
    before = count.copy()
    join: set[int] = set()
    pending = [(family.nested(), edges)]
    while pending:
        nest, edges = pending.pop()
        join.update(_join_around_children(nest, edges, family.oracles))
        for child in nest.children:
            if len(inside := child.vertices) > 1:
                ends_inside = {
                    e: (graph.tails[e] in inside) + (graph.heads[e] in inside) for e in edges
                }
                count["operations"] += len(edges)
                pending.append((child, [e for e in edges if ends_inside[e] + (e in join) >= 2]))
    count.peak("largest_member", len(join))
    for name in ("operations", "matchings", "matching_nodes"):
        count.peak(f"most_step1_{name}", count[name] - before[name])
    return frozenset(join)


def _join_around_children(nest: Nest, edges: list[int], oracles: Oracles) -> list[int]:
    """Return a join of fewest edges in G_S, with one edge at each contracted child.

    `edges` are those inside the nest and the one that enters it, whose outer end is a T-node too.
    The paper bars tight nodes from the middle of a path. A toll on their edges does the same, and
    leaves the shortest paths and their matching to a T-join algorithm.
    """
    graph, tight = oracles.graph, len(nest.children)
    node = {vertex: i for i, child in enumerate(nest.children) for vertex in child.vertices}
    loose = sorted(nest.vertices - node.keys())
    node.update(zip(loose, range(tight, tight + len(loose)), strict=True))
    outside = tight + len(loose)
    ends = {
        e: (node.get(graph.tails[e], outside), node.get(graph.heads[e], outside)) for e in edges
    }
    kept = [edge for edge, (u, v) in ends.items() if u != v]
    tails, heads = ([ends[edge][side] for edge in kept] for side in (0, 1))
    lengths = [1 + graph.n * ((u < tight) + (v < tight)) for u, v in zip(tails, heads, strict=True)]
    terminals = [*range(tight), *(node[t] for t in oracles.terminals if node.get(t, -1) >= tight)]
    terminals += [outside] * (len(terminals) % 2)
    found = oracles.join_in(JoinTask(outside + 1, tails, heads, lengths, terminals))
    assert found is not None, "a join of an optimal packing passes through here"
    return [kept[edge] for edge in found]
