"""Tiny digraphs, with all their dicuts and dijoins listed."""

from by_problem._brute_force.graphs import draw_graph, draw_weights, subsets


def draw_digraph(rng):
    """Mostly connected and nearly acyclic, since other digraphs have few dicuts."""
    if rng.random() < 0.25:
        return draw_graph(rng, 5, 8, "arcs")
    n, weight, is_bipartite = rng.randint(2, 7), draw_weights(rng), rng.random() < 0.5
    rank = [v % 2 for v in range(n)] if is_bipartite else rng.sample(range(n), n)
    pairs = [(v, rng.choice([u for u in range(v) if rank[u] != rank[v]])) for v in range(1, n)]
    pairs += [rng.sample(range(n), 2) for _ in range(rng.randint(0, 4))]
    rows = [[*sorted(pair, key=rank.__getitem__), weight()] for pair in pairs]
    return {"vertices": rng.sample(range(n), n), "arcs": rng.sample(rows, len(rows))}


def dicut_into(instance, shore):
    """Return the arcs that enter `shore`, or None if they are no dicut."""
    rows, shore = instance["arcs"], set(shore)
    if not 0 < len(shore) < len(instance["vertices"]):
        return None
    if any(tail in shore and head not in shore for tail, head, _ in rows):
        return None
    return frozenset(
        a for a, (tail, head, _) in enumerate(rows) if {tail, head} & shore == {head} != {tail}
    )


def dicuts(instance):
    return {dicut_into(instance, shore) for shore in subsets(instance["vertices"])} - {None}


def minimal_dijoins(instance):
    found = {frozenset()}
    for dicut in sorted(dicuts(instance), key=len):
        kept = {join for join in found if join & dicut}
        grown = {join | {arc} for join in found - kept for arc in dicut}
        found = kept | {join for join in grown if not any(map(join.issuperset, kept))}
    return found


def is_dijoin(instance, arcs):
    return len(set(arcs)) == len(arcs) and all(dicut & set(arcs) for dicut in dicuts(instance))


def weight_of(instance, arcs):
    return sum(instance["arcs"][arc][2] for arc in arcs)
