"""A perfect matching is a join of all the vertices that has only n/2 edges."""

from collections.abc import Sequence

from tightcut.problems.answer import Answer
from tightcut.problems.graph import Graph
from tightcut.problems.kinds.perfect_matching import PerfectMatching
from tightcut.problems.numbers import ratio, to_integers
from tightcut.solvers.counters import Counters
from tightcut.solvers.t_joins.engine import NO_SET, CutPacking, Engine, JoinTask
from tightcut.solvers.t_joins.notes import extremes_in
from tightcut.solvers.t_joins.sparse import solver as sparse


def solve(instance: PerfectMatching, count: Counters, engine: Engine) -> Answer:
    """Charge each edge a toll so high that one edge more outweighs any saving in weight."""
    graph = instance.graph
    if graph.n % 2:
        return Answer("infeasible", certificate={"tutte_set": []})
    weights, scale = to_integers(graph.weights)
    toll = decisive_toll(weights, graph.n // 2)
    lengths = [weight + toll for weight in weights]
    join = engine(JoinTask(graph.n, graph.tails, graph.heads, lengths, range(graph.n)), count)
    if join is None:
        return Answer("infeasible", certificate={"tutte_set": []})
    if 2 * len(join.edges) > graph.n:
        return Answer("infeasible", certificate=_tutte_set(graph, count, engine))
    value = ratio(sum(map(weights.__getitem__, join.edges)), scale)
    duals = None if join.packing is None else _refund(join.packing, toll).certificate(graph, scale)
    return Answer("optimal", value, {"edges": sorted(join.edges)}, duals)


def warm_up(instance: PerfectMatching) -> None:
    """Load the tuned engine for lengths with the toll, and for the search for a Tutte set."""
    graph = instance.graph
    extremes = extremes_in(graph)
    longest = max(extremes) + decisive_toll(extremes, graph.n // 2)
    sparse.warm_up_on(sparse.machine_for(graph.m, longest))
    sparse.warm_up_on(sparse.machine_for(graph.m + graph.n, 2))


def decisive_toll(weights: Sequence[int], most_edges: int) -> int:
    """With this added to each weight, any k + 1 edges outweigh any k, for k ≤ `most_edges`."""
    least, greatest = min(weights, default=0), max(weights, default=0)
    return most_edges * (greatest - least) + 1 - least


def _refund(packing: CutPacking, toll: int) -> CutPacking:
    """Give each vertex one set of its own, and take half the toll off its weight."""
    n = len(packing.innermost)
    size = [0] * (len(packing.parents) + 1)  # the spare entry serves NO_SET
    for home in packing.innermost:
        size[home] += 1
    for child, parent in enumerate(packing.parents):
        size[parent] += size[child]
    larger = [index for index in range(len(packing.parents)) if size[index] > 1]
    renamed = dict(zip(larger, range(n, n + len(larger)), strict=True)) | {NO_SET: NO_SET}

    duals = CutPacking(list(range(n)))
    for home in packing.innermost:
        weight_2x = -toll
        while home not in renamed:
            weight_2x += packing.weights_2x[home]
            home = packing.parents[home]
        duals.weights_2x.append(weight_2x)
        duals.parents.append(renamed[home])
    duals.weights_2x += [packing.weights_2x[index] for index in larger]
    duals.parents += [renamed[packing.parents[index]] for index in larger]
    return duals


def _tutte_set(graph: Graph, count: Counters, engine: Engine) -> dict[str, object] | None:
    """Join an apex to every vertex, give all edges length 2, and pack cuts again.

    The packing is integral and weighs over n. Seen from the apex its sets nest at most two deep,
    and an outer set outweighs its size only if it has no neighbours but the vertices that no cut
    parts from the apex. So those leave more odd components than their number.
    """
    n = apex = graph.n
    tails, heads = [*graph.tails, *range(n)], [*graph.heads, *[apex] * n]
    join = engine(JoinTask(n + 1, tails, heads, [2] * len(tails), range(n)), count)
    assert join is not None, "the apex connects an even number of terminals"
    if join.packing is None:
        return None
    homes = join.packing.innermost
    return {"tutte_set": graph.labelled(v for v in range(n) if homes[v] == homes[apex])}
