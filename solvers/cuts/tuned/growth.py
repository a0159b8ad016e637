"""Gusfield's method, with the terminals taken by falling degree so that the flows stay local.

No flow from s can pass its degree. So vertices that earlier flows have shown to be that well
connected may be contracted, and as the degrees fall, one such group is soon near every vertex.
"""

from tightcut.solvers.cuts.engine import NO_PARENT
from tightcut.solvers.cuts.flow_log import Log, is_full, record
from tightcut.solvers.cuts.tuned.agenda import Agenda, bound_of
from tightcut.solvers.cuts.tuned.tree import Tree, parent_of, split
from tightcut.solvers.flows.local import augment
from tightcut.solvers.flows.residual import STEPS, Net, join, reset
from tightcut.solvers.kernels.heap import is_empty, pop, push, top_key
from tightcut.solvers.machine import Ints, kernel

DONE, LOG_IS_FULL, TOO_SLOW = range(3)
"""Why `grow` returns."""
FAR, ALLOWANCE = range(2)
"""Positions in a budget: the steps that a local flow may take, and how many more are allowed to all
the flows that take longer and yet merge nothing."""


@kernel
def plant_root(tree: Tree, agenda: Agenda) -> None:
    """Hang every vertex from the first terminal."""
    root = pop(agenda.waiting)
    n = len(tree.bag)
    for v in range(n):
        tree.bag[v] = root
        tree.owner[v] = v
        tree.own_bag[v] = v
    tree.bag[root] = n
    tree.owner[n] = NO_PARENT


@kernel
def grow(net: Net, tree: Tree, agenda: Agenda, log: Log, budget: Ints, is_logging: bool) -> int:
    """Add terminals to the tree. The items of `agenda.unmerged` are flows of the log."""
    while not is_empty(agenda.waiting):
        if budget[ALLOWANCE] < 0:
            return TOO_SLOW
        if is_full(log, len(net.arc)):
            return LOG_IS_FULL
        s = pop(agenda.waiting)
        bound = bound_of(agenda, s)
        while not is_empty(agenda.unmerged) and -top_key(agenda.unmerged) >= bound:
            earlier = pop(agenda.unmerged)
            join(net, log.sources[earlier], log.sinks[earlier])
        t = parent_of(tree, s)
        steps_before = net.state[STEPS]
        value = augment(net, s, t, bound)
        flow = record(net, log, s, t, value, is_logging)
        if value < bound:
            split(tree, net, s, t, value)
            push(agenda.unmerged, flow, -value)
            budget[ALLOWANCE] -= max(0, net.state[STEPS] - steps_before - budget[FAR])
        else:
            tree.weight[s] = value
            join(net, s, t)
        reset(net)
    for v in range(len(tree.parent)):
        tree.parent[v] = parent_of(tree, v)
    return DONE
