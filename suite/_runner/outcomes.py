"""What a run's records mean when they are taken together, and its exit status."""

from collections.abc import Iterator, Sequence
from typing import Any

from tightcut.problems.graph import printable
from tightcut.problems.numbers import ANSWER_DIGITS, Number, read_number, spell

Record = dict[str, Any]

LIMITS = ("timeout", "memory")
_GROUNDS = {
    ("gap", "searched"): "best by exhaustive search, but no certificate proves it",
    ("gap", "open"): "a valid packing, but the gap to its bound is open",
    ("rests_on", "reference"): "a match with the problem's reference solver, which is no proof",
}


def fails(record: Record) -> bool:
    """A time-out or a refusal is a fact about a solver; these are faults."""
    return record["outcome"] in ("wrong", "crash") or record["lp"] == "disagrees"


def is_our_fault(record: Record) -> bool:
    """Whether tightcut's failure kept it from a verdict. A fault that was found stands anyway."""
    return "our_fault" in record and not fails(record)


def with_gaps_settled(records: Sequence[Record]) -> list[Record]:
    """Fail each packing that nothing proved best, if another solver has verified a larger one."""
    doubted = {_instance(record) for record in records if record.get("gap")}
    best: dict[tuple[str, str], Number] = {}
    for record in records:
        if _instance(record) in doubted and record["outcome"] == "verified":
            best[_instance(record)] = max(best.get(_instance(record), 0), _value(record))

    def settled(record: Record) -> Record:
        most = best.get(_instance(record))
        if not record.get("gap") or most is None or _value(record) >= most:
            return record
        claim = f"{record['status']} with value {record['value']}"
        reason = f"it claims {claim}, but a checked solution has value {spell(most)}"
        kept = {name: field for name, field in record.items() if name != "gap"}
        return kept | {"outcome": "wrong", "reason": reason}

    return list(map(settled, records))


def caveats(records: Sequence[Record]) -> Iterator[str]:
    """Count the verified results that no certificate proves optimal, by what they do rest on."""
    verified = [record for record in records if record["outcome"] == "verified"]
    for (name, ground), words in _GROUNDS.items():
        if count := sum(record.get(name) == ground for record in verified):
            yield f"{count} of the verified: {words}"


def is_worth_retrying(record: Record) -> bool:
    return fails(record) or is_our_fault(record) or _falls_short(record)


def exit_status(records: Sequence[Record], is_strict: bool) -> int:
    if any(map(fails, records)):
        return 1
    if is_strict and any(_falls_short(each) and not is_our_fault(each) for each in records):
        return 1
    return 2 if any(map(is_our_fault, records)) else 0


def closing_words(records: Sequence[Record], is_strict: bool) -> Iterator[str]:
    """Explain an exit status that no wrong answer or crash explains."""
    ours = list(filter(is_our_fault, records))
    if ours:
        yield f"judging failed on {len(ours)} of them, which --resume will make again:"
        yield f"  {_place(ours[0])}: {printable(str(ours[0]['our_fault']))}"
    short = [r for r in records if _falls_short(r) and not fails(r) and not is_our_fault(r)]
    if is_strict and short:
        yield f"--strict fails {len(short)} of them, such as:"
        reason = printable(str(short[0].get("reason")))
        yield f"  {_place(short[0])}: {short[0]['outcome']}: {reason}"


def _instance(record: Record) -> tuple[str, str]:
    return record["problem"], record["instance"]


def _value(record: Record) -> Number:
    return read_number(record.get("value") or 0, ANSWER_DIGITS)


def _falls_short(record: Record) -> bool:
    return record["outcome"] not in ("verified", "unsupported")


def _place(record: Record) -> str:
    return printable(f"{record['solver']} on {record['problem']} {record['instance']}")
