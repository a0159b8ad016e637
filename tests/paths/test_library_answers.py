"""Paths and trees as libraries return them: with no dual, in their own shapes, and in doubles."""

from fractions import Fraction

import networkx as nx
import pytest

import tightcut
from support import edges, proved
from tightcut._judging import assess_here


def judged(instance, reply):
    instance = tightcut.load(instance)
    return assess_here(instance, tightcut.solve(instance, lambda _: reply))


def from_a(text):
    return {"problem": "shortest-paths", "arcs": edges(text), "sources": ["a"]}


def test_two_wrong_distances_with_the_right_sum():
    instance = from_a("a>b:2 a>c:5")
    assert (
        judged(instance, {"value": 7, "solution": {"distances": [0, 2, 5]}}).outcome == "verified"
    )
    outcome, reason = judged(instance, {"value": 7, "solution": {"distances": [0, 3, 4]}})
    assert outcome == "wrong"
    assert "b is said to be at distance 3" in reason


@pytest.mark.parametrize(
    ("row", "fault"),
    [
        ([None, "c", "b"], "run in a circuit"),
        ([None, "a", "a"], "c has the predecessor a, but no arc leads from there"),
        ([None, None, "b"], "lead back to b, which has none"),
        (["b", "a", "b"], "the source itself has the predecessor b"),
    ],
)
def test_predecessors_that_are_no_tree_although_every_arc_is_tight(row, fault):
    instance = from_a("a>b:0 b>c:0 c>b:0 b>a:0")
    answer = {"status": "optimal", "value": 0, "solution": {"predecessors": [row]}}
    assert fault in tightcut.check(instance, answer).reason


def test_a_predecessor_stands_for_the_shortest_parallel_arc():
    answer = {"status": "optimal", "value": 3, "solution": {"predecessors": [[None, "a", "b"]]}}
    assert tightcut.check(from_a("a>b:5 a>b:1 a>b:3 b>c:1"), answer)


@pytest.mark.parametrize("weights", ["uniform", "decimals", "doubles"])
@pytest.mark.parametrize("parts", [["distances"], ["predecessors"], ["distances", "predecessors"]])
def test_networkx_in_doubles_is_verified(weights, parts):
    for seed in range(3):
        instance = tightcut.generate("shortest-paths", "non-negative", 40, seed, weights)
        graph = nx.MultiDiGraph()
        graph.add_weighted_edges_from((u, v, float(w)) for u, v, w in instance.graph.edges())
        before, distance = nx.dijkstra_predecessor_and_distance(graph, 0)
        found = {"distances": {0: distance}, "predecessors": {0: before}}
        reply = {"value": sum(distance.values()), "solution": {part: found[part] for part in parts}}
        assert judged(instance, reply).outcome == "verified"
        if "distances" in parts:
            distance[1] += 1e-4 * distance[1]
            distance[2] -= 1e-4 * distance[1]
            assert judged(instance, reply).outcome == "wrong"


def test_a_tree_that_only_rounding_makes_longer_is_not_called_wrong():
    instance = from_a("a>b:0.1 b>c:0.2 a>c:0.30000000000000004")
    reply = {"value": 0.1 + 0.30000000000000004, "solution": {"predecessors": [None, "a", "a"]}}
    assert judged(instance, reply).outcome == "verified"
    assert judged(from_a("a>b:0.1 b>c:0.2 a>c:0.3000001"), reply).outcome == "wrong"


def test_a_negative_circuit_is_checked_in_either_problem():
    rows = edges("3>2:0 1>2:1 2>3:0 3>1:-2 2>0:1 0>3:-2")
    negative, zero = [("3", "1"), ("1", "2"), ("2", "3")], [("3", "2"), ("2", "3")]
    for circuit, outcome in ((negative, "verified"), (zero, "wrong")):
        paths = {"problem": "shortest-paths", "arcs": rows, "sources": ["0"]}
        reply = {"status": "unbounded", "solution": {"arcs": circuit}}
        assert judged(paths, reply).outcome == outcome
        circuits = {"problem": "negative-circuit", "arcs": rows}
        assert judged(circuits, {"solution": circuit}).outcome == outcome


def test_inputs_on_which_libraries_have_failed():
    mean = {"problem": "min-mean-cycle", "arcs": edges("1>3 5>4 0>1 3>5 2>0 0>2 4>2:-1")}
    tree = {"problem": "arborescence", "arcs": edges("0>2 4>3 0>1 3>0 0>3:-1 1>0:-1")}
    paths = {"problem": "shortest-paths", "arcs": edges("2>0:0.3 1>2:-1.0")}
    for instance, value in ((mean, Fraction(2, 3)), (tree, 4), (paths, Fraction(-7, 5))):
        assert proved(instance).value == value
        assert judged(instance, None).outcome == "wrong"


def test_a_tree_without_a_dual_is_held_against_the_proved_value():
    instance = {"problem": "spanning-tree", "edges": edges("a-b:1 b-c:2 a-c:3 d-e:-1")}
    best, other = [("b", "a"), ("b", "c"), ("d", "e")], [("a", "b"), ("a", "c"), ("d", "e")]
    assert judged(instance, {"value": 2, "solution": best}).outcome == "verified"
    assert judged(instance, {"value": 3, "solution": other}).outcome == "wrong"
    assert judged(instance, {"value": 2, "solution": other}).outcome == "wrong"
