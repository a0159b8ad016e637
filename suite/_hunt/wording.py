"""How the end of a hunt is told, on the command line and in a failing test."""

import json
from collections.abc import Iterator

from tightcut._hunt.hunt import Catch, Report
from tightcut.problems.graph import printable
from tightcut.problems.instance import GraphInstance, Instance
from tightcut.problems.numbers import spell
from tightcut.problems.wording import counted

_LONGEST_INSTANCE = 2000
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
    yield f"found on {found} ({_size(first)}), {shrunk} to {_size(smallest)}:"
    text = json.dumps({k: v for k, v in smallest.to_dict().items() if k not in ("format", "name")})
    yield f"  {text}" if in_full or len(text) <= _LONGEST_INSTANCE else "  (too long to show)"
    if catch.answer is not None:
        value = "" if catch.answer.value is None else f", value {spell(catch.answer.value)}"
        yield f"the proved answer: {catch.answer.status}{value}"
    if not catch.recurs:
        yield "it did not fail so when tried afresh: the solver is random, or keeps state"


def tally_lines(report: Report) -> Iterator[str]:
    if verified := report.outcomes["verified"]:
        n, m = report.largest["n"], report.largest["m"]
        yield f"no failure: {counted(verified, 'instance')} verified, up to n = {n} and m = {m}"
    for outcome, words in _ASIDES.items():
        if report.outcomes[outcome]:
            yield printable(
                f"{report.outcomes[outcome]} {words}; the last: {report.reasons[outcome]}"
            )


def _size(instance: Instance) -> str:
    if not isinstance(instance, GraphInstance):
        return ", ".join(f"{key} = {size}" for key, size in instance.dimensions().items())
    graph = instance.graph
    vertices = counted(graph.n, "vertex", "vertices")
    return f"{vertices} and {counted(graph.m, 'arc' if graph.directed else 'edge')}"
