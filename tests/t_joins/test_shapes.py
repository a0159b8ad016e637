"""Shapes that make blossom algorithms slow. Work is counted, not timed."""

import random

import pytest

import tightcut
from support import proved
from tightcut.solvers.t_joins.sparse import solver
from tightcut.solvers.t_joins.sparse.layout import MOST_DARTS


@pytest.fixture(autouse=True)
def compiled(monkeypatch):
    monkeypatch.setenv("TIGHTCUT_KERNELS", "compiled")


def work_per_edge(instance):
    return proved(instance, "tuned").counters["operations"] / instance.graph.m


@pytest.mark.parametrize("terminals", ["10%", "all"])
@pytest.mark.parametrize("weights", ["unit", "zeros", "uniform"])
@pytest.mark.parametrize("family", ["star", "wheel", "path", "circular-ladder", "grid", "cubic"])
def test_ten_times_the_size_takes_about_ten_times_the_work(family, weights, terminals):
    small, large = (
        work_per_edge(tightcut.generate("t-join", family, size, 0, weights, terminals=terminals))
        for size in (600, 6000)
    )
    assert large < 3 * max(small, 1)  # the layout reads each edge once, and is not counted
    assert large < 40


@pytest.mark.parametrize("family", ["complete", "near-uniform", "manhattan"])
def test_a_dense_graph_is_scanned_a_few_times(family):
    assert work_per_edge(tightcut.generate("t-join", family, 200)) < 20


@pytest.mark.parametrize("family", ["star", "triangles", "barrier", "sparse"])
def test_matchings_and_tutte_sets_take_a_few_scans(family):
    assert work_per_edge(tightcut.generate("perfect-matching", family, 4000)) < 200


@pytest.mark.parametrize("degree", [MOST_DARTS, MOST_DARTS + 1, 2 * MOST_DARTS, 2 * MOST_DARTS + 1])
def test_hubs_at_the_degrees_where_they_split(degree):
    for seed in range(15):
        rng = random.Random(seed)
        rim = range(3, 3 + rng.choice([5, 24]))
        rows = [
            [hub, rng.choice(rim), rng.randint(0, 9)] for hub in range(3) for _ in range(degree)
        ]
        rows += [[v, rng.choice(rim), rng.randint(0, 9)] for v in rim]
        terminals = rng.sample(range(rim.stop), 2 * rng.randint(1, rim.stop // 2))
        instance = {"problem": "t-join", "edges": rows, "terminals": terminals}
        assert proved(instance, "tuned").value == tightcut.solve(instance, "karzanov-fast").value


def test_blossoms_nest_deeper_than_the_recursion_limit():
    """Each pair of new vertices closes an odd circuit around the earlier ones, in each half."""
    depth = 1500
    half = []
    for inside in range(0, 2 * depth, 2):
        half += [[inside + 1, inside + 2, 2], [inside, inside + 1, 10], [inside, inside + 2, 10]]
    rows = [[0, -1, 100 * depth], *half, *([~u, ~v, weight] for u, v, weight in half)]
    instance = {"problem": "perfect-matching", "edges": rows}
    parents = proved(instance, "tuned").certificate["parents"]
    height = [0] * len(parents)
    for child, parent in enumerate(parents):
        if parent is not None:
            height[parent] = max(height[parent], height[child] + 1)
    assert max(height) > 1000


@pytest.mark.parametrize("kernels", ["compiled", "interpreted"])
def test_forgetting_walks_changes_no_answer(kernels, monkeypatch):
    monkeypatch.setenv("TIGHTCUT_KERNELS", kernels)
    instance = tightcut.generate("t-join", "grid", 900, terminals="10%")
    monkeypatch.setattr(solver, "WALKS_PER_NODE", 100)
    roomy = proved(instance, "tuned")
    monkeypatch.setattr(solver, "WALKS_PER_NODE", 0)
    assert tightcut.solve(instance, "tuned") == roomy
