"""The Python adapters hand back solutions that the checker accepts, and hide no wrong one."""

from functools import cache

import pytest

import tightcut
from support import many
from tightcut._hunt.tiny import TinyDraws
from tightcut._judging import assess, examine
from tightcut.solvers.libraries import _common, library, library_names
from tightcut.solvers.libraries._ranges import CONSERVATIVE

NAMES = [name for name in library_names() if library(name).suffix == ".py"]
UNSAFE = "networkit.distance.DynBFS"
"""It can write out of bounds on an ordinary instance, so only its script is tested."""
CALLS = [call for name in NAMES for call in library(name).calls if call.name != UNSAFE]


@cache
def ordinary_cases(problem, declaration):
    """Small integers and no weight of 0, and neither loops nor parallel edges."""
    draws, cases = TinyDraws(problem, 0, declaration), []
    for _ in range(2000):
        case = draws.draw()
        if case and case.excess is None and is_ordinary(case.instance):
            cases.append(case)
            if len(cases) == many(3, 30):
                break
    return cases


def is_ordinary(instance):
    graph = instance.graph
    pairs = {frozenset(ends) for ends in zip(graph.tails, graph.heads, strict=True)}
    has_no_zero = all(graph.weights) or instance.problem == "arborescence"  # branchings need them
    is_simple = len(pairs) == graph.m >= 3 and all(len(pair) == 2 for pair in pairs)
    return is_simple and has_no_zero and all(x in range(-100, 101) for x in instance.amounts())


@pytest.mark.parametrize("call", CALLS, ids=lambda call: f"{call.name}-{call.problem}")
def test_an_adapter_agrees_with_us_on_ordinary_instances(call):
    """Two in three will do, so that a library's own fault fails no test of ours."""
    if library(call.library).version() is None:
        pytest.skip(f"{call.library} is not installed")
    cases, reasons = ordinary_cases(call.problem, call.declaration), []
    assert cases
    for case in cases:
        try:
            answer = tightcut.solve(case.instance, call.name)
        except AttributeError as error:
            if f"'{call.function.rpartition('.')[2]}'" not in str(error):
                raise
            pytest.skip(f"this version of {call.library} has no {call.function}")
        judgement = assess(answer, lambda a, c=case: examine(c.instance, a), lambda c=case: c.proof)
        reasons += [judgement.reason] * (judgement.outcome != "verified")
    assert 3 * len(reasons) <= len(cases), reasons


TRIANGLE = {"vertices": [0, 1, 2], "arcs": [[0, 1, 1], [1, 2, 1], [0, 2, 5]], "sources": [0]}


@pytest.mark.parametrize("path", [[0, 2, 1], [1, 2, 1], [0, 2], [0]])
def test_what_is_no_path_to_its_target_is_called_wrong(path):
    with pytest.raises(AssertionError, match="wrong answer"):
        _common.along_paths(TRIANGLE, {0: {1: path}})


def test_one_long_path_among_the_shortest_is_not_hidden():
    paths = _common.longest_of(TRIANGLE, [[0, 1], [0, 2], [0, 1, 2]])
    assert _common.along_paths(TRIANGLE, {0: paths})["value"] == 6


def test_lengths_are_made_conservative_by_changing_only_signs_on_negative_circuits():
    digraph = {"vertices": [0, 1, 2], "arcs": [[0, 1, -3], [1, 0, 2], [1, 2, -7], [2, 2, -1]]}
    assert not CONSERVATIVE["where"](digraph)
    assert CONSERVATIVE["fit"](digraph)["arcs"] == [[0, 1, 3], [1, 0, 2], [1, 2, -7], [2, 2, 1]]
    assert CONSERVATIVE["where"]({"arcs": [[0, 1, -0.1], [1, 2, -0.2], [2, 0, 0.3]]})
