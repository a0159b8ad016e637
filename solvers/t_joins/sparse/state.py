"""All that the kernels share."""

from typing import NamedTuple

from tightcut.solvers.machine import Ints, Machine, kernel
from tightcut.solvers.t_joins.sparse.agenda import Agenda, new_agenda
from tightcut.solvers.t_joins.sparse.blossoms import Circuit, new_circuit
from tightcut.solvers.t_joins.sparse.layout import Layout
from tightcut.solvers.t_joins.sparse.links import Link, link_at, store
from tightcut.solvers.t_joins.sparse.regions import Regions, new_regions
from tightcut.solvers.t_joins.sparse.trails import Trails, compact
from tightcut.solvers.t_joins.sparse.trees import Trees, new_trees

COUNTERS = (
    *("alarms", "edge_scans", "relabellings", "absorptions", "releases"),
    *("extensions", "augmentations", "blossoms", "implosions", "expansions", "pauses"),
)
ALARMS, EDGE_SCANS, RELABELLINGS, ABSORPTIONS, RELEASES = range(5)
EXTENSIONS, AUGMENTATIONS, BLOSSOMS, IMPLOSIONS, EXPANSIONS, PAUSES = range(5, 11)
ROOTS, SLEEPERS, RESUMED, LARGEST_INNER = range(11, 15)
FIRST_LARGEST_INNER = 16
"""Nodes. A tree pauses before a larger region; `roots` says why."""


class State(NamedTuple):
    """No edge is ever overloaded: its two nodes together reach no further than it is long."""

    layout: Layout
    agenda: Agenda
    regions: Regions
    trees: Trees
    circuit: Circuit
    # The COUNTERS, how many ROOTS are left, how many SLEEPERS there were, how many of the pauses
    # have been RESUMED, and the size of the LARGEST_INNER region that a tree may take in.
    tally: Ints
    # While `horizon` bounds the doubled lengths and the clock, no radius passes twice this, no
    # alarm three times, and no number at all four times.
    horizon: int


def new_state(machine: Machine, layout: Layout, horizon: int) -> State:
    n, tally = len(layout.kind), machine.small_full(LARGEST_INNER + 1)
    tally[LARGEST_INNER] = FIRST_LARGEST_INNER
    return State(
        layout,
        new_agenda(machine, n, latest=3 * horizon),
        new_regions(machine, n),
        new_trees(machine, n),
        new_circuit(machine, n),
        tally,
        horizon,
    )


@kernel
def forget_unused_walks(regions: Regions, trees: Trees, trails: Trails) -> None:
    """Collect the garbage in `trails`, and renumber the walks that nodes and links still name."""
    mark = trails.mark
    for node in range(len(regions.walk)):
        mark[regions.walk[node]] = 1
        mark[link_at(trees.mates, node).walk] = 1
        mark[link_at(trees.parents, node).walk] = 1
    compact(trails)
    for node in range(len(regions.walk)):
        regions.walk[node] = mark[regions.walk[node]]
        for links in (trees.mates, trees.parents):
            near, far, walk = link_at(links, node)
            store(links, node, Link(near, far, mark[walk]))
    for walk in range(len(mark)):
        mark[walk] = 0
