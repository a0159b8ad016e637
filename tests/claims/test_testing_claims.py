"""The machinery that tests claims can say no."""

import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import tightcut
from support import IS_THOROUGH
from tightcut._claims.claim import CountedBound
from tightcut._claims.fitting import fit
from tightcut._claims.formula import read_formula
from tightcut._claims.running import WrongAnswer
from tightcut._claims.testing import papers_claims, put_to_test

SLOW_FITS = (
    "barahona-growth",
    "matsuoka-dijoins-growth",
    "matsuoka-growth",
    "karzanov-frank-sebo-growth",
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


@pytest.mark.parametrize(("bound", "verdict"), [("n^3", "consistent"), ("n", "contradicted")])
def test_a_user_can_state_a_bound_for_their_own_solver(cli, bound, verdict):
    Path("mine.py").write_text(
        "import tightcut\n"
        "def solve(instance):\n"
        "    answer = tightcut.solve(instance, 'karzanov-fast')\n"
        "    return {'value': answer.value, 'counters': {'steps': answer.counters['operations']}}\n"
    )
    own = ("--problem", "t-join", "--solver", "mine.py:solve", "--counter", "steps")
    status, out, _ = cli("claims", *own, "--sizes", "12,24,48,96", "--bound", bound, "--json")
    assert (status, json.loads(out)[0]["verdict"]) == (verdict == "contradicted", verdict)


def test_the_papers_claims_stand_except_the_misprints(cli):
    claims = [c for c in papers_claims() if IS_THOROUGH or not c.id.startswith(SLOW_FITS)]
    status, out, _ = cli("claims", *(claim.id for claim in claims), "--json", "--out", "kept")
    results = {result["id"]: result for result in json.loads(out)}
    assert status == 0
    assert len({result["paper"] for result in results.values()}) == 5
    assert len(results) == len(claims)
    for claim in claims:
        verdict = results[claim.id]["verdict"]
        if isinstance(claim, CountedBound):
            assert verdict == ("contradicted" if claim.misprinted else "holds")
        else:
            assert verdict != "contradicted"
    assert len(list(Path("kept").glob("matsuoka*.json"))) >= 2
    assert Path("kept/claims.html").read_text(encoding="utf-8").count("<svg") >= 10
