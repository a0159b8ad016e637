"""Everything that a comparison of two runs finds."""

from collections.abc import Iterator

from tightcut._compare.answers import STANDING, is_fault, is_near_miss, place, worsened
from tightcut._compare.findings import Comparison, Group, Measure, Thresholds
from tightcut._compare.grouping import Readers, estimated, grouped
from tightcut._compare.growth import grown_counters, grown_memory
from tightcut._compare.pairing import Pair, Pairing, Run, pair_up
from tightcut._compare.speed import by_clock, by_effort, by_instructions
from tightcut.problems.errors import InputError
from tightcut.problems.wording import counted


def compare(old: Run, new: Run, thresholds: Thresholds) -> Comparison:
    pairing = pair_up(old, new)
    if not pairing.pairs:
        raise InputError(
            "the runs share no instance and solver; if the solver's name changed, pass --pair"
        )
    timeout = new.timeout if new.timeout == old.timeout else None
    near_misses = [pair for pair in pairing.pairs if is_near_miss(pair, timeout)]
    regressions = [
        f"{place(pair[1])}: {what}"
        for pair in pairing.pairs
        if not is_near_miss(pair, timeout)
        for what in worsened(pair)
    ]
    regressions += (
        f"{place(record)}: {record['outcome']}, and not in the old run: {record.get('reason')}"
        for record in filter(is_fault, pairing.added)
    )
    # Efforts are measured against a loop in Python, which another version runs at another speed.
    by_time = by_effort if old.python == new.python else by_clock
    readers: Readers = {"time": by_time, "instructions": by_instructions}
    timed = [pair for pair in pairing.pairs if _are_answers(pair) and not _are_two_modes(pair)]
    groups = grouped(timed, readers, thresholds)
    for group in groups:
        regressions += group.slowdowns()
        regressions += (f"{group.name}: {rise}" for rise in _rises(group, old, new))
    is_counted = bool(groups) and all(group.measure == "instructions" for group in groups)
    measure: Measure = "instructions" if is_counted else "time"
    return Comparison(
        kind="compare",
        old=old.name,
        new=new.name,
        results=len(pairing.pairs),
        groups=groups,
        measure=measure,
        overall=estimated(timed, readers).get(measure),
        thresholds=thresholds,
        regressions=regressions,
        warnings=[*_differences(old, new), *_gaps(pairing, near_misses, groups)],
    )


def _are_answers(pair: Pair) -> bool:
    return all(record["outcome"] in STANDING for record in pair)


def _are_two_modes(pair: Pair) -> bool:
    old, new = (record.get("kernels") for record in pair)
    return None not in (old, new) and old != new


def _rises(group: Group, old: Run, new: Run) -> Iterator[str]:
    pairs = [row.pair for row in group.rows]
    is_same_history = (
        old.records.keys() == new.records.keys()
        and all(before["solver"] == after["solver"] for before, after in pairs)
        and all(run.description.get("jobs") == 1 for run in (old, new))
        and not any("resumed" in run.description for run in (old, new))
    )
    yield from grown_counters(pairs)
    yield from grown_memory(pairs, group.thresholds.memory, is_same_history)


def _differences(old: Run, new: Run) -> Iterator[str]:
    if not (old.machines and new.machines):
        yield "a run does not say which machine made it, so times may not be comparable"
    elif old.machines != new.machines:
        yield f"the machines differ, so times may too: {_told(old.machines)}; {_told(new.machines)}"
    for aspect in ("versions", "other_versions", "limits", "jobs", "counted_by"):
        before, after = old.description.get(aspect), new.description.get(aspect)
        if old.description and new.description and before != after:
            if isinstance(before, dict) and isinstance(after, dict):
                changed = [key for key in before if before[key] != after.get(key, before[key])]
                before, after = (
                    {key: side.get(key) for key in changed} for side in (before, after)
                )
            if before != after:
                yield f"the runs' {aspect} differ: {_told(before)}; {_told(after)}"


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
        "compiled in one run and interpreted in the other, so not timed": [
            pair[1] for pair in pairs if _are_two_modes(pair)
        ],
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
            yield f"{counted(len(records), 'result')} {words}, such as {place(records[0])}"
    if unclear := [group.name for group in groups if group.verdict == "inconclusive"]:
        names = unclear[0] + (f" and {len(unclear) - 1} more" if len(unclear) > 1 else "")
        yield f"inconclusive for {names}: try --repeats 5, --instructions or `tightcut race`"
