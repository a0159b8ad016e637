"""Arborescences and paths."""

import random
from collections import Counter
from itertools import product

import pytest

import tightcut
from by_problem._brute_force.packings import reached_along
from support import edges, proved
from tightcut.certificates.lp._estimate import estimate
from tightcut.solvers.flows.residual import new_net
from tightcut.solvers.machine import Machine
from tightcut.solvers.packing.arborescences.oracles import cheapest_arborescence
from tightcut.solvers.packing.paths.decomposition import Walk, take_path


def rooted(rows):
    return tightcut.load({"problem": "arborescence-packing", "arcs": rows, "root": 0})


def test_cheapest_arborescences_equal_brute_force():
    cases = [[[0, 2, 10], [1, 3, 17], [2, 0, 16], [2, 3, 1], [3, 2, 18], [0, 1, 0]]]
    for rng in map(random.Random, range(200)):
        cheap = [[rng.randint(1, 4), rng.randint(1, 4), rng.randint(0, 9)] for _ in range(9)]
        cases.append(cheap + [[0, v, rng.randint(5, 30)] for v in range(1, 5)])
    for rows in cases:
        instance = rooted(rows)
        n = instance.graph.n
        choices = product(*([row for row in rows if row[1] == v] for v in range(1, n)))
        trees = [tree for tree in choices if len(reached_along(tree, 0)) == n]
        found = [rows[arc] for arc in cheapest_arborescence(instance, instance.graph.weights)]
        assert tuple(sorted(found, key=lambda row: row[1])) in trees
        assert sum(row[2] for row in found) == min(sum(row[2] for row in tree) for tree in trees)


def test_gabow_manu_is_whole_and_its_work_does_not_follow_the_capacities():
    total = Counter()
    for seed in range(40):
        weights = ("ties", None, "huge", "2^64")[seed % 4]
        family = ("clusters", "clusters", "complete")[seed % 3]
        instance = tightcut.generate("arborescence-packing", family, 7 + seed % 9, seed, weights)
        answer = proved(instance, "gabow-manu")
        assert all(type(entry["weight"]) is int for entry in answer.solution["packing"])
        assert answer.counters["iterations"] <= instance.graph.m + instance.graph.n - 2
        assert answer.counters["family_size"] <= 2 * instance.graph.n - 3
        total.update(answer.counters)
    assert min(total["refused_arcs"], total["newton_steps"], total["uncrossings"]) > 0, total


@pytest.mark.parametrize(
    ("problem", "family", "size"),
    [("arborescence-packing", "clusters", 16), ("path-packing", "layered", 50)],
)
def test_matsuoka_meets_tight_cuts_and_the_lp_agrees(problem, family, size):
    tightened = 0
    for seed in range(6):
        instance = tightcut.generate(problem, family, size, seed)
        answer = proved(instance, "matsuoka")
        assert answer.counters["members"] <= instance.graph.m
        assert estimate(instance).agrees("optimal", answer.value)
        tightened += answer.counters.get("tightening_steps", 0)
    assert tightened


def test_a_circuit_in_the_flow_is_cancelled():
    tails, heads, flow = [0, 1, 2, 1], [1, 2, 1, 3], [2, 5, 5, 2]
    net = new_net(Machine(), 4, tails, heads, flow, [0] * 4)
    walk = Walk(flow, [0] * 5, [0] * 5, [0] * 4, net.first[:4])
    assert take_path(net, walk, 0, 3) == (2, 2)
    assert (walk.arcs[:2], walk.flow) == ([0, 3], [0, 0, 0, 0])


@pytest.mark.parametrize("total", [2**63 - 2, 2**63 - 1, 2**64])
def test_compiled_flows_are_exact_at_the_overflow_bound(total, monkeypatch):
    monkeypatch.setenv("TIGHTCUT_KERNELS", "compiled")
    arcs = edges(f"s>t:{total - 3} s>a:2 a>t:1")
    answer = proved({"problem": "path-packing", "arcs": arcs, "source": "s", "sink": "t"})
    assert answer.value == total - 2


def test_compiled_and_interpreted_flows_are_the_same(monkeypatch):
    for seed, family in enumerate(["layered", "grid", "path-sums"] * 4):
        instance = tightcut.generate("path-packing", family, 20 * seed + 10, seed, "ties")
        monkeypatch.setenv("TIGHTCUT_KERNELS", "compiled")
        compiled = proved(instance)
        monkeypatch.setenv("TIGHTCUT_KERNELS", "interpreted")
        assert compiled == proved(instance)


def test_published_networks(data):
    values = []
    for file in sorted((data / "dimacs_max").glob("boost_*")):
        instance = tightcut.load(file, "path-packing")
        values.append(proved(instance).value)
        assert proved(instance, "matsuoka").value == values[-1]
    assert any(values)
