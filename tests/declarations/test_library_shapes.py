"""Solutions in the shapes that libraries return."""

import math

import networkx as nx
import numpy as np
import pytest

import tightcut
from support import edges
from tightcut._judging import assess_here

JOIN = {"problem": "t-join", "edges": edges("a-b:5 a-b:1 b-c:2 a-c:9"), "terminals": ["a", "c"]}
MATCHING = {"problem": "perfect-matching", "edges": edges("a-b:1 c-d:2 a-c:5 b-d:5")}
CUT = {"problem": "min-cut", "edges": [[0, 1, 5], [1, 2, 1], [2, 3, 5]]}
ROUTE = {"problem": "postman", "edges": edges("a-b:1 a-b:4 a-b:2"), "start": "a"}
ENDS = {"problem": "max-flow", "source": "s", "sink": "t"}
FLOW = ENDS | {"arcs": edges("s>a:2 s>a:3 a>t:4")}
TWO_WAY = ENDS | {"edges": edges("a-s:2 s-a:3 t-a:4")}
COSTS = {
    "problem": "min-cost-flow",
    "arcs": [["s", "t", 5, 9, 1], ["s", "t", 2, 1], ["s", "t", "inf", 4]],
    "supplies": {"s": 6, "t": -6},
}
PATHS = {"problem": "shortest-paths", "vertices": [0, 1, 2], "arcs": [[0, 1, 4]], "sources": [0]}
PACKING = ENDS | {"problem": "path-packing", "arcs": edges("s>t:1 s>t:2")}


def judged(fields, value, solution):
    instance = tightcut.load(fields)
    answer = tightcut.solve(instance, lambda _: {"value": value, "solution": solution})
    return answer, assess_here(instance, answer)


@pytest.mark.parametrize(
    ("fields", "value", "solution"),
    [
        (JOIN, 3, {"edges": [("b", "a"), ("c", "b")]}),
        (JOIN, 3, {("a", "b"), ("b", "c")}),
        (JOIN, 3, [("a", "b", 1), ("b", "c", {"weight": 2})]),
        (JOIN, 3, np.array([False, True, True, False])),
        (JOIN, 3, nx.path_graph("abc")),
        (JOIN, 3, nx.path_graph("abc").edges),
        (MATCHING, 3, {"a": "b", "b": "a", "c": "d", "d": "c"}),
        (CUT, 1, {"vertices": {0, 1}}),
        (CUT, 1, np.array([True, True, False, False])),
        (CUT, 1, [0, 0, 1, 1]),
        (CUT, 1, ({0, 1}, {2, 3})),
        (CUT, 1, {0: True, 1: True, 2: False}),
        (ROUTE, 8, {"start": "a", "edges": list("ababa")}),
        (FLOW, 4, {"flow": {"s": {"a": 4}, "a": {"t": 4}, "t": {}}}),
        (
            FLOW,
            4,
            {"flow": {("s", "a"): 4.0, ("a", "s"): -4.0, ("a", "t"): 4}, "vertices": {*"sa"}},
        ),
        (FLOW, 4, {"flow": {0: 1, 1: 3, 2: 4}}),
        (TWO_WAY, 4, {"s": {"a": 5}, "a": {"s": 1, "t": 4}, "t": {"a": 0}}),
        (COSTS, 23, {"s": {"t": {0: 1, 1: 2, 2: 3}}}),
        (PATHS, 4, {"distances": {0: 0, 1: 4}}),
        (PATHS, 4, {"distances": {0: {0: 0, 1: 4}}, "predecessors": {0: [], 1: [0]}}),
        (PATHS, 4, {"distances": np.array([0, 4, math.inf]), "predecessors": [-9999, 0, -9999]}),
        (PATHS, 4, {"predecessors": [[0, 0, 2]]}),
    ],
)
def test_a_right_solution_is_verified_in_any_shape(fields, value, solution):
    answer, judgement = judged(fields, value, solution)
    assert judgement.outcome == "verified", judgement.reason
    assert answer.solution


@pytest.mark.parametrize(
    ("fields", "value", "solution", "reason"),
    [
        (JOIN, 3, [("a", "b", 5), ("b", "c", 2)], "length 7"),
        (JOIN, 3, [("a", "b"), ("b", "z")], "unknown vertex"),
        (MATCHING, 3, [("a", "d"), ("b", "c")], "no edge between a and d"),
        (MATCHING, 3, [("a", "b"), ("b", "a"), ("c", "d")], "twice"),
        (CUT, 1, [1, 0, 0, 0], "5"),
        (CUT, 1, ({0, 1}, {2}), "each vertex once"),
        (FLOW, 4, {"s": {"a": 6}, "a": {"t": 4}}, "at most 3"),
        (FLOW, 4, {"s": {"t": 4}}, "no arc from s to t"),
        (PATHS, 4, {"distances": {0: 1, 1: 3}}, ""),
        (PATHS, 4, {"distances": [0, 4, 0]}, ""),
    ],
)
def test_a_wrong_solution_is_the_librarys_fault_in_any_shape(fields, value, solution, reason):
    answer, judgement = judged(fields, value, solution)
    assert judgement.outcome == "wrong"
    assert reason in judgement.reason
    assert not answer.is_misshapen


@pytest.mark.parametrize(
    ("fields", "solution", "expected"),
    [
        (JOIN, {"join": [1, 2]}, "'edges', a list of edges"),
        (JOIN, {"edges": 3}, "expected a list of edges"),
        (JOIN, [("a", "b", "c", "d")], "expected a list of edges"),
        (FLOW, {"flow": [4, 4]}, "each of 3 edges"),
        (ROUTE, [0, 1, 2, 0], "'start', a vertex"),
        (PACKING, [{"weight": 3, "members": [("s", "t")]}], "ambiguous"),
    ],
)
def test_a_wrong_shape_is_the_adapters_mistake(fields, solution, expected):
    answer, judgement = judged(fields, 3, solution)
    assert answer.is_misshapen
    assert judgement.outcome != "verified"
    assert "the adapter's mistake" in judgement.reason
    assert expected in judgement.reason
