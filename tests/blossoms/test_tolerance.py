import json
import logging
import random
from fractions import Fraction

import pytest

import tightcut
from by_problem.blossom_separation import oracle
from tightcut.problems.kinds._repair import simplest_between

PROBLEM = "blossom-separation"


def blurred(fields, rng, noise):
    rows = [[u, v, float(x) + rng.uniform(-noise, noise), *u_] for u, v, x, *u_ in fields["edges"]]
    return fields | {"edges": rows}


def test_the_simplest_fraction_has_the_least_denominator():
    rng = random.Random(0)
    for _ in range(300):
        low = Fraction(rng.randrange(3000), 997)
        high = low + Fraction(rng.randrange(30), 997)
        least = next(q for q in range(1, 998) if -(-low * q // 1) <= high * q)
        found = simplest_between(low, high)
        assert low <= found <= high
        assert found.denominator == least


def test_simple_fractions_come_back_and_the_log_says_so(caplog):
    exact = tightcut.generate(PROBLEM, "mean-of-tours", 30, tours=7)
    printed = blurred(exact.to_dict(exact=True), random.Random(0), 1e-9)
    with pytest.raises(tightcut.InputError):
        tightcut.load(printed)
    with caplog.at_level(logging.INFO):
        loaded = tightcut.load(printed, tolerance=1e-7)
    assert loaded == exact
    assert f"tolerance 1e-07: rounded x on {exact.graph.m} of {exact.graph.m} edges" in caplog.text
    assert "tolerance" not in loaded.to_dict()


def test_a_point_that_needs_no_repair_gets_no_note(caplog):
    with caplog.at_level(logging.INFO):
        tightcut.load({"problem": PROBLEM, "edges": [[0, 1, 0.5]], "b": 1}, tolerance=1e-9)
    assert not caplog.records


@pytest.mark.parametrize("perfect", [False, True])
def test_points_with_no_simple_fractions_are_repaired_close_by(perfect, caplog):
    """Mixtures of tours with arbitrary real weights, as an interior-point method prints them."""
    caplog.set_level(logging.INFO)
    for seed in range(30):
        rng, n, x = random.Random(seed), 5 + seed, {}
        shares = [rng.random() for _ in range(5)]
        for share in shares:
            tour = rng.sample(range(n), n)
            for pair in (tuple(sorted((tour[i - 1], tour[i]))) for i in range(n)):
                x[pair] = x.get(pair, 0) + share / sum(shares)
        rows = [[*pair, value, 1] for pair, value in x.items()]
        fields = {"problem": PROBLEM, "edges": rows, "b": 2, "perfect": perfect}
        loaded = tightcut.load(blurred(fields, rng, 1e-10), tolerance=1e-8)
        assert tightcut.load(json.loads(json.dumps(loaded.to_dict()))) == loaded
        assert max(abs(a - b) for a, b in zip(loaded.graph.weights, x.values(), strict=True)) < 1e-6
        assert tightcut.solve(loaded).value > 1 - 1e-5
    assert caplog.text.count("rounded and repaired") >= 25


def test_loops_parallels_and_bounds_survive_a_coarse_repair():
    for seed in range(300):
        fields = oracle.draw(rng := random.Random(seed))
        loaded = tightcut.load(blurred(fields, rng, 0.004), tolerance=0.1)
        assert tightcut.load(loaded.to_dict()) == loaded


def test_degree_equations_that_no_point_meets_are_refused():
    rows = [[u, v, 0.4] for u in "ab" for v in "xyz"]
    fields = {"problem": PROBLEM, "edges": rows, "b": 1, "perfect": True}
    with pytest.raises(tightcut.InputError, match="no x on these edges meets the degree equation"):
        tightcut.load(fields, tolerance=0.25)


def test_the_command_line_says_what_it_repaired(cli, tmp_path):
    rows = [[v, (v + 1) % 3, 0.500000001] for v in range(3)]
    (tmp_path / "x.json").write_text(json.dumps({"problem": PROBLEM, "edges": rows, "b": 1}))
    assert cli("solve", "x.json")[0] == 2
    status, out, err = cli("solve", "x.json", "--tolerance", "1e-6")
    assert status == 0
    assert "1 violated inequality" in out
    assert "rounded x on 3 of 3 edges" in err
