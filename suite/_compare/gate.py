"""Everything that a comparison finds."""

from collections.abc import Iterator
from dataclasses import dataclass

from tightcut._compare.answers import is_fault, is_near_miss, worsened
from tightcut._compare.pairing import Pair, Pairing, Record, Run, pair_up
from tightcut._compare.speed import Group, grouped, slowdowns
from tightcut.problems.errors import InputError
from tightcut.problems.wording import counted


@dataclass(frozen=True)
class Comparison:
    pairs: int
    groups: list[Group]
    regressions: list[str]
    warnings: list[str]


def compare(old: Run, new: Run, threshold: float) -> Comparison:
    pairing = pair_up(old, new)
    if not pairing.pairs:
        raise InputError(
            "the runs share no instance and solver; if the solver's name changed, pass --pair"
        )
    timeout = new.timeout if new.timeout == old.timeout else None
    near_misses = [pair for pair in pairing.pairs if is_near_miss(pair, timeout)]
    groups = grouped(pairing.pairs)
    regressions = [
        f"{_place(pair[1])}: {what}"
        for pair in pairing.pairs
        if not is_near_miss(pair, timeout)
        for what in worsened(pair)
    ]
    regressions += (
        f"{_place(record)}: {record['outcome']}, and not in the old run: {record.get('reason')}"
        for record in filter(is_fault, pairing.added)
    )
    regressions += slowdowns(groups, threshold)
    warnings = [*_differences(old, new), *_gaps(pairing, near_misses, groups)]
    return Comparison(len(pairing.pairs), groups, regressions, warnings)


def _place(record: Record) -> str:
    return f"{record['solver']} on {record['problem']} {record['instance']}"


def _differences(old: Run, new: Run) -> Iterator[str]:
    if not (old.machines and new.machines):
        yield "a run does not say which machine made it, so times may not be comparable"
    elif old.machines != new.machines:
        yield f"the machines differ, so times may too: {_told(old.machines)}; {_told(new.machines)}"
    for aspect in ("versions", "limits", "jobs"):
        before, after = old.description.get(aspect), new.description.get(aspect)
        if old.description and new.description and before != after:
            if isinstance(before, dict) and isinstance(after, dict):
                changed = [key for key in before | after if before.get(key) != after.get(key)]
                before, after = (
                    {key: side.get(key) for key in changed} for side in (before, after)
                )
            yield f"the {aspect} differ: {_told(before)}; {_told(after)}"


def _told(facts: object) -> str:
    if isinstance(facts, list):
        return " and ".join(map(_told, facts))
    if isinstance(facts, dict):
        return ", ".join(f"{name} {fact}" for name, fact in facts.items())
    return str(facts)


def _gaps(pairing: Pairing, near_misses: list[Pair], groups: list[Group]) -> Iterator[str]:
    """What the gate lets pass, but its reader should know."""
    pairs = pairing.pairs
    tallies = {
        "in the old run only": pairing.missing,
        "in the new run only, or on an instance that has changed": pairing.added,
        "timed out, having taken over half the limit before": [new for _, new in near_misses],
        "failing as before": [
            new for old, new in pairs if is_fault(new) and old["outcome"] == new["outcome"]
        ],
        "verified before, but now unsupported or unchecked": [
            new
            for old, new in pairs
            if old["outcome"] == "verified" and new["outcome"] in ("unsupported", "unchecked")
        ],
    }
    for words, records in tallies.items():
        if records:
            yield f"{counted(len(records), 'result')} {words}, such as {_place(records[0])}"
    if thin := [group.name for group in groups if not group.is_testable]:
        yield f"too few times to see a small slowdown of {', '.join(thin)}; run with --repeats 5"
