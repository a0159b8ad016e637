"""The graph as the kernels see it: nodes of bounded degree, numbered breadth first.

A vertex of high degree, a *hub*, is spread over consecutive nodes that never part, so that an event
at one of its edges does not rescan all the others. A hub is always a terminal, since it would
otherwise be handed from region to region at the cost of its degree each time. So its last node is
a pendant at distance 0, which is one more terminal if the hub was none. That changes no join and
no cut.

Nothing here depends on the terminals, and no later kernel changes a layout.
"""

from typing import NamedTuple

from tightcut.solvers.machine import Ints, Machine, inlined, kernel

NONE = -1
MOST_DARTS = 32
"""At one node, not counting the dart to a pendant."""
PLAIN, SATELLITE, PENDANT, SLEEPER, BOUNDARY = range(5)
"""The kinds of node. A satellite is a hub's further node. A sleeper is the first node of a hub
whose degree is far above the average; `roots` says why it sleeps."""
_SLEEPER_RATIO = 4


class Source(NamedTuple):
    """A multigraph. Edge e has the *ends* 2e, at its tail, and 2e + 1."""

    n: int
    tails: Ints
    heads: Ints
    lengths: Ints  # lengths[edge] ≥ 0.
    boundary: int  # The vertex whose parity is free, or NONE.


class Layout(NamedTuple):
    """A *dart* is an edge seen from one of its nodes. Loops and the boundary have none."""

    first: Ints  # first[node] to first[node + 1] − 1: the darts that leave it.
    head: Ints  # head[dart]: the node that it leads to.
    length_2x: Ints  # length_2x[dart]: twice its length.
    edge: Ints  # edge[dart]: its edge of the source, or NONE between a hub and its pendant.
    kind: Ints  # kind[node]. Once laid out, its length is the number of nodes.
    parity: Ints  # parity[node]: that of the length of the breadth-first path to it.
    piece: Ints  # piece[node]: the first node of its component, once the boundary is deleted.
    has_exit: Ints  # has_exit[piece]: whether an edge leads from it to the boundary.
    node: Ints  # node[vertex]: its first node.


class _Search(NamedTuple):
    """Room for the breadth-first search."""

    first_end: Ints  # first_end[vertex]: the start of the list of its ends, or NONE.
    next_end: Ints  # next_end[end]: the next in that list; once the end is placed, its node.
    parity: Ints  # parity[vertex]: NONE until it is queued; _OUTSIDE on the boundary.
    queue: Ints  # The vertices in the order in which they were found.


_OUTSIDE = 2
_BOUNDARY_NODE = 0


def lay_out(machine: Machine, source: Source) -> Layout:
    n, m, small = source.n, len(source.tails), machine.small_full
    spare = 2 * m // MOST_DARTS  # bounds the satellites, and the pendants too
    nodes, darts = n + 2 * spare, 2 * m + 2 * spare
    layout = Layout(
        first=small(nodes + 1),
        head=small(darts),
        length_2x=machine.full(darts),
        edge=small(darts),
        kind=small(nodes),
        parity=small(nodes),
        piece=small(nodes),
        has_exit=small(nodes),
        node=small(n),
    )
    search = _Search(small(n, NONE), small(2 * m), small(n, NONE), small(n))
    return layout._replace(kind=layout.kind[: machine.run(lay_out_graph, source, search, layout)])


@kernel
def lay_out_graph(source: Source, search: _Search, layout: Layout) -> int:
    """Fill in `layout`, and return its number of nodes. O(n + m)."""
    nodes = searched = queued = 0
    if source.boundary != NONE:
        search.parity[source.boundary] = _OUTSIDE
        layout.kind[_BOUNDARY_NODE] = BOUNDARY
        layout.has_exit[_BOUNDARY_NODE] = 1
        nodes = _BOUNDARY_NODE + 1
    _list_ends(source, search)
    for start in range(source.n):
        if search.parity[start] != NONE:
            continue
        search.parity[start] = 0
        search.queue[queued] = start
        queued += 1
        piece = nodes
        while searched < queued:
            vertex = search.queue[searched]
            searched += 1
            layout.node[vertex] = nodes
            layout.piece[nodes] = piece
            queued = _queue_neighbours(source, search, layout, vertex, queued)
            nodes = _place(source, search, layout, vertex)
    for dart in range(layout.first[nodes]):
        end = layout.edge[dart]  # as `_place` left it
        if end != NONE:
            layout.head[dart] = search.next_end[_other_end(end)]
            layout.edge[dart] = _edge_of(end)
            layout.length_2x[dart] = 2 * source.lengths[_edge_of(end)]
    return nodes


@inlined
def _edge_of(end: int) -> int:
    return end >> 1


@inlined
def _other_end(end: int) -> int:
    return end ^ 1


@inlined
def _list_ends(source: Source, search: _Search) -> None:
    for edge in range(len(source.tails)):
        if source.tails[edge] != source.heads[edge]:
            _list_end(search, 2 * edge, source.tails[edge])
            _list_end(search, 2 * edge + 1, source.heads[edge])


@inlined
def _list_end(search: _Search, end: int, vertex: int) -> None:
    if search.parity[vertex] == _OUTSIDE:
        search.next_end[end] = _BOUNDARY_NODE
    else:
        search.next_end[end] = search.first_end[vertex]
        search.first_end[vertex] = end


@inlined
def _queue_neighbours(
    source: Source, search: _Search, layout: Layout, vertex: int, queued: int
) -> int:
    end = search.first_end[vertex]
    while end != NONE:
        edge = _edge_of(end)
        neighbour = source.tails[edge] + source.heads[edge] - vertex
        if search.parity[neighbour] == NONE:
            search.parity[neighbour] = (search.parity[vertex] + source.lengths[edge]) & 1
            search.queue[queued] = neighbour
            queued += 1
        elif search.parity[neighbour] == _OUTSIDE:
            layout.has_exit[layout.piece[layout.node[vertex]]] = 1
        end = search.next_end[end]
    return queued


@inlined
def _place(source: Source, search: _Search, layout: Layout, vertex: int) -> int:
    """Give the ends at `vertex` their darts, from its first node on. Return the next free node."""
    own: int = layout.node[vertex]
    node = own
    layout.parity[own] = search.parity[vertex]
    dart = layout.first[own]
    end = search.first_end[vertex]
    while end != NONE:
        if dart - layout.first[node] == MOST_DARTS:
            node += 1
            layout.first[node] = dart
            layout.kind[node] = SATELLITE
        layout.edge[dart] = end
        dart += 1
        following = search.next_end[end]
        search.next_end[end] = node
        end = following
    if node > own:
        if (dart - layout.first[own]) * source.n > _SLEEPER_RATIO * 2 * len(source.tails):
            layout.kind[own] = SLEEPER
        layout.edge[dart] = layout.edge[dart + 1] = NONE
        layout.head[dart] = node + 1
        layout.head[dart + 1] = node
        node += 1
        layout.first[node] = dart + 1
        layout.kind[node] = PENDANT
        layout.parity[node] = layout.parity[own]
        layout.piece[node] = layout.piece[own]
        dart += 2
    layout.first[node + 1] = dart
    return node + 1
