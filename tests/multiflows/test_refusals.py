"""Instances outside the theorems are refused with a witness, and bad ones with their place."""

from collections import Counter
from fractions import Fraction
from itertools import combinations

import networkx as nx
import pytest

import tightcut
from support import certifying, edges
from tightcut.certificates.lp._estimate import estimate
from tightcut.problems.graph import Graph
from tightcut.solvers.multiflows.stable_sets import maximal_stable_sets, two_partitions

PENTAGON = "0-2 2-4 4-1 1-3 3-0", "01234", "01 12 23 34 40"


def instance(problem, text, terminals, pairs=None, **fields):
    if pairs is not None:
        fields["demand_edges"] = [list(pair) for pair in pairs.split()]
    return {"problem": problem, "edges": edges(text), "terminals": list(terminals), **fields}


def refusal(fields):
    """Return the refusal, which must be the same from every solver."""
    errors = []
    for solver in certifying(fields["problem"]):
        with pytest.raises(tightcut.Unsupported) as caught:
            tightcut.solve(fields, solver)
        errors.append((str(caught.value), caught.value.witness))
    assert errors[1:] == errors[:-1]
    return errors[0]


def spelt(sets):
    return sorted("".join(sorted(members)) for members in sets)


def test_figure_1_has_three_crossing_sets():
    family = [["a"], ["a", "b"], ["a", "c"], ["b", "c"]]
    message, witness = refusal(instance("locking", "s-a s-b s-c s-d", "abcd", family=family))
    assert spelt(witness["crossing_sets"]) == ["ab", "ac", "bc"]
    assert "{a, b}, {a, c} and {b, c} cross" in message


def test_figure_2_has_a_terminal_in_three_stable_sets():
    message, witness = refusal(instance("multiflow", "d-a d-b d-c", "abcd", "ab bc ca"))
    assert (witness["terminal"], spelt(witness["stable_sets"])) == ("d", ["ad", "bd", "cd"])
    assert "terminal d" in message
    assert "{a, d}, {b, d} and {c, d}" in message


@pytest.mark.parametrize(
    ("text", "terminals", "pairs", "optimum"),
    [("d-a d-b d-c e-e", "abcde", "ab bc ca de", Fraction(3, 2)), (*PENTAGON, Fraction(5, 2))],
)
def test_other_demand_graphs_that_are_not_bistable(text, terminals, pairs, optimum):
    fields = instance("multiflow", text, terminals, pairs)
    assert "not bistable" in refusal(fields)[0]
    assert estimate(tightcut.load(fields)).agrees("optimal", optimum)


def test_node_demands_need_a_two_covered_graph():
    fields = instance("node-demand", "d-a:2 d-b:2 d-c:2", "abcd", "ab bc ca", demands={})
    message, witness = refusal(fields)
    assert "not two-covered" in message
    assert witness["terminal"] == "d"


def test_recognition_on_every_graph_of_up_to_seven_vertices():
    tally = Counter()
    for demands in nx.graph_atlas_g()[1:]:
        terminals = list(demands)
        stable = set(map(frozenset, nx.find_cliques(nx.complement(demands))))
        is_two_covered = max(Counter(t for members in stable for t in members).values()) <= 2
        meeting = nx.Graph((a, b) for a, b in combinations(stable, 2) if a & b)
        tally.update(two_covered=is_two_covered, bistable=(truth := nx.is_bipartite(meeting)))
        arguments = Graph(tuple(terminals), (), (), ()), terminals, demands.edges
        if is_two_covered:
            assert set(maximal_stable_sets(*arguments, "")) == stable
        if truth:
            assert_defines(two_partitions(*arguments), demands)
        else:
            with pytest.raises(tightcut.Unsupported) as caught:
                two_partitions(*arguments)
            assert ("terminal" in caught.value.witness) != is_two_covered
            assert_is_witness(caught.value.witness, stable)
    assert tally == {"two_covered": 302, "bistable": 282}


def assert_defines(partitions, demands):
    for parts in partitions:
        assert sorted(t for part in parts for t in part) == list(demands)
    for s, t in combinations(demands, 2):
        is_together = any({s, t} <= part for parts in partitions for part in parts)
        assert demands.has_edge(s, t) != is_together


def assert_is_witness(witness, stable):
    sets = list(map(frozenset, witness["stable_sets"]))
    assert len(stable.intersection(sets)) == len(sets) >= 3
    assert len(sets) % 2 == 1
    assert all(sets[i - 1] & members for i, members in enumerate(sets))
    assert all(witness.get("terminal", min(members)) in members for members in sets)


BOTH = [["a"], ["b"]]


@pytest.mark.parametrize(
    ("problem", "fields", "message"),
    [
        ("multiflow", {"partitions": [BOTH]}, "partitions: expected 2 entries"),
        (
            "multiflow",
            {"partitions": [BOTH, [["a"]]]},
            r"partitions\[1\]: terminal b is in no part",
        ),
        ("multiflow", {"partitions": [[["a"], ["a", "b"]], BOTH]}, "a is in two parts"),
        ("multiflow", {"partitions": [BOTH, ["ab"]]}, r"partitions\[1\]\[0\]: expected a list"),
        ("multiflow", {"partitions": [BOTH, BOTH], "demand_edges": []}, "not as both"),
        ("multiflow", {"demand_edges": [["a", "x"]]}, r"demand_edges\[0\]: x is not a terminal"),
        ("multiflow", {"demand_edges": [["a", "a"]]}, "a is listed twice"),
        ("multiflow", {"demand_edges": [["a", "b", 1]]}, "expected a list of 2 terminals"),
        ("locking", {"family": [["x"]]}, r"family\[0\]: x is not a terminal"),
        ("locking", {"family": [], "limits": [1, 1]}, "limits: expected an object"),
        ("locking", {"family": [], "limits": {"a": -1}}, "negative"),
        ("locking", {"family": [], "limits": {"x": 1}}, "limits: x is not a terminal"),
        ("locking", {"family": [], "limits": {1: 1, "1": 1}}, "listed twice"),
        ("node-demand", {"demand_edges": [], "demands": {"a": "many"}}, "not a number"),
    ],
)
def test_bad_fields(problem, fields, message):
    with pytest.raises(tightcut.InputError, match=message):
        tightcut.load(instance(problem, "a-x x-b x-1", "ab") | fields)


@pytest.mark.parametrize(
    ("demands", "message"),
    [([["a", "z", 1]], r"demands\[0\]: unknown vertex"), ([["a", "b"]], "amount"), ({}, "a list")],
)
def test_bad_planar_demands(demands, message):
    with pytest.raises(tightcut.InputError, match=message):
        tightcut.load({"problem": "planar-multiflow", "edges": edges("a-b"), "demands": demands})
