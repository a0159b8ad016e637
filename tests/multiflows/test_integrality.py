"""Whole amounts are demanded only by `integral`, and given wherever a theorem promises them."""

import random
from fractions import Fraction

import pytest

import tightcut
from by_problem import oracle_for
from by_problem.locking.forgeries import locking
from by_problem.multiflow.forgeries import multiflow
from by_problem.node_demand.forgeries import node_demand
from by_problem.planar_multiflow.forgeries import planar
from support import certifying, many, proved
from tightcut.certificates.lp._estimate import estimate

PROBLEMS = "multiflow", "locking", "node-demand", "planar-multiflow"
STAR, SQUARE = "s-a s-b s-c", "a-b b-c c-d d-a"
WHOLE = {"integral": True}


def denominators(answer):
    return {path["amount"].denominator for path in (answer.solution or {"paths": []})["paths"]}


@pytest.mark.parametrize("problem", PROBLEMS)
def test_our_solvers_keep_the_theorems_promises_unasked(problem):
    """The oracle asks for `integral` only where the parity is right."""
    eulerian = 0
    for seed in range(many(150, 1000)):
        fields = oracle_for(problem).draw(random.Random(seed))
        is_eulerian = fields.pop("integral", False)
        eulerian += is_eulerian
        if "/" not in str(tightcut.load(fields).to_dict()):
            for solver in certifying(problem):
                assert denominators(proved(fields, solver)) <= ({1} if is_eulerian else {1, 2})
    assert eulerian >= 10


@pytest.mark.parametrize(
    ("fields", "vertex", "words"),
    [
        (locking(STAR, "abc", "a", "b", "c"), "s", "s has the odd degree 3"),
        (node_demand(SQUARE, "ac bd", a=1, b=1, c=1, d=1), "a", "degree 2 and demand 1"),
        (node_demand("a-b", "ab", a="1/2", b="1/2"), "a", "a demand of 1/2"),
        (planar(SQUARE, "a-c b-d"), "a", "degree 2 and demand 1"),
        (multiflow(f"{STAR} t-d t-e t-f", "abcdef"), "s", "s has the odd degree 3"),
    ],
)
def test_a_wrong_parity_gives_halves_or_names_its_vertex(fields, vertex, words):
    for solver in certifying(fields["problem"]):
        assert denominators(proved(fields, solver)) == {2}
        with pytest.raises(tightcut.Unsupported, match=words) as refusal:
            tightcut.solve(fields | WHOLE, solver)
        assert refusal.value.witness == {"vertex": vertex}


@pytest.mark.parametrize(
    ("fields", "fractional", "whole"),
    [
        (multiflow("a-b:5/2", "ab"), ("optimal", Fraction(5, 2)), ("optimal", 2)),
        (multiflow(f"{STAR} s-a", "abc"), ("optimal", 2), ("optimal", 2)),
        (locking("a-b:4", "ab", "a", b="5/2"), ("optimal", Fraction(5, 2)), ("optimal", 2)),
        (node_demand("a-b:1/2 a-b:1/2", "ab", a=1, b=1), ("feasible", None), ("infeasible", None)),
        (planar("a-b:1/2 a-b:1/2", "a-b"), ("feasible", None), ("infeasible", None)),
    ],
)
def test_whole_paths_use_only_the_whole_part_of_a_capacity(fields, fractional, whole):
    for instance, truth in ((fields, fractional), (fields | WHOLE, whole)):
        assert estimate(tightcut.load(instance)).agrees(*truth)
        for solver in certifying(fields["problem"]):
            answer = proved(instance, solver)
            assert (answer.status, answer.value) == truth


def test_half_the_cuts_are_rounded_down_for_whole_paths():
    answer = {
        "status": "optimal",
        "value": 1,
        "solution": {"paths": [{"ends": ["a", "b"], "edges": [0, 1], "amount": 1}]},
        "certificate": {"subpartition": [["a"], ["b"], ["c"]]},
    }
    assert tightcut.check(multiflow(STAR, "abc") | WHOLE, answer)
    assert tightcut.check(multiflow(STAR, "abc"), answer).condition == "subpartition-gap"
    assert proved(multiflow(STAR, "abc") | WHOLE).value == 1
