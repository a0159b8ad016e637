"""The engine's entry: choose a machine, allocate, and run the kernels in turn."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache, partial
from typing import TypeVar

from tightcut.problems.instance import GraphInstance
from tightcut.solvers.counters import Counters
from tightcut.solvers.machine import Ints, Machine, choose_machine
from tightcut.solvers.t_joins.engine import CutPacking, Join, JoinTask
from tightcut.solvers.t_joins.notes import extremes_in
from tightcut.solvers.t_joins.sparse import events
from tightcut.solvers.t_joins.sparse.layout import NONE, Layout, Source, lay_out
from tightcut.solvers.t_joins.sparse.roots import MOST_RESUMPTIONS, plant_roots, wake_hubs
from tightcut.solvers.t_joins.sparse.state import (
    COUNTERS,
    SLEEPERS,
    State,
    forget_unused_walks,
    new_state,
)
from tightcut.solvers.t_joins.sparse.trails import Trails, new_trails, with_room
from tightcut.solvers.t_joins.sparse.unfolding import Unfolded, unfold

R = TypeVar("R")

LARGE = 3000
"""From this many edges on, the kernels are compiled."""
WALKS_PER_NODE = 4
"""The first guess at the room for walks. Tiny inputs outgrow it, so a warm-up runs every kernel."""


class _PastHorizon(Exception):
    """The clock has run so far that the next numbers might not fit the machine."""


def shortest_join(task: JoinTask, count: Counters, machine: Machine | None = None) -> Join | None:
    """Return a shortest T-join with its packing, or None if there is none.

    A caller with many small tasks may choose the `machine`; it is widened if the numbers need it.
    """
    if "longest" not in task.kept:
        task.kept["longest"] = max(task.lengths, default=0)
    longest = task.kept["longest"]
    if machine is None:
        machine = machine_for(len(task.tails), longest)
    elif not machine.holds(8 * longest):
        machine = machine_for(LARGE, longest)
    return within_horizon(machine, longest, task.n * longest, partial(_solve, task, count))


def machine_for(edges: int, longest: int) -> Machine:
    return choose_machine(is_large=edges >= LARGE, largest_number=8 * longest)


def within_horizon(
    machine: Machine, longest: int, farthest: int, work: Callable[[Machine, int], R]
) -> R:
    """Call `work(machine, horizon)`, and again on a wider machine if the clock runs too far.

    No length exceeds `longest`. No terminal is further than `farthest` from the boundary, or, if
    it has no path there, from the rest of its component.
    """
    # A root grows all the time, and cannot pass another root or the boundary. The clock runs that
    # long at first, as long again once the hubs wake, and again after each pause.
    safe_horizon = max(2 * longest, (2 + MOST_RESUMPTIONS) * (2 * farthest + 4))
    if machine.bits is not None and not machine.holds(4 * safe_horizon):
        with suppress(_PastHorizon):
            return work(machine, 2 ** (machine.bits - 3) - 1)
        machine = choose_machine(is_large=True, largest_number=4 * safe_horizon)
    return work(machine, safe_horizon)


def warm_up(instance: GraphInstance) -> None:
    """Load the compiled kernels if a reduction of `instance` may have enough edges to use them."""
    most_edges = sum(instance.dimensions().values())
    warm_up_on(machine_for(most_edges, max(map(abs, extremes_in(instance.graph)))))


@cache
def warm_up_on(machine: Machine) -> None:
    """Load every kernel, by way of a star whose centre sleeps."""
    if machine.is_compiled:
        leaves = range(1, 41)
        star = JoinTask(41, [0] * 40, leaves, [1] * 40, leaves)
        shortest_join(star, Counters(), machine)
        shortest_join(JoinTask(2, [0], [1], [1], [0, 1]), Counters(), machine)


def _solve(task: JoinTask, count: Counters, machine: Machine, horizon: int) -> Join | None:
    small = machine.small_array
    if machine.mode not in task.kept:
        ends = small(task.tails), small(task.heads)
        boundary = NONE if task.free is None else task.free
        source = Source(task.n, *ends, machine.array(task.lengths), boundary)
        task.kept[machine.mode] = lay_out(machine, source)
    layout = task.kept[machine.mode]
    found = grow_regions(machine, layout, len(task.tails), small(task.terminals), horizon, count)
    if found is None:
        return None
    packing = map(machine.to_list, (found.innermost, found.weights_2x, found.parents, found.held))
    return Join(machine.to_list(found.edges), CutPacking(*packing))


def grow_regions(
    machine: Machine, layout: Layout, m: int, terminals: Ints, horizon: int, count: Counters
) -> Unfolded | None:
    """The whole algorithm, from arrays to arrays. The source of `layout` had `m` edges."""
    nodes = len(layout.kind)
    state = new_state(machine, layout, horizon)
    if not machine.run(plant_roots, state, terminals, machine.small_full(nodes)):
        return None
    trails = _match(machine, state, new_trails(machine, m, WALKS_PER_NODE * nodes))
    if state.tally[SLEEPERS]:
        trails = with_room(machine, trails, nodes // 2)
        machine.run(wake_hubs, state, trails)
        trails = _match(machine, state, trails)

    tally = dict(zip(COUNTERS, machine.to_list(state.tally), strict=False))
    count.update(tally, operations=tally["alarms"] + tally["edge_scans"] + tally["relabellings"])
    count.peak("terminals", len(terminals))
    return unfold(machine, state, trails)


def _match(machine: Machine, state: State, trails: Trails) -> Trails:
    while (outcome := machine.run(events.match_terminals, state, trails)) != events.FINISHED:
        if outcome == events.PAST_HORIZON:
            raise _PastHorizon
        machine.run(forget_unused_walks, state.regions, state.trees, trails)
        trails = with_room(machine, trails, int(trails.used[0]) + events.WALKS_PER_ALARM)
    return trails
