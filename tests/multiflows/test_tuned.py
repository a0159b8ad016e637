"""The tuned solvers, compiled and interpreted."""

import math
import os
import random
import subprocess
import sys
from collections import Counter

import pytest

import tightcut
from support import many, proved
from tightcut.generators.family import families_of
from tightcut.solvers.compiler import CompiledMachine
from tightcut.solvers.machine import INT64_MAX, compiled_machine
from tightcut.solvers.multiflows.tuned import core, entries

COMPARED = many(60, 2000)
"""How many of the instances the paper's solver gets too. It is far slower."""
PAPER = {"multiflow": "karzanov-frank-sebo"}
CHOICES = {
    "terminals": ["2", "3", "4", "5", "9", "9", "16"],
    "parity": ["any", "inner-eulerian", "eulerian"],
    "sets": ["two-laminar", "laminar", "grid", "ring", "singletons"],
    "limits": ["none", "some", "all"],
    "bits": [4, 12],
    "load": ["routed", "routed", "heavy"],
}
DEMANDS = {
    "multiflow": ["grid", "grid", "edges", "all", "multipartite", "random"],
    "node-demand": ["ring", "grid", "all"],
}


@pytest.fixture
def compiled(monkeypatch):
    monkeypatch.setenv("TIGHTCUT_KERNELS", "compiled")


def varied_instance(seed):
    """Any family, stars, paths and ladders among them, on 10 to 300 vertices; most are small."""
    rng = random.Random(seed)
    problem = rng.choice(["multiflow", "multiflow", "locking", "node-demand"])
    name, family = rng.choice(sorted(families_of(problem).items()))
    choices = CHOICES | {"demands": DEMANDS.get(problem)}
    options = {option: rng.choice(choices[option]) for option in family.options}
    weights = rng.choice(["unit", "ties", "ties", "zeros", "uniform", "fractions", "2^32"])
    size = round(10 * (3 if name in ("dense", "complete") else 30) ** rng.random() ** 3)
    weights = weights if family.takes_weights else None
    return tightcut.generate(problem, name, size, seed, weights, **options)


def assert_paths_are_simple(instance, answer):
    graph = instance.graph
    for path in (answer.solution or {"paths": []})["paths"]:
        ends = {*map(graph.tails.__getitem__, path["edges"])}
        ends.update(map(graph.heads.__getitem__, path["edges"]))
        assert len(ends) == len(path["edges"]) + 1
        assert path["amount"] > 0


@pytest.mark.usefixtures("compiled")
def test_compiled_answers_are_proved_and_equal_the_papers():
    total = Counter()
    for seed in range(max(1000, COMPARED)):
        instance = varied_instance(seed)
        answer = tightcut.solve(instance, "tuned")
        assert tightcut.check(instance, answer), instance.name
        assert_paths_are_simple(instance, answer)
        total.update(answer.counters)
        if seed < COMPARED:
            paper = proved(instance, PAPER.get(instance.problem, "splitting-off-repaired"))
            assert (paper.status, paper.value) == (answer.status, answer.value), instance.name
            assert_paths_are_simple(instance, paper)
    for name in ("divisions", "triangles", "cutbacks", "repair_paths", "odd_terminals"):
        assert total[name] > 100, name


def test_the_interpreter_gives_the_same_answers(monkeypatch):
    for seed in range(30):
        instance, answers = varied_instance(seed), []
        for mode in ("compiled", "interpreted"):
            monkeypatch.setenv("TIGHTCUT_KERNELS", mode)
            answers.append(tightcut.solve(instance, "tuned"))
        assert answers[0] == answers[1]


@pytest.mark.usefixtures("compiled")
@pytest.mark.parametrize("demands", ["all", "grid"])
@pytest.mark.parametrize("has_one_giant", [False, True])
def test_both_sides_of_the_overflow_bound(demands, has_one_giant):
    for seed in range(6):
        fields = tightcut.generate("multiflow", "hubs", 14, seed, demands=demands).to_dict()
        rows, room = fields["edges"], INT64_MAX // entries.HEADROOM - len(fields["terminals"])
        factor = 1 if has_one_giant else room // sum(row[2] for row in rows)
        for row in rows:
            row[2] *= factor
        rows[-1][2] += room - sum(row[2] for row in rows)
        for bits in (64, 128):
            instance = tightcut.load(fields)
            assert entries.tools_for(instance).machine.bits == bits
            proved(instance, "tuned")
            rows[-1][2] += 1


@pytest.mark.usefixtures("compiled")
def test_a_huge_limit_alone_widens_the_kernels():
    fields = tightcut.generate("locking", "cubic", 12, limits="all").to_dict()
    fields["limits"] = {terminal: limit + 2**63 for terminal, limit in fields["limits"].items()}
    assert entries.tools_for(tightcut.load(fields)).machine.bits == 128
    proved(fields, "tuned")


@pytest.mark.usefixtures("compiled")
@pytest.mark.parametrize("sets", ["singletons", "laminar"])
def test_a_laminar_family_takes_logarithmically_many_rounds_and_no_splitting(sets):
    instance = tightcut.generate("locking", "grid", 400, terminals=128, sets=sets, limits="none")
    counters = proved(instance, "tuned").counters
    assert "trials" not in counters
    assert 5 <= counters["rounds"] <= 2 * math.log2(128)
    assert counters["minor_edges"] <= counters["rounds"] * 2 * instance.graph.m


@pytest.mark.usefixtures("compiled")
def test_only_edges_that_carry_flow_are_split():
    """A cubic vertex with its three edges in use takes three splittings."""
    instance = tightcut.generate("multiflow", "cubic", 3000)
    assert 0 < proved(instance, "tuned").counters["trials"] < instance.graph.n


@pytest.mark.usefixtures("compiled")
def test_a_full_log_starts_the_splitting_again(monkeypatch):
    instance = tightcut.generate("multiflow", "hubs", 300)
    roomy = proved(instance, "tuned")
    monkeypatch.setattr(core, "SPLITTINGS_AN_EDGE", 1)
    cramped = proved(instance, "tuned")
    assert ("restarts" in roomy.counters, cramped.counters["restarts"]) == (False, 1)
    assert cramped.solution == roomy.solution


def test_a_small_input_loads_no_compiler():
    script = (
        "import sys, tightcut\n"
        "for problem in 'multiflow', 'locking', 'node-demand':\n"
        "    tightcut.solve(tightcut.generate(problem, 'cubic', 60))\n"
        "sys.exit('numba' in sys.modules)"
    )
    environment = os.environ | {"TIGHTCUT_KERNELS": ""}
    assert subprocess.run([sys.executable, "-c", script], env=environment).returncode == 0


@pytest.mark.usefixtures("compiled")
def test_warming_up_leaves_nothing_to_compile(monkeypatch):
    used, run = set(), CompiledMachine.run
    monkeypatch.setattr(CompiledMachine, "run", lambda *call: used.add(call[1]) or run(*call))
    entries._run_every_kernel.__wrapped__(compiled_machine())
    warmed = set(used)
    used.clear()
    for seed in range(40):
        tightcut.solve(varied_instance(seed), "tuned")
    assert used == warmed


@pytest.mark.usefixtures("compiled")
def test_published_flow_networks_as_supply_graphs(data):
    for file in sorted((data / "dimacs_max").glob("*.dat")):
        fields = tightcut.load(file, "path-packing").to_dict()
        ends = [fields["source"], fields["sink"]]
        inner = [vertex for vertex in fields["vertices"] if vertex not in ends][:2]
        instance = {"problem": "multiflow", "edges": fields["arcs"], "terminals": ends + inner}
        assert (
            proved(instance).value >= proved(instance | {"demand_edges": [ends, inner]}).value > 0
        )
