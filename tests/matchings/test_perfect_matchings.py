"""Perfect matchings through every engine, and the values that others have published."""

import json

import pytest

import tightcut
from support import certifying, edges, proved

SOLVERS = certifying("perfect-matching")


def matching(rows, **fields):
    return {"problem": "perfect-matching", "edges": rows, **fields}


def heaviest_perfect(rows, solver=None):
    return -proved(matching([[u, v, -weight] for u, v, weight in rows]), solver).value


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
