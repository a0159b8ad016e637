"""A researcher's claim about their own solver."""

import json
import shutil
from pathlib import Path

import pytest

import tightcut
from tightcut._claims import series, start_up
from tightcut._claims.running import Run
from tightcut._claims.sweeps import Sweep
from tightcut.generators.family import Recipe

EXAMPLE = Path(__file__).parents[2] / "examples" / "own_problem.py"
FLOWS = ("--problem", "t-cut", "--solver", "padberg-rao-tree", "--counter", "max_flows")


def claimed(cli, *words):
    status, out, errors = cli("claims", *words, "--json")
    assert status < 2, errors
    (result,) = json.loads(out)
    assert status == (result["verdict"] == "contradicted")
    return result


@pytest.mark.parametrize(("bound", "verdict"), [("n^3", "consistent"), ("n", "contradicted")])
def test_a_bound_on_the_counter_of_an_outside_solver(cli, bound, verdict):
    Path("mine.py").write_text(
        "import tightcut\n"
        "def solve(instance):\n"
        "    answer = tightcut.solve(instance, 'karzanov-fast')\n"
        "    return {'value': answer.value, 'counters': {'steps': answer.counters['operations']}}\n"
    )
    own = ("--problem", "t-join", "--solver", "mine.py:solve", "--counter", "steps")
    assert claimed(cli, *own, "--sizes", "12,20,32,48", "--bound", bound)["verdict"] == verdict


@pytest.mark.parametrize(
    ("parameter", "values", "exponent"),
    [("p", "4,8,12,16", 1.15), ("m", "24,40,64,96", 0), ("bits", "2,8,32,128", 0)],
)
def test_a_sweep_varies_one_parameter(cli, parameter, values, exponent):
    sweep = ("--sweep", parameter, "--sizes", values, "--size", "20")
    figures = claimed(cli, *FLOWS, *sweep, "--bound", "p")["figures"]
    assert figures["fitted_exponent"]["exponent"] == pytest.approx(exponent, abs=0.05)

    value = figures["values"][1]
    instance = Sweep(parameter, Recipe("t-cut", "cubic", 20)).instance(value, 0)
    sizes = series.sizes_of(instance)
    assert (sizes["n"], sizes["terminals" if parameter == "p" else parameter]) == (20, value)


def test_an_exact_bound_on_a_folder(cli):
    Path("mine").mkdir()
    for size in (6, 10, 16, 24):
        instance = tightcut.generate("t-cut", "even-pairs", size)
        Path(f"mine/{size}.json").write_text(json.dumps(instance.to_dict()))
    given = (*FLOWS, "--instances", "mine")
    assert claimed(cli, *given, "--exact", "--bound", "p - 1")["figures"]["worst_ratio"] == 1
    broken = claimed(cli, *given, "--exact", "--bound", "min(p, 22)")
    assert tightcut.load(broken["figures"]["witness"]).graph.n == 24

    controlled = claimed(cli, *given, "--bound", "p", "--control", "padberg-rao")
    assert controlled["figures"]["values"] == [6, 10, 16, 24]
    assert controlled["verdict"] == "consistent"
    assert controlled["control"]["verdict"] == "contradicted"


def test_a_problem_of_ones_own(cli):
    shutil.copy(EXAMPLE, "own_problem.py")
    Path("mine.py").write_text(
        "from own_problem import brute_force\n"
        "def solve(instance):\n"
        "    sets = 2 ** len(instance['vertices'])\n"
        "    return brute_force(instance) | {'counters': {'sets': sets}}\n"
    )
    own = ("--problem", "own_problem.py:PROBLEM", "--solver", "mine.py:solve", "--family", "path")
    own += ("--counter", "sets", "--sizes", "2,4,6,8")
    assert claimed(cli, *own, "--bound", "n")["verdict"] == "contradicted"
    assert claimed(cli, *own, "--bound", "2^n", "--exact")["verdict"] == "holds"


@pytest.fixture
def cubic_after_start_up(monkeypatch):
    """A clock for a program that takes 5 ms to start, and n³ nanoseconds to solve."""

    def run(solver, instance):
        seconds = 0.005 + instance.graph.n**3 / 1e9
        return Run(tightcut.Answer("optimal"), seconds, seconds)

    for module in (series, start_up):
        monkeypatch.setattr(module, "checked_run", run)
    return "--problem", "spanning-tree", "--solver", "kruskal", "--family", "path"


def test_sizes_grow_until_the_solve_dominates_start_up(cli, cubic_after_start_up):
    result = claimed(cli, *cubic_after_start_up, "--bound", "n^2", "--seconds", "600")
    assert result["verdict"] == "contradicted"
    assert result["figures"]["fitted_exponent"]["exponent"] == pytest.approx(3, abs=0.01)


def test_a_verdict_that_would_rest_on_start_up_is_refused(cli, cubic_after_start_up):
    result = claimed(cli, *cubic_after_start_up, "--bound", "n^2", "--sizes", "16,32,64,128")
    assert result["verdict"] == "inconclusive"
    assert "start-up takes 5 ms" in result["evidence"]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (("--exact", "--sizes", "4", "--counter", "max_flow"), "max_flows"),
        (("--sizes", "8,9,10,11"), "4 times"),
        (("--size", "20"), "--sweep"),
        (("--instances", "nowhere"), "not a folder"),
        (("--sweep", "p", "--size", "8", "--sizes", "4,8,16,32"), "gives 4 to 8"),
    ],
)
def test_bad_usage_is_named(cli, words, message):
    status, _, errors = cli("claims", *FLOWS, "--bound", "p", *words)
    assert status == 2
    assert message in errors
