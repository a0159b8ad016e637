"""A minor keeps the cuts between the kept vertices, and little else."""

import random
from itertools import combinations

import pytest

from tightcut.solvers.counters import Counters
from tightcut.solvers.cuts import proof
from tightcut.solvers.cuts.engine import CutTask
from tightcut.solvers.cuts.minors import Minor, residuals_of
from tightcut.solvers.machine import Machine


def minor_of(n, edges, kept):
    task = CutTask(n, *map(list, zip(*edges, strict=True)), kept)
    return Minor(Machine(), residuals_of(Machine(), task), list(range(n)), kept)


def least_cut(n, edges, s, t):
    shores = (shore for shore in range(1 << n) if shore >> s & 1 and not shore >> t & 1)
    return min(sum(c for u, v, c in edges if (shore >> u ^ shore >> v) & 1) for shore in shores)


def test_cuts_between_kept_vertices_stay_as_they_were():
    removed = 0
    for seed in range(150):
        rng = random.Random(seed)
        ends = [rng.choices(range(8), k=2) for _ in range(rng.randint(5, 16))]
        edges = [(u, v, rng.choice([0, 1, 1, 2, 3, 8])) for u, v in ends]
        kept = rng.sample(range(8), 3)
        minor = minor_of(8, edges, kept)
        n, *columns, _ = minor.graph
        bundles, node = list(zip(*columns, strict=True)), minor.nodes()
        for s, t in combinations(kept, 2):
            assert least_cut(n, bundles, node[s], node[t]) == least_cut(8, edges, s, t), seed
        removed += 8 - n
    assert removed > 300


@pytest.mark.parametrize("capacities", [[5] * 9, [3, 1, 4, 1, 5, 9, 2, 6, 5]])
def test_a_circuit_shrinks_to_one_edge(capacities):
    edges = [(v, (v + 1) % 9, capacity) for v, capacity in enumerate(capacities)]
    graph = minor_of(9, edges, [0, 4]).graph
    assert (graph.n, graph.forwards) == (2, [min(capacities[:4]) + min(capacities[4:])])


def test_a_flow_that_is_longer_than_the_log_is_lifted_whole(monkeypatch):
    """Every flow crosses the same long chain, which is one edge of the minor."""
    monkeypatch.setattr(proof, "LEAST_BATCH", 100)
    hubs, chain, leaves = (0, 60), range(60), range(61, 81)
    edges = [(v, v + 1, 1000) for v in chain] + [(hubs[v % 2], v, v) for v in leaves]
    task = CutTask(81, *map(list, zip(*edges, strict=True)), leaves)
    flows = proof.prove(task, [(v, v + 1, v) for v in leaves[::2]], Counters())
    assert flows.values == list(leaves[-2::-2])
    assert flows.sizes == [62] * 10
