"""Heaviest matchings beyond the reach of brute force, and answers that come with no proof."""

import json
import random

import pytest

import tightcut
from by_problem._brute_force.matchings import best_covers
from support import certifying, many, proved
from tightcut.generators.instances.matching import FAMILIES

SOLVERS = certifying("matching")


def heaviest(rows, solver=None):
    return proved({"problem": "matching", "edges": rows}, solver).value


@pytest.mark.parametrize("max_cardinality", ["no", "yes"])
@pytest.mark.parametrize("family", FAMILIES)
def test_both_solvers_prove_the_same_value(family, max_cardinality):
    for seed in range(many(2, 40)):
        weights = ("ties", "doubles")[seed % 2] if FAMILIES[family].takes_weights else None
        instance = tightcut.generate(
            "matching", family, 24 + 5 * seed, seed, weights, max_cardinality=max_cardinality
        )
        assert len({proved(instance, solver).value for solver in SOLVERS}) == 1


@pytest.mark.parametrize("family", ["random", "barrier", "nested", "star", "signed"])
def test_compiled_kernels_give_the_interpreters_answer(family, monkeypatch):
    instance = tightcut.generate("matching", family, 300, max_cardinality="yes")
    monkeypatch.setenv("TIGHTCUT_KERNELS", "compiled")
    answer = proved(instance)
    monkeypatch.setenv("TIGHTCUT_KERNELS", "interpreted")
    assert tightcut.solve(instance) == answer


def test_a_matching_with_no_proof_is_rejected_exactly_if_a_larger_one_exists():
    """All weights are 0, so only its size can give it away."""
    outcomes = []
    for seed in range(many(600, 6000)):
        rng = random.Random(seed)
        n = rng.randint(2, 11)
        rows = [[rng.randrange(n), rng.randrange(n), 0] for _ in range(rng.randint(n, 2 * n))]
        chosen, covered = [], set()
        for edge, (u, v, _) in enumerate(rows):
            if u != v and covered.isdisjoint((u, v)):
                chosen.append(edge)
                covered |= {u, v}
        instance = {"problem": "matching", "edges": rows, "max_cardinality": True}
        verdict = tightcut.check(instance, tightcut.Answer("optimal", 0, {"edges": chosen}))
        is_largest = len(covered) == max(map(len, best_covers(rows, max)))
        assert verdict.kind == ("unproved" if is_largest else "wrong"), instance
        outcomes.append(is_largest)
    assert 50 < sum(outcomes) < len(outcomes) - 50


@pytest.mark.parametrize("solver", SOLVERS)
@pytest.mark.parametrize(
    ("name", "count"), [("jgrapht_weighted_matching", 13), ("boost_weighted_matching", 26)]
)
def test_the_cases_of_other_libraries(data, name, count, solver):
    found = json.loads((data / "peer_cases" / f"{name}.json").read_text())
    assert len(found) == count
    for case in found:
        assert heaviest(case["edges"], solver) == case["expected_max_weight"], case["name"]
        if "expected_min_weight" in case:
            negated = [[u, v, -weight] for u, v, weight in case["edges"]]
            assert -heaviest(negated, solver) == case["expected_min_weight"], case["name"]


@pytest.mark.parametrize(
    "name", ["chain_n1000", "random_n1000_m10000", "sparse_delta_n1004", "triangles_n1002"]
)
def test_dimacs_worst_cases(data, name):
    file = data / "dimacs_matching" / f"{name}.edge"
    value = proved(tightcut.load(file, "matching")).value
    assert value == int(file.with_suffix(".out").read_text().split()[1])


@pytest.mark.parametrize("family", ["grid", "cubic", "random", "delaunay"])
def test_equal_weights_take_a_few_scans(family, monkeypatch):
    monkeypatch.setenv("TIGHTCUT_KERNELS", "compiled")
    instance = tightcut.generate("matching", family, 6400, 1, "unit")
    assert proved(instance).counters["operations"] < 20 * instance.graph.m
