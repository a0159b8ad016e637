"""Choose a machine, give the kernels their arrays, and read the results."""

from dataclasses import replace
from functools import cache
from operator import itemgetter

from tightcut.problems.instance import TerminalInstance
from tightcut.solvers.counters import Counters
from tightcut.solvers.cuts.answers import task_of
from tightcut.solvers.cuts.engine import CutTask, CutTree, FlowProof, OddCut
from tightcut.solvers.cuts.flow_log import drain, net_of, new_log
from tightcut.solvers.cuts.proof import prove
from tightcut.solvers.cuts.tuned.growth import Agenda, begin, grow
from tightcut.solvers.cuts.tuned.heap import new_heap
from tightcut.solvers.cuts.tuned.tree import new_tree
from tightcut.solvers.flows.residual import FLOWS, SEARCHES, STEPS
from tightcut.solvers.machine import Machine, choose_machine

LARGE = 1000
"""Graphs with fewer edges are interpreted."""
LONGEST_PROOF = 24
"""Entries for each vertex and edge, beyond which a cumulative proof is worth a second pass."""


def cut_tree(
    task: CutTask, count: Counters, cap: int | None = None, machine: Machine | None = None
) -> CutTree:
    """Return a cut tree, or with `cap` one that is exact only below it.

    A link of weight `cap` then leads to a leaf, and says only that no lighter cut separates them.
    """
    machine = machine or machine_for(task)
    m, k, total = len(task.tails), len(task.terminals), sum(task.capacities)
    net, tree, log = net_of(machine, task), new_tree(machine, task.n), new_log(machine, k - 1, m)
    agenda = Agenda(new_heap(machine, k), new_heap(machine, k))
    terminals = machine.array(task.terminals)
    machine.run(begin, net, tree, agenda, terminals, total if cap is None else min(cap, total))
    proof, is_logging, is_done = FlowProof(), task.wants_proof, False
    while not is_done:
        is_logging = is_logging and len(proof.edges) <= LONGEST_PROOF * (task.n + m)
        is_done = machine.run(grow, net, tree, agenda, log, is_logging)
        drain(machine, log, proof)
    for name, place in (("max_flows", FLOWS), ("searches", SEARCHES), ("flow_steps", STEPS)):
        count[name] += int(net.state[place])
    found = CutTree(task.terminals, machine.to_list(tree.parent), machine.to_list(tree.weight))
    if not task.wants_proof:
        return found
    return replace(found, proof=proof if is_logging else prove(task, found.links(), count, machine))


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
    """No residual passes twice an edge's capacity, and no flow or degree passes the total."""
    largest = max(sum(task.capacities), 2 * max(task.capacities, default=0))
    return choose_machine(is_large=len(task.tails) >= LARGE, largest_number=largest)


def warm_up_on(machine: Machine) -> None:
    """Have the kernels compiled or loaded, if that is how the machine runs them."""
    if machine.is_compiled:
        _load_kernels(machine)


@cache
def _load_kernels(machine: Machine) -> None:
    edge, count = CutTask(2, [0], [1], [1], [0, 1]), Counters()
    prove(edge, cut_tree(edge, count, machine=machine).links(), count, machine)


def warm_up(instance: TerminalInstance) -> None:
    warm_up_on(machine_for(task_of(instance)[0]))
