"""Flows and cuts as libraries return them: with no dual, and in their own shapes."""

import networkx as nx
import pytest

import tightcut
from support import edges
from tightcut._judging import assess_here

PIPES = {
    "problem": "max-flow",
    "arcs": edges("s>a:3 s>b:2 a>b:5 a>t:1 b>t:3"),
    "source": "s",
    "sink": "t",
}
GREATEST, SMALLER, LEAKY = [2, 2, 1, 1, 3], [1, 2, 0, 1, 2], [2, 2, 0, 1, 3]
LEAST, LARGER = ["s", "a", "b"], ["s"]


def outcome(instance, reply):
    instance = tightcut.load(instance)
    return assess_here(instance, tightcut.solve(instance, lambda _: reply)).outcome


@pytest.mark.parametrize("solution", [{"flow": GREATEST}, {"vertices": LEAST}])
def test_a_flow_or_a_cut_alone_is_verified(solution):
    assert outcome(PIPES, {"value": 4, "solution": solution}) == "verified"
    assert outcome(PIPES, {"solution": solution}) == "verified"
    both = {"flow": GREATEST, "vertices": LEAST}
    assert outcome(PIPES, {"value": 4, "solution": both}) == "verified"


@pytest.mark.parametrize("value", [None, 3, 4, 5])
@pytest.mark.parametrize(
    "solution",
    [
        {"flow": SMALLER},
        {"flow": LEAKY},
        {"vertices": LARGER},
        {"vertices": ["t"]},
        {"flow": GREATEST, "vertices": LARGER},
        {"flow": SMALLER, "vertices": LEAST},
    ],
)
def test_no_value_saves_a_wrong_flow_or_cut(solution, value):
    reply = {"solution": solution} | ({} if value is None else {"value": value})
    assert outcome(PIPES, reply) == "wrong"


def test_two_cuts_do_not_prove_each_other():
    cut = {"vertices": LARGER}
    answer = {"status": "optimal", "value": 5, "solution": cut, "certificate": cut}
    assert tightcut.check(PIPES, answer).kind == "unproved"
    assert outcome(PIPES, answer) == "wrong"


def test_a_cut_alone_is_held_against_the_proved_value():
    ring = {"problem": "min-cut", "edges": edges("a-b:9 b-c:1 c-d:9 d-a:2")}
    assert outcome(ring, {"value": 3, "solution": ({"c", "d"}, {"a", "b"})}) == "verified"
    assert outcome(ring, {"value": 3, "solution": ["b"]}) == "wrong"
    assert outcome(ring, {"value": 10, "solution": ["b"]}) == "wrong"
    assert outcome(ring, {"value": 0, "solution": []}) == "wrong"


@pytest.mark.parametrize("keys", [(0, 1), (1, 2), ("0", "1")])
def test_a_multigraphs_amounts_are_not_moved_to_better_arcs(keys):
    arcs = [["b", "a", 1, 1], ["a", "b", 5, 7], ["a", "b", 3, 1]]
    instance = {"problem": "min-cost-flow", "arcs": arcs, "supplies": {"a": 4, "b": -4}}
    for amounts, expected in (((1, 3), "verified"), ((4, 0), "wrong"), ((0, 4), "wrong")):
        flow = {"a": {"b": dict(zip(keys, amounts, strict=True))}}
        assert outcome(instance, {"solution": {"flow": flow}}) == expected


def test_the_simplex_of_networkx_on_a_multigraph_is_verified():
    for seed in range(5):
        instance = tightcut.generate("min-cost-flow", "layered", 16, seed)
        graph = nx.MultiDiGraph()
        graph.add_nodes_from((v, {"demand": -supply}) for v, supply in instance.supplies.items())
        for u, v, capacity, cost in instance.to_dict()["arcs"]:
            graph.add_edge(u, v, capacity=capacity, weight=cost)
        value, flow = nx.network_simplex(graph)
        assert outcome(instance, {"value": value, "solution": {"flow": flow}}) == "verified"


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("maxflow", "max-flow"),
        ("mst", "spanning-tree"),
        ("global-min-cut", "min-cut"),
        ("negative-cycle", "negative-circuit"),
        ("min_cost_flow", "min-cost-flow"),
        ("dijkstra", "shortest-paths"),
        ("minimum-mean-cycle", "min-mean-cycle"),
        ("minimum-spanning-arborescence", "arborescence"),
    ],
)
def test_a_near_miss_suggests_the_problem(typed, meant):
    with pytest.raises(tightcut.InputError, match=f"did you mean '?{meant}"):
        tightcut.load({"problem": typed, "arcs": []})
