"""The machinery that tests claims can say no."""

import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import tightcut
from support import IS_THOROUGH
from tightcut._claims.claim import CountedBound
from tightcut._claims.counting import LEAST_SIZE
from tightcut._claims.fitting import fit
from tightcut._claims.formula import read_formula
from tightcut._claims.running import WrongAnswer
from tightcut._claims.testing import papers_claims, put_to_test

RESULTS = Path(__file__).parents[2] / "results" / "claims" / "claims.json"
QUICK = (
    *("barahona-newton-ladder", "karzanov-frank-sebo-growth-of", "karzanov-circuit-i"),
    *("cut-tree-growth", "matsuoka-member-calls-as", "matsuoka-dijoins-saturating-as"),
)


def outcome(claim, folder):
    return put_to_test(claim, is_full=False, witnesses=folder)


def test_a_broken_count_is_contradicted_with_its_instance(tmp_path):
    (claim,) = papers_claims(["karzanov-half-integral"])
    result = outcome(replace(claim, allowed=lambda *_: 1), tmp_path)
    assert (result.verdict, result.is_surprise) == ("contradicted", True)
    witness = tightcut.load(Path(result.figures["witness"]))
    assert claim.observed(witness, tightcut.solve(witness, claim.solver)) == 2


def test_counts_of_wrong_answers_are_no_evidence(tmp_path):
    (claim,) = papers_claims(["karzanov-steps"])
    liar = replace(claim, solver=lambda instance: replace(tightcut.solve(instance), value=-1))
    with pytest.raises(WrongAnswer):
        outcome(liar, tmp_path)


def test_scatter_makes_a_fit_inconclusive():
    sizes = np.repeat([10.0, 20, 40, 80], 3)
    clean = sizes**2
    assert fit(sizes, clean).exponent == pytest.approx(2)
    assert fit(sizes, clean).verdict(2) == "consistent"
    assert fit(sizes, clean).verdict(1) == "contradicted"
    assert fit(sizes, clean * np.tile([1, 5, 25], 4)).verdict(2) == "inconclusive"


def test_formulas_are_arithmetic_only():
    assert read_formula("O(p*m*log(n) + p^3)")({"n": 8, "m": 10, "terminals": 2}) == 68
    for text in ("n +", "open('x')", "n.real", "q", "n^n^n^n", "log(0)"):
        with pytest.raises(tightcut.InputError):
            read_formula(text)({"n": 8, "m": 10})


def test_the_papers_claims_stand_except_the_misprints(cli):
    chosen = () if IS_THOROUGH else QUICK
    status, out, _ = cli("claims", *chosen, "--json", "--out", "kept")
    results = json.loads(out)
    assert status == 0
    assert len({result["paper"] for result in results}) == 5
    for claim, result in zip(papers_claims(chosen), results, strict=True):
        assert_as_expected(claim, result)
    witness = tightcut.load("kept/matsuoka-dijoins-saturating-as-printed.json")
    arcs = [tuple(arc[:2]) for arc in witness.to_fields()["arcs"]]
    assert (witness.graph.n, len(set(arcs))) == (8, len(arcs))
    assert "control, scaled" in Path("kept/claims.html").read_text(encoding="utf-8")


def test_the_published_results_are_of_these_claims():
    results = json.loads(RESULTS.read_text(encoding="utf-8"))
    for claim, result in zip(papers_claims(), results, strict=True):
        assert_as_expected(claim, result)
    rates = [result["verdict"] for result in results if result["control"]]
    assert 3 * rates.count("consistent") >= 2 * len(rates)


def assert_as_expected(claim, result):
    assert (result["id"], result["statement"]) == (claim.id, claim.statement)
    if isinstance(claim, CountedBound):
        assert result["verdict"] == ("contradicted" if claim.misprinted else "holds")
        assert claim.misprinted or result["figures"]["size"] >= LEAST_SIZE
    else:
        assert result["control"]["solver"] == claim.control.name
        is_told_apart = result["control"]["verdict"] == "contradicted"
        assert result["verdict"] in ("inconclusive", *["consistent"] * is_told_apart)
