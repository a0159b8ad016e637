"""PyMatching, for which a T-join is the correction of a syndrome."""

from tightcut.problems.errors import Unsupported
from tightcut.solvers.adjacency import adjacency, components
from tightcut.solvers.counters import Counters
from tightcut.solvers.peers.simple import lightest_edges, ordered
from tightcut.solvers.stopwatch import untimed
from tightcut.solvers.t_joins.engine import Join, JoinTask

LENGTH_BITS = 24
"""PyMatching drops a longer edge, and only warns."""


def shortest_join(task: JoinTask, count: Counters) -> Join | None:
    import numpy as np
    import pymatching

    with untimed():
        edges = lightest_edges(task.tails, task.heads, task.lengths)
        if any(task.lengths[edge] >= 2**LENGTH_BITS for edge in edges.values()):
            raise Unsupported(
                f"PyMatching needs lengths that, as integers, are below 2^{LENGTH_BITS}"
            )
        syndrome = np.zeros(task.n, dtype=np.uint8)
        syndrome[list(task.terminals)] = 1
        pieces = components(adjacency(task.n, task.tails, task.heads))
        if any(np.count_nonzero(syndrome[piece]) % 2 for piece in pieces):
            return None
        if not task.terminals:
            return Join([], packing=None)
        decoder = pymatching.Matching()
        for (u, v), edge in edges.items():
            decoder.add_edge(u, v, weight=task.lengths[edge])
    used = decoder.decode_to_edges_array(syndrome[: decoder.num_nodes])
    with untimed():
        join: set[int] = set()
        for u, v in used.tolist():
            join ^= {edges[ordered(u, v)]}
        return Join(list(join), packing=None)
