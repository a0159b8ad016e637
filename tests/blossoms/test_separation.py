import random
from collections import Counter
from fractions import Fraction

import pytest

import tightcut
from by_problem.blossom_separation import oracle
from support import certifying, proved

PROBLEM = "blossom-separation"
SOLVERS = certifying(PROBLEM)
each_solver = pytest.mark.parametrize("solver", SOLVERS)


def point(rows, b, **fields):
    return tightcut.load({"problem": PROBLEM, "edges": rows, "b": b, **fields})


def circuit(names, x, *bound):
    return [[names[i - 1], names[i], x, *bound] for i in range(len(names))]


def listed(answer):
    return [("".join(sorted(v["vertices"])), v["edges"]) for v in answer.solution["violated"]]


TRIANGLES = circuit("abc", "1/2", 1) + circuit("def", "1/2", 1)
RUNGS = [[*ends, 1, 1] for ends in ("ad", "be", "cf")]


@each_solver
def test_edges_at_their_bound_weigh_nothing_but_make_the_blossom(solver):
    answer = proved(point(TRIANGLES + RUNGS, 2), solver)
    assert answer.value == 0
    assert listed(answer)[0] in [("abc", [6, 7, 8]), ("def", [6, 7, 8])]
    assert proved(point(TRIANGLES, 2), solver).value == 1


@each_solver
def test_a_perfect_point_lists_a_set_or_its_complement_but_not_both(solver):
    assert listed(proved(point(TRIANGLES + RUNGS, 2, perfect=True), solver)) in (
        [("abc", [6, 7, 8])],
        [("def", [6, 7, 8])],
    )


@each_solver
def test_with_odd_b_in_all_the_whole_graph_is_violated(solver):
    answer = proved(point(circuit("abcde", "1/2"), 1, perfect=True), solver)
    assert (answer.value, listed(answer)) == (0, [("abcde", [])])


@each_solver
def test_every_violated_component_is_listed_worst_first(solver):
    rows = circuit("abc", "0.4") + circuit("def", "0.49") + circuit("ghi", "0.45")
    answer = proved(point(rows + circuit("jkl", "0.3"), 1), solver)
    assert [names for names, _ in listed(answer)] == ["def", "ghi", "abc"]


@each_solver
def test_an_edge_of_even_bound_joins_f_without_changing_the_parity(solver):
    rows = [*circuit("abc", "1/2"), ["a", "d", 2, 2]]
    answer = proved(point(rows, {"a": 3, "b": 1, "c": 1, "d": 4}), solver)
    assert (answer.value, listed(answer)) == (0, [("abc", [3])])


@each_solver
def test_a_loop_counts_twice(solver):
    assert listed(proved(point([["a", "a", "1/2"]], 1), solver)) == [("a", [])]


@each_solver
def test_the_empty_graph_violates_nothing(solver):
    assert proved(point([], 1), solver).value == 1


def test_edges_at_zero_change_no_verdict():
    for seed in range(100):
        fields = oracle.draw(rng := random.Random(seed))
        extra = [[*rng.choices(fields["vertices"], k=2), 0, rng.randint(0, 3)] for _ in range(4)]
        assert proved(fields).value == proved(fields | {"edges": fields["edges"] + extra}).value


def small_points():
    for seed in range(150):
        yield tightcut.load(oracle.draw(random.Random(seed)))
        yield tightcut.generate(PROBLEM, "disjoint-triangles", 6, seed)


def test_small_points_reach_the_hard_cases_and_equal_brute_force():
    seen = Counter()
    for instance in small_points():
        answer = tightcut.solve(instance, "letchford-reinelt-theis")
        assert oracle.is_valid(instance.to_dict(exact=True), answer.to_dict())
        assert oracle.best(instance.to_dict(exact=True)) == ("optimal", answer.value)
        violated = answer.solution["violated"]
        seen["nothing violated"] += answer.value == 1
        seen["partly violated"] += 0 < answer.value < 1
        seen["perfect"] += instance.perfect and answer.value < 1
        seen["even bound"] += any(instance.bounds[e] % 2 == 0 for v in violated for e in v["edges"])
        seen["parity mended"] += "parity_mends" in answer.counters
    assert min(seen.values()) >= 10, seen


def test_the_three_algorithms_differ_in_their_flows_as_the_paper_says():
    instance = tightcut.generate(PROBLEM, "complete", 12, bounds=1)
    rao, holland, new = (
        proved(instance, solver).counters
        for solver in ("padberg-rao", "grotschel-holland", "letchford-reinelt-theis")
    )
    assert rao["max_flows"] == holland["max_flows"] >= 65
    assert new["max_flows"] == 12
    assert rao["most_flow_vertices"] == 12 + 66 + 1
    assert new["most_flow_vertices"] == 13 < holland["most_flow_vertices"] <= 15


def test_the_families_are_what_they_say():
    def values(family, size):
        instances = [tightcut.generate(PROBLEM, family, size, seed) for seed in range(12)]
        assert family == "half-circuits" or all(instance.perfect for instance in instances)
        return [proved(instance).value for instance in instances]

    assert set(values("mean-of-tours", 20)) == {1}
    assert values("disjoint-triangles", 20).count(0) >= 8
    assert 0 in values("half-circuits", 20)
    assert sum(value < 1 for value in values("two-matching", 60)) >= 10


def test_the_lp_family_gives_the_same_point_everywhere():
    instance = tightcut.generate(PROBLEM, "two-matching", 100, 1)
    x = list(instance.graph.edges())
    assert (len(x), sum(u * v * share for u, v, share in x)) == (108, Fraction(751951, 3))


@pytest.mark.parametrize(
    ("rows", "fields", "message"),
    [
        ([["a", "b", -1]], {}, r"edges\[0\]: x = -1 on edge 0 \(a–b\) is negative"),
        ([["a", "b", 1.5, 1]], {"b": 2}, r"edges\[0\]: x = 1.5 .* is above its bound 1"),
        ([["a", "b", 0.6], ["b", "c", 0.6]], {}, "vertex b has degree 1.2, above b = 1$"),
        ([["a", "b", 0.5]], {"perfect": True}, "vertex a has degree 0.5, but .* perfect"),
        ([["a", "b", 1.000000001]], {}, "a tolerance would repair"),
        ([["a", "b", 1.001]], {"tolerance": 1e-6}, "more than the tolerance 1e-06"),
        ([["a", "b", 1]], {"tolerance": -1}, "tolerance: expected at least 0"),
        ([["a", "b", 1]], {"tolerance": 0.5}, "less than 0.5"),
        ([["a", "b", 0, 0.5]], {}, r"edges\[0\]: expected a non-negative integer for the bound"),
        ([["a", "b"]], {}, r"edges\[0\]: expected \[u, v, x\]"),
        ([["a", "b", 0]], {"b": {"a": 1}}, "b: vertex b has none"),
        ([["a", "b", 0]], {"b": {"a": 1, "b": 1, "c": 1}}, "b: unknown vertex 'c'"),
        ([[1, 2, 0]], {"b": {1: 1, "1": 1, 2: 1}}, "b: 1 is listed twice"),
        ([["a", "b", 0]], {"b": {"a": 1, "b": -1}}, r"b\[b\]: expected a non-negative integer"),
        ([["a", "b", 0]], {"b": Fraction(3, 2)}, "b: expected a non-negative integer"),
    ],
)
def test_a_bad_point_is_named(rows, fields, message):
    with pytest.raises(tightcut.InputError, match=message):
        point(rows, **{"b": 1, **fields})
