"""How the end of a hunt is told, on the command line and in a failing test."""

import json
from collections.abc import Iterator

from tightcut._hunt.cases import MISSHAPEN
from tightcut._hunt.pursuit import Catch
from tightcut._hunt.report import Report
from tightcut._outside.answer import ReferenceAnswer
from tightcut.problems.graph import printable
from tightcut.problems.instance import GraphInstance, Instance
from tightcut.problems.numbers import spell
from tightcut.problems.wording import counted

_LONGEST_INSTANCE = 2000
_MOST_REASONS = 6
_CAVEATS = {
    "reference": "of these only match the problem's reference, which is no proof",
    "searched": "of these are best by an exhaustive search, with no certificate",
    "open": "of these are feasible, but not known to be best",
}
_ASIDES = {
    "unsupported": "outside the solver's range",
    "unchecked": "could not be judged",
    "timeout": "too slow, but not hung",
}


def catch_lines(catch: Catch, *, in_full: bool) -> Iterator[str]:
    first, smallest = catch.first.instance, catch.smallest.instance
    yield printable(f"{catch.smallest.outcome}: {catch.smallest.reason}")
    shrunk = "shrunk" if catch.is_minimal else "partly shrunk"
    found = printable(first.name or "the instance")
    result = "" if catch.first.manner == MISSHAPEN else f", {shrunk} to {size_words(smallest)}"
    yield f"found on {found} ({size_words(first)}){result}:"
    text = json.dumps({k: v for k, v in smallest.to_dict().items() if k not in ("format", "name")})
    yield f"  {text}" if in_full or len(text) <= _LONGEST_INSTANCE else "  (too long to show)"
    if catch.answer is not None:
        value = "" if catch.answer.value is None else f", value {spell(catch.answer.value)}"
        source = "the reference's" if isinstance(catch.answer, ReferenceAnswer) else "the proved"
        yield f"{source} answer: {catch.answer.status}{value}"
    if not catch.recurs:
        yield "it did not fail so when tried afresh: the solver is random, or keeps state"


def failure_lines(report: Report, *, in_full: bool) -> Iterator[str]:
    """Tell every kind of failure that was caught."""
    for number, catch in enumerate(report.catches, 1):
        if len(report.catches) > 1 or catch.times > 1:
            yield "\n" * (number > 1) + f"failure {number}, on {counted(catch.times, 'instance')}:"
        yield from catch_lines(catch, in_full=in_full)


def tally_lines(report: Report) -> Iterator[str]:
    verified, (n, m) = report.outcomes["verified"], (report.largest[key] for key in "nm")
    tally = f"{counted(verified, 'instance')} verified, up to n = {n} and m = {m}"
    if report.catches:
        yield f"{counted(len(report.catches), 'kind')} of failure; {tally}"
    elif report.is_conclusive:
        yield f"no failure: {tally}"
    elif report.our_fault is not None:
        yield printable(f"inconclusive: {report.our_fault}")
    elif verified:
        yield f"inconclusive: only {verified} of {report.outcomes.total()} instances were judged"
    else:
        yield "inconclusive: no answer was verified"
    yield from (f"{count:>7} {_CAVEATS[caveat]}" for caveat, count in report.caveats.items())
    asides = report.asides.most_common()
    for (outcome, reason), count in asides[:_MOST_REASONS]:
        yield printable(f"{count:>7} {_ASIDES[outcome]}: {reason}")
    if rest := sum(count for _, count in asides[_MOST_REASONS:]):
        yield f"{rest:>7} not judged for other reasons"


def size_words(instance: Instance) -> str:
    if not isinstance(instance, GraphInstance):
        return ", ".join(f"{key} = {size}" for key, size in instance.dimensions().items())
    graph = instance.graph
    vertices = counted(graph.n, "vertex", "vertices")
    return f"{vertices} and {counted(graph.m, 'arc' if graph.directed else 'edge')}"
