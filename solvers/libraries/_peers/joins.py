"""T-joins and perfect matchings."""

from collections.abc import Sequence

from tightcut.problems.answer import Answer
from tightcut.problems.kinds.perfect_matching import PerfectMatching
from tightcut.problems.numbers import ratio, to_integers
from tightcut.solvers.adjacency import adjacency, components
from tightcut.solvers.counters import Counters
from tightcut.solvers.libraries._peers.asking import ask
from tightcut.solvers.stopwatch import untimed
from tightcut.solvers.t_joins.engine import Engine, Join, JoinTask


def _engine(solver: str) -> Engine:
    def shortest_join(task: JoinTask, count: Counters) -> Join | None:
        with untimed():
            terminals = set(task.terminals)
            pieces = components(adjacency(task.n, task.tails, task.heads))
            if any(len(terminals.intersection(piece)) % 2 for piece in pieces):
                return None
            if not terminals:
                return Join([], packing=None)
            edges = _lightest_edges(task.tails, task.heads, task.lengths)
            rows = [(u, v, task.lengths[edge]) for (u, v), edge in edges.items()]
        solution = ask(solver, "t-join", task.n, rows, count, terminals=list(task.terminals))
        with untimed():
            if solution is None:
                return None
            return Join([edges[_ordered(u, v)] for u, v in solution["edges"]], packing=None)

    return shortest_join


by_networkx = _engine("networkx.min_weight_matching-closure")
by_rustworkx = _engine("rustworkx.max_weight_matching-closure")
by_pymatching = _engine("pymatching.Matching.decode_to_edges_array")


def rustworkx_perfect_matching(instance: PerfectMatching, count: Counters) -> Answer:
    """A lightest perfect matching is one of most edges and greatest gain."""
    with untimed():
        graph = instance.graph
        weights, scale = to_integers(graph.weights)
        edges = _lightest_edges(graph.tails, graph.heads, weights)
        top = max((weights[edge] for edge in edges.values()), default=0) + 1
        rows = [(u, v, top - weights[edge]) for (u, v), edge in edges.items()]
    solver = "rustworkx.max_weight_matching"
    solution = ask(solver, "matching", graph.n, rows, count, max_cardinality=True)
    if solution is None or 2 * len(solution["edges"]) < graph.n:
        return Answer("infeasible")
    chosen = sorted(edges[_ordered(u, v)] for u, v in solution["edges"])
    return Answer("optimal", ratio(sum(weights[edge] for edge in chosen), scale), {"edges": chosen})


def _lightest_edges(
    tails: Sequence[int], heads: Sequence[int], weights: Sequence[int]
) -> dict[tuple[int, int], int]:
    """For each two adjacent vertices u < v, return the lightest edge between them."""
    heaviest_first = sorted(range(len(weights)), key=weights.__getitem__, reverse=True)
    return {_ordered(tails[e], heads[e]): e for e in heaviest_first if tails[e] != heads[e]}


def _ordered(u: int, v: int) -> tuple[int, int]:
    return (u, v) if u < v else (v, u)
