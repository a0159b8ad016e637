"""The `cut-tree` and `t-cut` problems, on any engine."""

from functools import partial
from typing import Any

from tightcut.problems.answer import Answer
from tightcut.problems.instance import TerminalInstance
from tightcut.problems.numbers import ratio, ratios, to_integers
from tightcut.solvers.counters import Counters
from tightcut.solvers.cuts.engine import NO_PARENT, CutTask, FlowProof, OddCutEngine, TreeEngine
from tightcut.solvers.cuts.padberg_rao import by_cut_tree


def task_of(instance: TerminalInstance, *, wants_proof: bool = True) -> tuple[CutTask, int]:
    """Return the instance on integers, and what its capacities were multiplied by."""
    graph = instance.graph
    capacities, scale = to_integers(graph.weights)
    task = CutTask(graph.n, graph.tails, graph.heads, capacities, instance.terminals, wants_proof)
    return task, scale


def cut_tree(instance: TerminalInstance, count: Counters, engine: TreeEngine) -> Answer:
    graph, labels = instance.graph, instance.graph.labels
    task, scale = task_of(instance)
    if not task.terminals:
        return Answer("optimal", 0, {"tree": []}, FlowProof().certificate(graph, scale))
    tree = engine(task, count)
    parent, weight = tree.parent, tree.weight
    exact = ratios(weight, scale)
    below_root = [v for v in task.terminals if parent[v] != NO_PARENT]
    rows = [[labels[v], labels[parent[v]], exact[v]] for v in below_root]
    solution: dict[str, Any] = {"tree": rows}
    if len(task.terminals) < graph.n:
        others = sorted(set(range(graph.n)).difference(task.terminals))
        solution["homes"] = [[labels[v], labels[parent[v]]] for v in others]
    total = ratio(sum(map(weight.__getitem__, below_root)), scale)
    certificate = tree.proof.certificate(graph, scale) if tree.proof else None
    return Answer("optimal", total, solution, certificate)


def t_cut(
    instance: TerminalInstance, count: Counters, engine: OddCutEngine, *, wants_proof: bool = True
) -> Answer:
    graph = instance.graph
    task, scale = task_of(instance, wants_proof=wants_proof)
    if not task.terminals:
        return Answer("infeasible")
    cut = engine(task, count)
    shore = set(cut.shore) if 2 * len(cut.shore) <= graph.n else set(range(graph.n)) - {*cut.shore}
    solution = {"vertices": graph.labelled(sorted(shore))}
    certificate = cut.proof.certificate(graph, scale) if cut.proof else None
    return Answer("optimal", ratio(cut.capacity, scale), solution, certificate)


def t_cut_by_tree(instance: TerminalInstance, count: Counters, engine: TreeEngine) -> Answer:
    return t_cut(instance, count, partial(by_cut_tree, cut_tree=engine))


def t_cut_by_peer(instance: TerminalInstance, count: Counters, engine: TreeEngine) -> Answer:
    return t_cut(instance, count, partial(by_cut_tree, cut_tree=engine), wants_proof=False)
