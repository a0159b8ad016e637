"""Choose a machine, give the kernels their arrays, and read the results."""

from dataclasses import replace
from functools import cache
from math import isqrt
from operator import itemgetter

from tightcut.problems.instance import TerminalInstance
from tightcut.solvers.counters import Counters
from tightcut.solvers.cuts.answers import task_of
from tightcut.solvers.cuts.engine import CutTask, CutTree, FlowProof, OddCut
from tightcut.solvers.cuts.flow_log import count_work, drain, new_log
from tightcut.solvers.cuts.minors import residuals_of
from tightcut.solvers.cuts.proof import prove
from tightcut.solvers.cuts.tuned.agenda import new_agenda
from tightcut.solvers.cuts.tuned.arena import Arena
from tightcut.solvers.cuts.tuned.growth import LOG_IS_FULL, TOO_SLOW, grow, plant_root
from tightcut.solvers.cuts.tuned.tree import new_tree
from tightcut.solvers.flows.residual import new_net
from tightcut.solvers.machine import Machine, choose_machine

LARGE = 1000
"""Graphs with fewer edges are interpreted."""
LONGEST_PROOF = 24
"""Entries for each vertex and edge, beyond which a cumulative proof is worth a second pass."""
LOCAL_FLOW = 32
"""Times the root of the graph's size, the steps of a local flow. Expanders need about as many."""
FUTILE_PASSES = 80
"""How often flows that merge nothing may search the whole graph before Gusfield's method stops."""


def cut_tree(
    task: CutTask, count: Counters, cap: int | None = None, machine: Machine | None = None
) -> CutTree:
    """Return a cut tree, or with `cap` one that is exact only below it.

    A link of weight `cap` then leads to a leaf, and says only that no lighter cut separates them.
    """
    machine = machine or machine_for(task)
    total = sum(task.capacities)
    cap = total + 1 if cap is None else min(cap, total + 1)
    found = by_growth(task, count, cap, machine) or by_tournament(task, count, cap, machine)
    if task.wants_proof and found.proof is None:
        return replace(found, proof=prove(task, found.links(), count, machine))
    return found


def by_growth(task: CutTask, count: Counters, cap: int, machine: Machine) -> CutTree | None:
    """Return the tree, with its own flows as the proof if they are short; None if it is slow."""
    size = task.n + 2 * len(task.tails)
    net = new_net(machine, *residuals_of(machine, task))
    tree = new_tree(machine, task.n)
    log = new_log(machine, len(task.terminals) - 1, len(task.tails))
    agenda = new_agenda(machine, net, task.terminals, cap)
    budget = machine.small_array([LOCAL_FLOW * isqrt(size), FUTILE_PASSES * size])
    machine.run(plant_root, tree, agenda)
    proof, is_logging, outcome = FlowProof(), task.wants_proof, LOG_IS_FULL
    while outcome == LOG_IS_FULL:
        is_logging = is_logging and len(proof.edges) <= LONGEST_PROOF * (task.n + len(task.tails))
        outcome = machine.run(grow, net, tree, agenda, log, budget, is_logging)
        drain(machine, log, proof, len(proof.values))
    count_work(net, count)
    if outcome == TOO_SLOW:
        return None
    parent, weight = machine.to_list(tree.parent), machine.to_list(tree.weight)
    return CutTree(task.terminals, parent, weight, proof if is_logging else None)


def by_tournament(task: CutTask, count: Counters, cap: int, machine: Machine) -> CutTree:
    """Flows through stand-ins are no proof, so those between the same pairs are found again."""
    tree, matches = Arena(task, count, cap, machine).finish()
    return replace(tree, proof=prove(task, matches, count, machine)) if task.wants_proof else tree


def min_t_cut(task: CutTask, count: Counters, machine: Machine | None = None) -> OddCut:
    """Return a minimum T-cut. No flow goes beyond the lightest cut around one terminal."""
    degree = [0] * task.n
    for u, v, capacity in zip(task.tails, task.heads, task.capacities, strict=True):
        if u != v:
            degree[u] += capacity
            degree[v] += capacity
    lightest = min(task.terminals, key=degree.__getitem__)
    tree = cut_tree(task, count, degree[lightest], machine)
    top, _, capacity = min(tree.odd_links(task.terminals), key=itemgetter(2))
    shore = tree.shore(top) if capacity < degree[lightest] else [lightest]
    return OddCut(shore, capacity, tree.proof)


def machine_for(task: CutTask) -> Machine:
    """No edge, even of several merged, passes the total, and no residual twice its edge."""
    largest = 2 * sum(task.capacities) + 1
    return choose_machine(is_large=len(task.tails) >= LARGE, largest_number=largest)


def warm_up_on(machine: Machine) -> None:
    """Have the kernels compiled or loaded, if that is how the machine runs them."""
    if machine.is_compiled:
        _load_kernels(machine)


@cache
def _load_kernels(machine: Machine) -> None:
    edge, count = CutTask(2, [0], [1], [1], [0, 1]), Counters()
    by_growth(edge, count, 1, machine)
    by_tournament(edge, count, 1, machine)
    Arena(edge, count, 1, machine).open_with(2)


def warm_up(instance: TerminalInstance) -> None:
    warm_up_on(machine_for(task_of(instance)[0]))
