"""What one graph says about one statement."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from importlib import import_module
from itertools import chain, combinations
from typing import Any

from tightcut._conjectures import searching
from tightcut._conjectures.statements import Statement, degrees
from tightcut._conjectures.subjects import Subject
from tightcut.certificates.checks._driver import check_answer
from tightcut.problems.answer import Answer
from tightcut.problems.errors import InputError
from tightcut.problems.fields import split_commas
from tightcut.problems.graph import Graph
from tightcut.problems.instance import Instance
from tightcut.problems.kinds._packing import GraphPacking
from tightcut.problems.kinds.dicut import Dicut
from tightcut.problems.kinds.dijoin_packing import DijoinPacking
from tightcut.problems.kinds.t_cut import TCut
from tightcut.problems.kinds.t_join_packing import TJoinPacking
from tightcut.problems.wording import braces, counted
from tightcut.solvers.registry import built_in_solver
from tightcut.solvers.t_joins.engine import odd_vertices

HOLDS, NOT_MET = "holds", "hypothesis not met"
UNDECIDED, COUNTEREXAMPLE = "undecided", "counterexample"

_EFFORT_PER_SECOND = 100
"""Far more than CP-SAT can spend, so that it is the sandbox's clock that stops a search."""


@dataclass(frozen=True)
class Question:
    statement: Statement
    terminals: str | None
    """The user's choice of T: `all`, `odd`, `every`, or names."""
    seconds: float


@dataclass(frozen=True)
class Finding:
    outcome: str
    reason: str
    evidence: dict[str, Any] = field(default_factory=dict)


def decide(question: Question, subject: Subject) -> Finding:
    """Try each T in question. The statement holds if it does for all that meet its hypothesis."""
    held: list[Finding] = []
    other = Finding(NOT_MET, "no set of terminals is even and not empty")
    try:
        choices = _terminal_sets(question, subject)
    except InputError as error:
        return Finding(NOT_MET, str(error))
    for terminals in choices:
        instance = _instance(question.statement, subject.graph, terminals)
        finding = _at_a_glance(question.statement, instance) or _by_search(question, instance)
        if finding.outcome == COUNTEREXAMPLE:
            return finding
        if finding.outcome == HOLDS:
            held.append(finding)
        elif other.outcome != UNDECIDED:
            other = finding
    if not held or other.outcome == UNDECIDED:
        return other
    if question.terminals != "every":
        return held[0]
    witnesses = [witness for finding in held for witness in finding.evidence["witnesses"]]
    reason = f"a checked packing for each of {counted(len(held), 'set')} of terminals"
    return Finding(HOLDS, reason, {"witnesses": witnesses})


def decide_easy_ones(question: Question, subjects: Sequence[Subject]) -> list[Finding | None]:
    """Decide what takes only a bounded number of steps, and leave None for the rest."""
    if question.terminals not in (None, "all", "odd"):
        return [None] * len(subjects)
    statement = question.statement
    return [
        _at_a_glance(statement, _instance(statement, subject.graph, terminals))
        for subject in subjects
        for terminals in _terminal_sets(question, subject)
    ]


def warm_up(question: Question, subject: Subject) -> None:
    """Import and compile what `decide` may need, so that the time limit is spent on the graph."""
    import_module("ortools.sat.python.cp_model")
    instance = _instance(question.statement, subject.graph, tuple(range(subject.graph.n)))
    for needed in (instance, _cut_problem(instance)):
        built_in_solver(needed.problem).prepare(needed)
    if question.statement.excludes_petersen:
        import_module("tightcut._conjectures.petersen")


def _terminal_sets(question: Question, subject: Subject) -> Iterator[tuple[int, ...]]:
    statement, graph = question.statement, subject.graph
    choice = statement.terminals or question.terminals
    if choice == "every":
        sizes = range(2, min(graph.n, statement.most_terminals or graph.n) + 1, 2)
        return chain.from_iterable(combinations(range(graph.n), size) for size in sizes)
    if choice is None and subject.terminals is not None:
        terminals: Sequence[int] = subject.terminals
    elif choice in (None, "all"):
        terminals = range(graph.n)
    elif choice == "odd":
        terminals = odd_vertices(graph, range(graph.m))
    else:
        terminals = sorted(set(graph.vertices(split_commas(choice or ""))))
    return iter([tuple(terminals)])


def _instance(statement: Statement, graph: Graph, terminals: tuple[int, ...]) -> GraphPacking:
    if statement.capacity is not None:
        graph = replace(graph, weights=(statement.capacity,) * graph.m)
    if statement.is_directed:
        return DijoinPacking(graph=graph, integral=True)
    return TJoinPacking(graph=graph, terminals=terminals, integral=True)


def _at_a_glance(statement: Statement, instance: GraphPacking) -> Finding | None:
    terminals = instance.terminals if isinstance(instance, TJoinPacking) else ()
    for objection in statement.objections:
        if reason := objection(instance.graph, terminals):
            return Finding(NOT_MET, reason)
    if not isinstance(instance, TJoinPacking):
        return None
    if not terminals or len(terminals) % 2:
        return Finding(NOT_MET, f"T must be even and not empty, and |T| = {len(terminals)}")
    if len(terminals) > (statement.most_terminals or len(terminals)):
        return Finding(NOT_MET, f"|T| = {len(terminals)}, above {statement.most_terminals}")
    answer = searching.by_matchings(instance)
    return None if answer is None else _witnessed(instance, answer, "perfect matching")


def _by_search(question: Question, instance: GraphPacking) -> Finding:
    statement, graph = question.statement, instance.graph
    effort = question.seconds * _EFFORT_PER_SECOND
    cut_problem = _cut_problem(instance)
    cut = built_in_solver(cut_problem.problem).prepare(cut_problem)()
    if not (verdict := check_answer(cut_problem, cut)):
        return Finding(UNDECIDED, f"the checker refused the lightest cut: {verdict.reason}")
    if cut.value is None or cut.solution is None:
        return Finding(NOT_MET, "it is strongly connected, so it has no dicut")
    tau, shore = int(cut.value), cut.solution["vertices"]
    edges = tau // (statement.capacity or 1)
    if statement.needs_r_graph and edges < degrees(graph)[0]:
        return Finding(NOT_MET, f"the odd set {braces(shore)} is left by {counted(edges, 'edge')}")
    if isinstance(instance, TJoinPacking):
        searched = searching.for_t_joins(instance, graph.vertices(shore), tau, effort)
    else:
        assert isinstance(instance, DijoinPacking)
        searched = searching.for_dijoins(instance, effort)
    if searched.full is not None:
        noun = "perfect matching" if statement.needs_r_graph else None
        return _witnessed(instance, searched.full, noun)
    if not searched.is_ruled_out:
        return Finding(UNDECIDED, "CP-SAT did not finish its search")
    if statement.excludes_petersen and (excuse := _petersen_excuse(graph, effort)):
        return excuse
    members = counted(tau, instance.member_noun)
    reason = f"the lightest cut holds {tau}, but CP-SAT finished its search without {members}"
    return Finding(COUNTEREXAMPLE, reason, {"instance": instance.to_dict()})


def _cut_problem(instance: GraphPacking) -> Instance:
    if isinstance(instance, TJoinPacking):
        return TCut(graph=instance.graph, terminals=instance.terminals)
    return Dicut(graph=instance.graph)


def _witnessed(instance: GraphPacking, answer: Answer, noun: str | None = None) -> Finding:
    """A whole packing that weighs as much as some cut is all that any statement asks for."""
    spelt = answer.to_dict()
    witness = {"status": "optimal"} | {
        key: spelt[key] for key in ("value", "solution", "certificate")
    }
    if not (verdict := check_answer(instance, witness)):
        return Finding(UNDECIDED, f"the checker refused the packing: {verdict.reason}")
    reason = f"{counted(spelt['value'], noun or instance.member_noun)}, checked"
    entry: dict[str, Any] = {"answer": witness}
    if isinstance(instance, TJoinPacking):
        entry["terminals"] = instance.graph.labelled(instance.terminals)
    return Finding(HOLDS, reason, {"witnesses": [entry]})


def _petersen_excuse(graph: Graph, effort: float) -> Finding | None:
    """Return None only if the graph is known to have no Petersen minor."""
    from tightcut._conjectures.petersen import petersen_minor

    sets, is_settled = petersen_minor(graph, effort)
    if sets is not None:
        evidence = {"branch_sets": list(map(graph.labelled, sets))}
        return Finding(NOT_MET, "it has a Petersen minor", evidence)
    reason = "the T-joins do not pack, but a Petersen minor was neither found nor ruled out"
    return None if is_settled else Finding(UNDECIDED, reason)
