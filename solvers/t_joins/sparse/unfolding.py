"""Read the answer off the final regions: each layer of positive width is a set of the packing."""

from typing import NamedTuple

from tightcut.solvers.machine import Ints, Machine, inlined, kernel
from tightcut.solvers.t_joins.engine import NO_SET
from tightcut.solvers.t_joins.sparse.blossoms import open_blossom
from tightcut.solvers.t_joins.sparse.links import link_at
from tightcut.solvers.t_joins.sparse.regions import CORE, SHELL, is_region, newest, pop
from tightcut.solvers.t_joins.sparse.state import State
from tightcut.solvers.t_joins.sparse.trails import Trails, odd_edges


class Unfolded(NamedTuple):
    """A join and its packing. Sets are found from the outside in, and written from the back."""

    edges: Ints  # Those of the join, in increasing order.
    innermost: Ints  # innermost[vertex]: the smallest set around it, or NO_SET.
    weights_2x: Ints  # weights_2x[set] > 0.
    parents: Ints  # parents[set]: the next larger set, which comes later, or NO_SET.
    held: Ints  # The vertices that are in some set, in increasing order.


class _Work(NamedTuple):
    home: Ints  # home[node]: the smallest set around it so far. Set once the node is a leader.
    pending: Ints  # A stack of the regions that are still to be taken apart.


def unfold(machine: Machine, state: State, trails: Trails) -> Unfolded:
    """Take all the regions apart, in linear time but for the relabelling of smaller parts."""
    small, nodes = machine.small_full, len(state.layout.kind)
    out = Unfolded(
        edges=small(trails.first_joined),
        innermost=small(len(state.layout.node)),
        weights_2x=machine.full(2 * nodes),
        parents=small(2 * nodes),
        held=small(len(state.layout.node)),
    )
    work = _Work(home=small(nodes, NO_SET), pending=small(nodes))
    size, first, held = machine.run(unfold_regions, state, trails, work, out)
    sets = out.weights_2x[first:], out.parents[first:]
    return Unfolded(out.edges[:size], out.innermost, *sets, out.held[:held])


@kernel
def unfold_regions(
    state: State, trails: Trails, work: _Work, out: Unfolded
) -> tuple[int, int, int]:
    """Fill in `out`. Return how many `edges` it has, where its sets begin, and how many `held`."""
    trees = state.trees
    pending = 0
    for node in range(len(work.home)):
        if is_region(state.regions, node) and not trees.is_boundary[node]:
            work.pending[pending] = node
            pending += 1
    first = len(out.parents)
    while pending:
        region = work.pending[pending - 1]
        pending, first = _unfold_region(state, work, out, pending - 1, first)
        mate = link_at(trees.mates, region)  # by now that of the terminal itself
        if mate.near < mate.far or trees.is_boundary[mate.far]:
            trails.mark[mate.walk] ^= 1
    for index in range(first, len(out.parents)):
        out.parents[index] = _renumbered(out.parents[index], first)
    held = 0
    for vertex in range(len(out.innermost)):
        out.innermost[vertex] = _renumbered(work.home[state.layout.node[vertex]], first)
        if out.innermost[vertex] != NO_SET:
            out.held[held] = vertex
            held += 1
    return odd_edges(trails, out.edges), first, held


@inlined
def _unfold_region(
    state: State, work: _Work, out: Unfolded, pending: int, first: int
) -> tuple[int, int]:
    """Strip the next pending region down to its core, adding the parts of its blossoms."""
    regions, home = state.regions, work.home
    region = work.pending[pending]
    reach = regions.intercept[region]
    while True:
        part = newest(regions, region)
        if reach > regions.joined_at[part]:
            first -= 1
            out.weights_2x[first] = reach - regions.joined_at[part]
            out.parents[first] = home[region]
            home[region] = first
            reach = regions.joined_at[part]
        if regions.layer[part] == CORE:
            return pending, first
        if regions.layer[part] == SHELL:
            home[pop(regions, region)] = home[region]
            continue
        parts, _ = open_blossom(regions, state.trees, state.circuit, region)
        for index in range(1, parts):
            part = state.circuit.parts[index]
            home[part] = home[region]
            work.pending[pending] = part
            pending += 1


@inlined
def _renumbered(index: int, first: int) -> int:
    return NO_SET if index == NO_SET else index - first
