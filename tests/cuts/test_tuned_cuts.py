"""The compiled solvers against the papers', on hard shapes and at the limit of 64 bits."""

import random
import subprocess
import sys

import pytest

import tightcut
from support import many, proved
from tightcut.generators.family import families_of
from tightcut.solvers.counters import Counters
from tightcut.solvers.cuts import gusfield, padberg_rao, proof, tuned
from tightcut.solvers.cuts.answers import task_of
from tightcut.solvers.machine import INT64_MAX


@pytest.fixture
def compiled(monkeypatch):
    monkeypatch.setenv("TIGHTCUT_KERNELS", "compiled")


def instances(problem, count):
    """Every family in turn, mostly with ties; from 10 to 300 vertices, and mostly small."""
    families = list(families_of(problem).items())
    for seed in range(count):
        rng = random.Random(seed)
        name, family = families[seed % len(families)]
        size = rng.randint(10, 300 if seed % many(97, 11) == 0 and name != "complete" else 24)
        regimes = ["unit", "ties", "ties", "zeros", "uniform", "decimals", "2^32", "log-uniform"]
        weights = rng.choice(regimes) if family.takes_weights else None
        options = {"terminals": rng.choice(["all", "30%"])} if family.options else {}
        yield tightcut.generate(problem, name, size, seed, weights, **options)


def unproved_task(instance):
    return task_of(instance, wants_proof=False)


@pytest.mark.usefixtures("compiled")
def test_trees_have_the_weights_of_gusfields():
    for instance in instances("cut-tree", many(500, 2000)):
        task, scale = unproved_task(instance)
        theirs = [weight for _, _, weight in gusfield.cut_tree(task, Counters()).links()]
        ours = [weight * scale for _, _, weight in proved(instance, "tuned").solution["tree"]]
        assert sorted(ours) == sorted(theirs), instance.name


@pytest.mark.usefixtures("compiled")
def test_t_cuts_equal_padberg_and_raos():
    for instance in instances("t-cut", many(500, 2000)):
        task, scale = unproved_task(instance)
        if task.terminals:
            theirs = padberg_rao.by_cut_tree(task, Counters(), gusfield.cut_tree)
            assert proved(instance, "tuned").value * scale == theirs.capacity, instance.name


@pytest.fixture(params=["growth", "tournament", "minors"])
def method(request, monkeypatch):
    """Small graphs never make Gusfield's method give up, seldom have a long flow, and are not
    worth a minor."""
    if request.param == "minors":
        monkeypatch.setattr(tuned.arena, "BATCHES", 3)
        monkeypatch.setattr(tuned.arena, "LEAST_OPENING", 2)
        monkeypatch.setattr(proof, "LEAST_BATCH", 1)
    if request.param != "growth":
        monkeypatch.setattr(tuned.engines, "FUTILE_PASSES", -1)
        monkeypatch.setattr(tuned.tournament, "_LONG_FLOW", 2)
    monkeypatch.setenv("TIGHTCUT_KERNELS", "interpreted")  # or a patch would be compiled and kept


@pytest.mark.usefixtures("method")
@pytest.mark.parametrize("problem", ["cut-tree", "t-cut"])
def test_either_method_is_proved_on_every_family(problem):
    for instance in instances(problem, many(150, 3000)):
        proved(instance, "tuned")


@pytest.mark.usefixtures("compiled")
@pytest.mark.parametrize("family", ["path", "circuit", "circular-ladder", "ring-of-cliques"])
def test_work_is_near_linear_where_most_cuts_have_two_large_shores(family):
    counters = proved(tightcut.generate("cut-tree", family, 4000), "tuned").counters
    assert counters["flow_steps"] + counters["proof_steps"] < 3000 * 4000


@pytest.mark.usefixtures("compiled")
def test_the_proof_is_not_lured_along_a_thin_graph_by_its_wide_paths():
    n, rng = 12_000, random.Random(0)
    edges = [[v, v + step, rng.randint(1, 1000)] for step in (1, 2, 3) for v in range(n - step)]
    counters = proved(tightcut.load({"problem": "cut-tree", "edges": edges}), "tuned").counters
    assert counters["proof_steps"] < 600 * n


@pytest.mark.usefixtures("compiled")
@pytest.mark.parametrize("family", ["cubic", "grid", "delaunay", "multigraph"])
def test_capacities_of_every_magnitude_are_proved(family):
    for seed in range(many(2, 50)):
        proved(tightcut.generate("cut-tree", family, 500, seed, "log-uniform"), "tuned")


@pytest.mark.usefixtures("compiled")
@pytest.mark.parametrize("family", ["cubic", "grid", "delaunay"])
def test_capacities_of_every_magnitude_cost_a_few_times_even_ones(family):
    work = {}
    for weights in ("uniform", "log-uniform"):
        counters = proved(tightcut.generate("cut-tree", family, 3000, 0, weights), "tuned").counters
        work[weights] = sum(counters.get(f"{part}_steps", 0) for part in ("flow", "proof"))
    assert work["log-uniform"] < 6 * work["uniform"]


@pytest.mark.usefixtures("method")
def test_a_capped_tree_is_exact_below_the_cap():
    for instance in instances("cut-tree", 60):
        task, _ = unproved_task(instance)
        weights = sorted(weight for _, _, weight in tuned.cut_tree(task, Counters()).links())
        cap = weights[len(weights) // 2]
        tree = tuned.cut_tree(task, Counters(), cap)
        assert sorted(link[2] for link in tree.links()) == [min(w, cap) for w in weights]
        for top, _, weight in tree.links():
            shore = set(tree.shore(top))
            ends = zip(task.tails, task.heads, task.capacities, strict=True)
            across = sum(c for u, v, c in ends if (u in shore) != (v in shore))
            assert across == weight or (weight == cap and shore == {top})


@pytest.mark.usefixtures("compiled")
@pytest.mark.parametrize("problem", ["cut-tree", "t-cut"])
@pytest.mark.parametrize("excess", [0, 1])
@pytest.mark.parametrize(
    "capacities",
    [
        lambda excess: [INT64_MAX // 2 - 6 + excess, 1, 2, 3],  # twice the total is at the limit
        lambda excess: [2**60, 2**60, 2**60, 2**60 - 1 + excess],
    ],
)
def test_the_machine_changes_exactly_at_the_overflow_boundary(problem, excess, capacities):
    for ends in ([(0, 1), (1, 2), (2, 3), (3, 0)], [(0, 1), (1, 0), (0, 1), (0, 1)]):
        rows = [[u, v, c] for (u, v), c in zip(ends, capacities(excess), strict=True)]
        terminals = sorted({v for pair in ends for v in pair})
        instance = tightcut.load({"problem": problem, "edges": rows, "terminals": terminals})
        assert tuned.machine_for(task_of(instance)[0]).bits == (128 if excess else 64)
        assert proved(instance, "tuned").value == tightcut.solve(instance, "networkx").value


@pytest.mark.usefixtures("compiled")
@pytest.mark.parametrize("family", ["circuit", "circular-ladder", "ring-of-cliques"])
def test_proofs_stay_short_where_every_flow_goes_all_the_way_round(family):
    instance = tightcut.generate("cut-tree", family, 600)
    certificate = proved(instance, "tuned").certificate
    assert certificate["cumulative"]
    assert len(certificate["edges"]) < 40 * 600


@pytest.mark.usefixtures("compiled")
@pytest.mark.parametrize("family", ["grid", "delaunay", "star"])
def test_flows_stay_local(family):
    instance = tightcut.generate("cut-tree", family, 2500)
    answer = proved(instance, "tuned")
    one_whole_search = instance.graph.n + 2 * instance.graph.m
    assert answer.counters["flow_steps"] < answer.counters["max_flows"] * one_whole_search / 10
    assert "proof_flows" not in answer.counters


def test_both_machines_give_the_same_answer(monkeypatch):
    instance = tightcut.generate("cut-tree", "cubic", 80, weights="ties")
    found = []
    for machine in ("compiled", "interpreted"):
        monkeypatch.setenv("TIGHTCUT_KERNELS", machine)
        found.append(proved(instance, "tuned"))
    assert found[0] == found[1]


def test_a_small_input_never_imports_the_compiler(monkeypatch):
    monkeypatch.delenv("TIGHTCUT_KERNELS", raising=False)
    program = (
        "import sys, tightcut\n"
        "for problem in ('cut-tree', 't-cut'):\n"
        "    tightcut.solve(tightcut.generate(problem, 'grid', 100))\n"
        "sys.exit('numba' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
