import json
import runpy
import shlex
import time
from itertools import chain
from pathlib import Path

import networkx as nx
import pytest

import tightcut
from support import edges
from tightcut._hunt.cases import Probe
from tightcut._hunt.drawing import Draws, Ground
from tightcut._hunt.hunt import Plan, hunt
from tightcut._hunt.shrinking import shrink
from tightcut._runner.attempt import Limits
from tightcut.generators.family import families_of
from tightcut.generators.weights import REGIMES
from tightcut.solvers.declaration import Declaration

PLANTED = Path(__file__).with_name("planted.py")
SOLVERS = runpy.run_path(str(PLANTED))
NETWORKX = Path(__file__).parents[2] / "examples" / "networkx_cut_tree.py"
PATIENT = Limits(seconds=600)


def hunted(problem, solver, cases=600, **plan):
    return hunt(Plan(problem=problem, solver=solver, cases=cases, limits=PATIENT, **plan))


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    ("problem", "fault", "most_edges"),
    [
        ("t-join", "last_parallel_wins", 2),
        ("cut-tree", "last_parallel_wins", 2),
        ("t-join", "drops_zeros", 3),
        ("perfect-matching", "drops_zeros", 3),
        ("t-join", "overflows", 1),
        ("perfect-matching", "overflows", 1),
        ("cut-tree", "flow_equivalent_tree", 3),
        ("perfect-matching", "greedy_matching", 4),
    ],
)
def test_a_planted_fault_is_caught_and_shrunk(problem, fault, most_edges, seed):
    catch = hunted(problem, SOLVERS[fault], seed=seed).catch
    assert catch.smallest.outcome == "wrong"
    assert catch.smallest.fails_like(catch.first)
    assert catch.smallest.instance.graph.m <= most_edges
    assert catch.is_minimal
    assert catch.recurs
    assert tightcut.check(catch.smallest.instance, catch.answer)


@pytest.mark.parametrize(("fault", "words"), [("hangs", "timeout"), ("aborts", "signal 6")])
def test_a_hang_and_an_abort_are_saved_and_can_be_reproduced(cli, fault, words):
    solver = f"{PLANTED.with_name('forests.py')}:{fault}"
    status, out, _ = cli(
        *("hunt", "--problem", "spanning-tree", "--solver", solver, "--out", "my find"),
        *("--seconds", 300, "--timeout", 0.5),
    )
    assert status == 1
    assert words in out
    assert len(json.loads(Path("my find/counterexample.json").read_text())["edges"]) == 3
    assert cli("check", "my find/counterexample.json", "my find/answer.json")[0] == 0
    status, _, err = cli(*shlex.split(out.splitlines()[-1])[1:])
    assert status == 1
    assert words in err


@pytest.mark.parametrize("problem", tightcut.list_problems())
def test_a_correct_solver_raises_no_alarm(problem):
    def without_certificate(instance):
        answer = tightcut.solve(instance)
        return {"status": answer.status, "value": answer.value, "solution": answer.solution}

    report = hunted(problem, without_certificate, cases=60)
    assert report.catch is None
    assert report.outcomes["verified"] >= 40


def test_correct_floats_raise_no_alarm_but_are_not_believed_past_their_precision():
    report = hunted("t-join", SOLVERS["rounds_to_a_float"], cases=300)
    assert report.catch is None
    assert report.outcomes["verified"] > 200
    assert "cannot tell" in report.reasons["unchecked"]


def test_a_brute_force_is_kept_to_instances_it_can_finish():
    solver = SOLVERS["brute_force_matching"]
    report = hunt(
        Plan(problem="perfect-matching", solver=solver, cases=250, seed=2, shrink_seconds=2)
    )
    assert report.catch is None
    assert report.largest["n"] >= 8


def test_slowness_that_grows_with_the_instance_is_not_called_a_hang():
    def slow(instance):
        size = len(instance["edges"])
        time.sleep(0 if size < 14 else 0.25 if size == 14 else 600)
        return tightcut.solve(instance)

    ground = Ground(families=["petersen"], weights=["unit"])
    report = hunt(Plan(problem="postman", solver=slow, cases=20, ground=ground, shrink_seconds=1))
    assert report.outcomes["timeout"] >= 1
    assert report.catch is None


def test_draws_start_tiny_and_cover_every_family_regime_and_oddity():
    draws, seen = Draws("t-join", 0, 1, Ground(families_of("t-join")), Declaration()), []
    for case in chain.from_iterable(draws.rounds()):
        draws.learn(Probe(case.instance, "verified"))
        seen.append(case.instance)
        if len(seen) == 700:
            break
    graphs = [instance.graph for instance in seen]
    assert max(graph.m for graph in graphs[:10]) <= 8 < 80 <= max(graph.m for graph in graphs)
    for name in (*families_of("t-join"), *REGIMES):
        assert any(f"{name}-" in instance.name for instance in seen), name
    multigraphs = [nx.MultiGraph(list(zip(g.tails, g.heads, strict=True))) for g in graphs if g.m]
    assert sum(map(nx.number_of_selfloops, multigraphs)) > 20
    assert sum(len(nx.Graph(graph).edges) < len(graph.edges) for graph in multigraphs) > 20
    assert sum(not nx.is_connected(graph) for graph in multigraphs) > 20


@pytest.mark.parametrize("problem", tightcut.list_problems())
def test_the_shrinker_knows_every_problem(problem):
    def keeps_status(instance):
        try:
            return instance.dimensions()["m"] >= 2 and tightcut.solve(instance).status == status
        except tightcut.Unsupported:
            return False

    large = tightcut.generate(problem, next(iter(families_of(problem))), 12)
    status = tightcut.solve(large).status
    small, is_minimal = shrink(large, keeps_status, seconds=600)
    assert is_minimal
    assert keeps_status(small)
    assert small.dimensions()["m"] <= 4 < large.dimensions()["m"]
    assert tightcut.load(small.to_dict()) == small


def test_shrinking_keeps_to_one_manner_of_failure_and_to_labels_that_matter():
    def solver(instance):
        if len(instance["edges"]) < 2:
            raise ZeroDivisionError
        if "oak" in instance["vertices"]:
            raise KeyError
        return tightcut.solve(instance)

    start = tightcut.load({"edges": edges("elm-oak:5 oak-ash:7 ash-elm:9 ash-fir")}, "postman")
    smallest = hunted("postman", solver, start=start).catch.smallest
    assert smallest.reason.startswith("KeyError")
    assert "oak" in smallest.instance.graph.labels
    assert smallest.instance.graph.weights == (1, 1)


def test_a_failure_that_depends_on_earlier_calls_is_said_to():
    calls = []

    def tires(instance):
        calls.append(instance)
        return -1 if len(calls) == 5 else tightcut.solve(instance)

    assert not hunted("postman", tires).catch.recurs


def test_hunt_from_a_users_file(cli):
    rows = [f"{u},{v},{3 + u % 5}" for u, v in nx.petersen_graph().edges] + ["0,1,90"]
    Path("roads.csv").write_text("\n".join(["from,to,length", *rows]))
    words = "hunt", "--from", "roads.csv", "--problem", "cut-tree", "--out", "found", "--solver"
    assert cli(*words, f"{PLANTED}:last_parallel_wins", "--timeout", 60)[0] == 1
    assert tightcut.load("found/counterexample.json").graph.m == 2
    assert tightcut.load("found/original.json").graph.m == 16
    status, out, err = cli(*words, "gusfield", "--timeout", 60)
    assert (status, out.startswith("no failure")) == (0, True)
    assert "from an earlier hunt" in err


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("--solver karzanov", "--problem"),
        ("--problem t-join --solver karzanof", "did you mean"),
        ("--problem t-join --solver karzanov --family cubik", "did you mean"),
        ("--problem t-join --solver karzanov --terminals odd", "needs --from"),
        (f"--problem t-join --solver {shlex.quote(str(NETWORKX))}:solve", "only cut-tree"),
    ],
)
def test_a_bad_hunt_is_one_line(cli, words, message):
    status, out, err = cli("hunt", "--timeout", 60, *shlex.split(words))
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert message in err
