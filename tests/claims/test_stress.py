"""The search finds the textbooks' worst cases, starting from plain random graphs."""

import json
import shutil
from pathlib import Path

import pytest

import tightcut
from claims import textbook
from support import IS_THOROUGH
from tightcut._stress.mutations import Parent, Room
from tightcut.generators.family import families_of
from tightcut.generators.rng import Rng

EXAMPLE = Path(__file__).parents[2] / "examples" / "own_problem.py"


def stressed(cli, problem, solver, *words, status=0):
    named = ("--problem", problem, "--solver", solver)
    found = cli("stress", *named, *words, "--out", "slow", "--json")
    assert found[0] == status, found
    return json.loads(found[1])


def test_depth_first_flows_depend_on_the_capacities(cli):
    words = ("--counter", "paths", "--sizes", "6", "--family", "multigraph", "--density", "4")
    solver = f"{textbook.__file__}:ford_fulkerson"
    found = stressed(cli, "max-flow", solver, *words, "--cases", "1600")
    (row,) = found["sizes"]
    fields = tightcut.load(Path("slow", row["instance"])).to_fields()
    assert textbook.ford_fulkerson(fields)["counters"]["paths"] == row["score"]
    assert row["score"] > 4 * max(row["family_score"], found["by_bits"][0]["score"])
    assert row["score"] > 2 * row["m"]
    assert "the best family (multigraph)" in Path("slow/stress.html").read_text(encoding="utf-8")


def test_rescanning_dijkstra_is_exponential(cli):
    sizes, cases = ("4,6,8,10", "12000") if IS_THOROUGH else ("4,6", "1600")
    words = ("--counter", "scans", "--sizes", sizes, "--family", "digraph", "--density", "4")
    solver = f"{textbook.__file__}:rescanning_dijkstra"
    for row in stressed(cli, "shortest-paths", solver, *words, "--cases", cases)["sizes"]:
        assert row["family_score"] < 2 * row["size"]
        assert row["score"] >= 2 ** (row["size"] - 2)


def test_a_wrong_answer_ends_the_search(cli):
    Path("mine.py").write_text(
        "import tightcut\n"
        "def solve(instance):\n"
        "    most = max([0] + [row[2] for row in instance['edges']])\n"
        "    value = tightcut.solve(instance, 'kruskal').value\n"
        "    return {'value': value + (most > 5000), 'counters': {'most': most}}\n"
    )
    words = ("--counter", "most", "--sizes", "5", "--family", "path", "--bits", "13")
    found = stressed(cli, "spanning-tree", "mine.py:solve", *words, "--cases", "2000", status=1)
    (failure,) = found["failures"]
    assert failure["outcome"] == "wrong"
    assert max(tightcut.load(Path("slow", failure["instance"])).amounts()) > 5000


def test_a_solver_that_hangs_on_negative_circuits_is_spared_them(cli):
    source = Path(textbook.__file__).read_text(encoding="utf-8")
    Path("naive.py").write_text(source.replace("arcs >= len(leaving)", "False"), encoding="utf-8")
    words = ("--counter", "scans", "--sizes", "5", "--cases", "300", "--timeout", "0.5")
    found = stressed(cli, "shortest-paths", "naive.py:rescanning_dijkstra", *words)
    (failure,) = found["failures"]
    assert tightcut.solve(tightcut.load(Path("slow", failure["instance"]))).status == "unbounded"
    assert found["sizes"][0]["score"] > 5


def test_time_on_a_problem_of_ones_own(cli):
    shutil.copy(EXAMPLE, "own_problem.py")
    named = ("own_problem.py:PROBLEM", "own_problem.py:brute_force")
    found = stressed(cli, *named, "--sizes", "3,5", "--family", "path", "--cases", "60")
    assert [row["size"] for row in found["sizes"]] == [3, 5]
    assert all(row["score"] >= row["family_score"] > 0 for row in found["sizes"])


def test_a_misspelt_counter_is_named(cli):
    words = ("--problem", "spanning-tree", "--solver", "kruskal", "--counter", "edge_scan")
    status, _, errors = cli("stress", *words, "--cases", "10")
    assert status == 2
    assert "edge_scans" in errors


@pytest.mark.parametrize("problem", tightcut.list_problems())
def test_every_problem_can_be_mutated(problem):
    instance, rng = tightcut.generate(problem, next(iter(families_of(problem))), 6), Rng(0)
    seen = {repr(instance.to_fields())}
    for _ in range(3000 if IS_THOROUGH else 40):
        instance = Parent(instance, Room(12, 40, 24), rng).child().instance() or instance
        seen.add(repr(instance.to_fields()))
    assert len(seen) > 5
