"""How `solve` and `check` reach their verdict, and word it."""

from argparse import ArgumentParser, Namespace
from dataclasses import dataclass
from typing import Any

from tightcut._judging import Judgement, assess_here, examine, judge
from tightcut.problems.formats.notes import caveats
from tightcut.problems.graph import printable
from tightcut.problems.instance import GraphInstance, Instance
from tightcut.problems.numbers import spell
from tightcut.problems.wording import counted


def add_verdict_options(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--lp", action="store_true", help="also hold the answer against an OR-Tools LP")
    add(
        "--strict",
        action="store_true",
        help="also fail if a packing is not known to be the largest, or --lp has no opinion",
    )


@dataclass(frozen=True)
class Ruling:
    judgement: Judgement
    lines: list[str]
    passes: bool

    @property
    def exit_status(self) -> int:
        """As in a run, tightcut's own failure is 2, so that 1 never blames an answer for it."""
        return 0 if self.passes else 2 if self.judgement.our_fault else 1

    @property
    def is_verified(self) -> bool:
        return self.judgement.outcome == "verified"


def rule(instance: Instance, answer: Any, arguments: Namespace, *, may_solve: bool) -> Ruling:
    if may_solve:
        judgement = assess_here(instance, answer)
    else:
        judgement = judge(examine(instance, answer), None)
    lines = [_conclusion(instance, judgement, may_solve=may_solve)]
    passes = judgement.outcome == "verified" and not (arguments.strict and judgement.gap == "open")
    if arguments.lp and judgement.finding.status:
        opinion, line = _second_opinion(instance, judgement)
        passes &= opinion == "agrees" or (opinion == "skipped" and not arguments.strict)
        lines.append(line)
    return Ruling(judgement, list(map(printable, lines)), passes)


def headline(instance: Instance, judgement: Judgement, suffix: str = "") -> list[str]:
    """Return the answer's own claim, and whatever the reader assumed that changes its meaning."""
    status, value = judgement.finding.status, judgement.finding.value
    claim = printable(status or "no answer")
    if judgement.said is not None:
        claim += f", value {judgement.said!r}"
    elif value is not None:
        claim += f", value {spell(value)}"
    return [f"{instance.problem}: {claim}{suffix}", *map(printable, caveats(instance.notes))]


def size_read(instance: Instance) -> str:
    if not isinstance(instance, GraphInstance):
        return ""
    graph = instance.graph
    vertices = "1 vertex" if graph.n == 1 else f"{graph.n} vertices"
    return f" on {vertices} and {counted(graph.m, 'arc' if graph.directed else 'edge')}"


def _conclusion(instance: Instance, judgement: Judgement, *, may_solve: bool) -> str:
    verdict = judgement.finding.verdict
    if judgement.outcome == "verified":
        line = f"verified: {_grounds(instance, judgement, may_solve=may_solve)}"
    elif verdict.kind == "unproved" and not may_solve:
        line = f"{verdict}; --solve compares it with a proved answer"
    else:
        word = "unchecked" if judgement.outcome == "unchecked" else "rejected"
        line = f"{word}: {judgement.reason}"
    if judgement.is_rounding:
        line += "; rounding in doubles can explain that"
    if judgement.tolerance is not None:
        line += f" (floats read with tolerance {judgement.tolerance:g})"
    return line


def _grounds(instance: Instance, judgement: Judgement, *, may_solve: bool) -> str:
    finding = judgement.finding
    if judgement.rests_on:
        return "it matches the problem's reference solver, which is no proof"
    if judgement.gap == "searched":
        return "an exhaustive search finds no larger packing, though no certificate shows that"
    if judgement.gap == "open":
        hint = "" if may_solve else "; --solve looks for a larger one"
        return f"such a packing exists, but it is not proved to be the largest{hint}"
    if finding.verdict and instance.declaration.test is not None:
        return "it passes the problem's own tests"
    is_rounded = judgement.said is not None and finding.value is not None
    value = f", with the value {spell(finding.value or 0)}" if is_rounded else ""
    if finding.verdict:
        return f"the proof holds in exact arithmetic{value}"
    return f"it matches the proved answer of the default solver{value}"


def _second_opinion(instance: Instance, judgement: Judgement) -> tuple[str, str]:
    from tightcut._judging.second_opinion import ask_lp, lp_fields

    fields = lp_fields(ask_lp(instance), judgement.finding)
    if fields["lp"] != "agrees":
        heading = "the LP is skipped" if fields["lp"] == "skipped" else "the LP disagrees"
        return fields["lp"], f"{heading}: {fields['lp_reason'].replace('the LP finds', 'it finds')}"
    within = f", to within {fields['lp_precision']}" if fields["lp_precision"] else ""
    return "agrees", f"the LP agrees{within}"
