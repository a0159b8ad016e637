"""Perfect matchings through every engine, and the values that others have published."""

import json

import pytest

import tightcut
from support import certifying, edges, proved, thorough

SOLVERS = certifying("perfect-matching")


def matching(rows, **fields):
    return {"problem": "perfect-matching", "edges": rows, **fields}


def heaviest_perfect(rows, solver=None):
    return -proved(matching([[u, v, -weight] for u, v, weight in rows]), solver).value


def heaviest(rows, solver=None):
    """A matching and its mirror image are perfect once each free vertex takes its own image."""
    vertices = sorted({end for row in rows for end in row[:2]})
    mirror = [[f"{u}'", f"{v}'", weight] for u, v, weight in rows]
    twice = heaviest_perfect([*rows, *mirror, *([v, f"{v}'", 0] for v in vertices)], solver)
    assert twice % 2 == 0
    return twice // 2


def cases(data, name):
    return json.loads((data / "peer_cases" / f"{name}.json").read_text())


@pytest.mark.parametrize("solver", SOLVERS)
def test_a_cheap_star_does_not_pass_for_a_matching(solver):
    answer = proved(matching(edges("o-a:0 o-b:0 o-c:0 b-c:1000")), solver)
    assert (answer.value, answer.solution) == (1000, {"edges": [0, 3]})


@pytest.mark.parametrize("solver", SOLVERS)
def test_the_empty_graph_has_the_empty_matching(solver):
    assert proved(matching([]), solver).value == 0


@pytest.mark.parametrize("solver", SOLVERS)
def test_barriers_give_both_outcomes_and_large_tutte_sets(solver):
    answers = [
        proved(tightcut.generate("perfect-matching", "barrier", 30, seed), solver)
        for seed in range(12)
    ]
    assert {answer.status for answer in answers} == {"optimal", "infeasible"}
    assert max(len(answer.certificate.get("tutte_set", ())) for answer in answers) >= 5


def test_jgrapht_perfect_matchings(data):
    found = cases(data, "jgrapht_perfect_matching")
    assert len(found) == 26
    for case in found:
        for solver in SOLVERS if len(case["edges"]) < 100 else ["tuned"]:
            assert proved(matching(case["edges"]), solver).value == case["expected_min_weight"]
            assert heaviest_perfect(case["edges"], solver) == case["expected_max_weight"]


@pytest.mark.parametrize(
    ("name", "count"), [("jgrapht_weighted_matching", 13), ("boost_weighted_matching", 26)]
)
def test_matchings_that_need_not_be_perfect(data, name, count):
    found = cases(data, name)
    assert len(found) == count
    for case in found:
        assert heaviest(case["edges"]) == case["expected_max_weight"], case["name"]
        if "expected_min_weight" in case:
            negated = [[u, v, -weight] for u, v, weight in case["edges"]]
            assert -heaviest(negated) == case["expected_min_weight"], case["name"]


@pytest.mark.parametrize(
    "name", ["chain_n1000", "random_n1000_m10000", "sparse_delta_n1004", "triangles_n1002"]
)
def test_dimacs_worst_cases(data, name):
    file = data / "dimacs_matching" / f"{name}.edge"
    rows = tightcut.load(file, "perfect-matching").to_dict()["edges"]
    assert heaviest(rows) == int(file.with_suffix(".out").read_text().split()[1])


@thorough
def test_the_postman_route_of_new_york(data):
    instance = tightcut.load(data / "pace_gr" / "NY.gr.xz", "postman")
    answer = tightcut.solve(instance)
    assert tightcut.check(instance, answer)
    assert (instance.graph.m, answer.value) == (365_050, 480_880)
