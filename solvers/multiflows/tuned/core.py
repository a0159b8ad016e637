"""Lock a minor whose sets cross: split it off, then carry each terminal's flow back."""

from collections.abc import Iterator

from tightcut.solvers.counters import Counters
from tightcut.solvers.flows.residual import Net
from tightcut.solvers.machine import Ints, Machine
from tightcut.solvers.multiflows.tuned import split_graph as layout
from tightcut.solvers.multiflows.tuned.minor import Minor
from tightcut.solvers.multiflows.tuned.splitting import Schedule, split_all
from tightcut.solvers.multiflows.tuned.support import Support, make_inner_eulerian

SPLITTINGS_AN_EDGE = 3
"""The room in the first log. Kernels cannot allocate, so a run that needs more begins again."""

_COUNTERS = {
    "splittings": layout.SPLITTINGS,
    "trials": layout.TRIALS,
    "cutbacks": layout.CUTBACKS,
    "repair_paths": layout.REPAIR_PATHS,
    "flow_steps": layout.STEPS,
}


def commodities(
    machine: Machine,
    net: Net,
    minor: Minor,
    support: Support,
    is_member: list[int],
    count: Counters,
) -> Iterator[Ints]:
    """Yield for each terminal its flow to the later ones, in one array that is used again."""
    n, m, k = len(minor.vertex), len(minor.tails), minor.terminals
    machine.run(make_inner_eulerian, net, minor, support)
    room = SPLITTINGS_AN_EDGE * m
    while True:
        graph = layout.new_split_graph(machine, n, m, room, k, is_member)
        waiting, order = machine.small_array(range(k, n)), machine.small_array(range(support.sets))
        blocked, tried = machine.small_full(n), machine.small_full(len(graph.head))
        schedule = Schedule(waiting, blocked, tried, order)
        if machine.run(split_all, minor, support, graph, schedule):
            break
        count["restarts"] += 1
        room *= 4
    for name, place in _COUNTERS.items():
        count[name] += int(graph.state[place])
    flow = machine.full(int(graph.state[layout.EDGES]))
    for source in range(k - 1):
        machine.run(layout.unsplit, graph, source, flow)
        yield flow
