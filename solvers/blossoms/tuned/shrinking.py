"""Keep only what a cut lighter than the cap can see, and put the rest back into the tree.

No such cut holds an edge as heavy as the cap, so those are contracted. Edges of weight 0 are
dropped, and with them every vertex that has no other: of an LP point, all but the fractional part.
"""

from typing import NamedTuple

from tightcut.solvers.blossoms.tuned.weighing import Weighed
from tightcut.solvers.kernels.partition import root_of
from tightcut.solvers.machine import Ints, inlined, kernel

NONE = -1


class Shrunk(NamedTuple):
    """The graph that is left. Its vertices are called nodes, and its arrays have room to spare."""

    leader: Ints  # leader[v]: the least of the vertices that v is contracted with.
    node: Ints  # node[leader]: its number in the shrunk graph, or NONE if it has no edge there.
    vertex: Ints  # vertex[node]: its leader.
    heavy: Ints  # The edges that were contracted, which form a forest.
    edge: Ints  # edge[shrunk edge]: its number in the whole graph.
    tails: Ints  # tails[shrunk edge], heads[shrunk edge]: two different nodes.
    heads: Ints
    weight: Ints  # weight[shrunk edge]: above 0, and below the cap.


@kernel
def shrink(graph: Weighed, cap: int, shrunk: Shrunk) -> tuple[int, int, int]:
    """Return how many nodes, edges and heavy edges `shrunk` now holds."""
    leader = shrunk.leader
    nodes = edges = heavy = 0
    for v in range(len(leader)):
        leader[v] = v
        shrunk.node[v] = NONE
    for e in range(len(graph.tails)):
        if graph.weight[e] >= cap:
            u, v = root_of(leader, graph.tails[e]), root_of(leader, graph.heads[e])
            if u != v:
                leader[max(u, v)] = min(u, v)
                shrunk.heavy[heavy] = e
                heavy += 1
    for v in range(len(leader)):
        leader[v] = leader[leader[v]]
    for e in range(len(graph.tails)):
        u, v = leader[graph.tails[e]], leader[graph.heads[e]]
        if u != v and graph.weight[e]:
            nodes = _enrol(shrunk, v, _enrol(shrunk, u, nodes))
            shrunk.tails[edges], shrunk.heads[edges] = shrunk.node[u], shrunk.node[v]
            shrunk.edge[edges] = e
            shrunk.weight[edges] = graph.weight[e]
            edges += 1
    return nodes, edges, heavy


@inlined
def _enrol(shrunk: Shrunk, v: int, nodes: int) -> int:
    if shrunk.node[v] != NONE:
        return nodes
    shrunk.node[v] = nodes
    shrunk.vertex[nodes] = v
    return nodes + 1


@kernel
def expand(
    shrunk: Shrunk, node_parent: Ints, node_weight: Ints, cap: int, parent: Ints, weight: Ints
) -> None:
    """Turn the shrunk graph's cut tree into one of the whole graph, rooted at its last vertex.

    Each other component hangs straight from the root, so that no shore spans two of them.
    """
    root = len(parent) - 1
    for v in range(root + 1):
        node = shrunk.node[v]
        if shrunk.leader[v] != v:
            parent[v], weight[v] = shrunk.leader[v], cap
        elif node != NONE and node_parent[node] != NONE and node_weight[node]:
            parent[v], weight[v] = shrunk.vertex[node_parent[node]], node_weight[node]
        else:
            parent[v], weight[v] = NONE, 0
    # Turn round the links from the new root up to the old one.
    v = root
    below = NONE
    carried = cap
    while v != NONE:
        above = parent[v]
        parent[v] = below
        weight[v], carried = carried, weight[v]
        below = v
        v = above
    for v in range(root):
        if parent[v] == NONE:
            parent[v] = root
