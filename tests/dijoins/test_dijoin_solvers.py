"""The hard branches of the dicut and dijoin solvers, and the tuned ones against the papers'."""

import random
from collections import Counter
from itertools import pairwise

import networkx as nx
import pytest

import tightcut
from by_problem._brute_force.dijoins import dicut_into, minimal_dijoins
from by_problem.dijoin.oracle import draw
from support import certifying, edges, many, proved
from tightcut.certificates.lp._dicuts import DijoinLP
from tightcut.certificates.lp._estimate import estimate
from tightcut.generators.family import families_of
from tightcut.solvers.counters import Counters
from tightcut.solvers.dijoins.digraph import Digraph
from tightcut.solvers.dijoins.frank import PrimalDual, spanning_tree
from tightcut.solvers.dijoins.tuned import dicut, dijoin, rounds
from tightcut.solvers.machine import INT64_MAX

FAMILIES = list(families_of("dijoin"))


def generated(problem, seed, size):
    family = FAMILIES[seed % len(FAMILIES)]
    weights = random.Random(seed).choice(["unit", "ties", "zeros", "uniform", "fractions"])
    if not families_of(problem)[family].takes_weights:
        weights = None
    size = min(size, 40) if family == "complete-bipartite" else size
    return tightcut.generate(problem, family, size, seed, weights)


def weighted(problem, pairs, weights):
    return {"problem": problem, "arcs": [[*p, w] for p, w in zip(pairs, weights, strict=True)]}


@pytest.fixture
def compiled(monkeypatch):
    monkeypatch.setenv("TIGHTCUT_KERNELS", "compiled")


@pytest.mark.parametrize("problem", ["dicut", "dijoin-packing"])
def test_an_arc_of_capacity_zero_still_decides_which_cuts_are_directed(problem):
    for solver in certifying(problem):
        for text, value in (("0>1:1 1>2:0 0>2:5", 5), ("0>1:1 0>2:5", 1)):
            assert proved({"problem": problem, "arcs": edges(text)}, solver).value == value


@pytest.mark.parametrize(
    ("fields", "outcomes"),
    [
        ({"arcs": []}, [("infeasible", None), ("optimal", 0), ("unbounded", None)]),
        ({"arcs": edges("a>a")}, [("infeasible", None), ("optimal", 0), ("unbounded", None)]),
        ({"arcs": edges("a>b b>a")}, [("infeasible", None), ("optimal", 0), ("unbounded", None)]),
        ({"arcs": edges("a>b c>d")}, [("optimal", 0), ("infeasible", None), ("optimal", 0)]),
        ({"arcs": [], "vertices": [1, 2]}, [("optimal", 0), ("infeasible", None), ("optimal", 0)]),
    ],
)
def test_strong_and_disconnected_digraphs(fields, outcomes):
    for problem, outcome in zip(("dicut", "dijoin", "dijoin-packing"), outcomes, strict=True):
        instance = tightcut.load({"problem": problem, **fields})
        assert estimate(instance).agrees(*outcome)
        for solver in certifying(problem):
            answer = proved(instance, solver)
            assert (answer.status, answer.value) == outcome


@pytest.mark.parametrize(
    ("problem", "solver", "branches"),
    [
        ("dicut", "hao-orlin", ["dormant_sets", "relabels"]),
        ("dicut", "max-flows", ["max_flows"]),
        ("dijoin", "frank", ["augmentations", "jumps"]),
        ("dijoin", "rounded-lp", ["rounds"]),
    ],
)
def test_the_plain_solvers_agree_with_the_tuned_one(problem, solver, branches):
    total = Counter()
    for seed in range(39):
        instance = generated(problem, seed, 10 + seed * 7 % 40)
        answer = proved(instance, solver)
        assert answer.value == proved(instance, "tuned").value
        total.update(answer.counters)
    assert all(total[branch] > 39 for branch in branches), total
    assert total["repairs"] == 0


@pytest.mark.parametrize("problem", ["dicut", "dijoin"])
def test_the_compiled_kernels_prove_their_answers(problem, compiled):
    for seed in range(many(500, 2000)):
        instance = generated(problem, seed, 300 if seed % 97 == 0 else 10 + seed * 7 % 31)
        assert tightcut.check(instance, tightcut.solve(instance, "tuned"))


@pytest.mark.parametrize("problem", ["dicut", "dijoin"])
def test_long_paths_stars_and_zigzags(problem, compiled):
    n, rng = 1500, random.Random(0)
    weights = [rng.randint(1, 9) for _ in range(n)]
    path = [(v, v + 1) for v in range(n)]
    zigzag = [(v, v + 1)[:: 1 - 2 * (v % 2)] for v in range(n)]
    star = [(0, v + 1)[:: 1 - 2 * (v % 2)] for v in range(n)]
    for tree in (path, zigzag, star):
        value = proved(weighted(problem, tree, weights)).value
        assert value == (min(weights) if problem == "dicut" else sum(weights))


def test_the_dijoin_kernel_is_exact_on_both_sides_of_its_overflow_bound(compiled):
    pairs = [(v, v + 1) for v in range(8)] * 2 + [(9, v) for v in range(0, 9, 2)]
    for extra, bits in ((0, 64), (1, 128)):
        top = INT64_MAX // 88 + extra
        costs = [top - arc % 3 for arc in range(len(pairs))]
        assert dijoin.machine_for(10, costs, is_large=True).bits == bits
        for rows in (pairs, pairs[:16] + [(8, 9)] * 5):
            instance = weighted("dijoin", rows, costs)
            assert proved(instance, "tuned").value == proved(instance, "frank").value


def test_the_dicut_kernel_is_exact_on_both_sides_of_its_overflow_bound(compiled):
    for extra, bits in ((0, 64), (1, 128)):
        capacities = [INT64_MAX // 2 - 2**61 + extra, 2**61 - 2, 1, 1]
        assert dicut.machine_for(capacities, is_large=True).bits == bits
        instance = weighted("dicut", ["ab", "cb", "cd", "ad"], capacities)
        assert proved(instance, "tuned").value == 2


def downhill_grid(side):
    """One source and one sink, so the optimal dicuts are nested as deep as they can be."""
    n = side * side
    return [(v, v + 1) for v in range(n) if (v + 1) % side] + [
        (v, v + side) for v in range(n - side)
    ]


def ladder(rungs, rng):
    pairs = [(v, v + 1) for v in range(0, 2 * rungs, 2)] + [
        (v, v + 2) for v in range(2 * rungs - 2)
    ]
    rank = rng.sample(range(2 * rungs), 2 * rungs)
    return [sorted(pair, key=rank.__getitem__) for pair in pairs]


@pytest.mark.parametrize("shape", ["downhill", "ladder", "acyclic-grid", "acyclic", "nested"])
def test_a_dijoin_takes_a_few_passes_over_the_digraph(shape, compiled):
    rng = random.Random(0)
    if shape in FAMILIES:
        instance = tightcut.generate("dijoin", shape, 3000)
    else:
        pairs = downhill_grid(55) if shape == "downhill" else ladder(1500, rng)
        instance = tightcut.load(weighted("dijoin", pairs, [rng.randint(1, 999) for _ in pairs]))
    assert proved(instance, "tuned").counters["operations"] < 300 * instance.graph.m


def test_noise_breaks_ties_and_leaves_no_trace_in_the_answer(compiled):
    pairs = downhill_grid(40)
    answer = proved(weighted("dijoin", pairs, [3] * len(pairs)), "tuned")
    assert answer.counters["restarts"] == 1
    assert answer.value == 3 * 78
    assert set(answer.certificate["weights"]) == {3}


@pytest.mark.parametrize("problem", ["dijoin", "dijoin-packing"])
def test_franks_algorithm_takes_over_if_the_rounds_do_not_end(problem, monkeypatch):
    instance = tightcut.generate(problem, "nested-sums", 20)
    expected = proved(instance, "tuned")
    monkeypatch.setattr(dijoin, "ATTEMPTS", ((0, 0), (8, 0)))
    answer = proved(instance, "tuned")
    assert answer.value == expected.value
    assert answer.counters["exchange_searches"]
    assert "exchange_searches" not in expected.counters


def test_long_thin_digraphs_with_ties_and_free_arcs(compiled):
    for seed in range(many(300, 20_000)):
        rng = random.Random(seed)
        n, span = rng.randint(2, 80), rng.choice([2, 3, 6])
        pairs = [(v, rng.randrange(max(0, v - span), v)) for v in range(1, n)]
        pairs += [(v, (v + rng.randrange(span)) % n) for v in rng.choices(range(n), k=n)]
        slope, costs = rng.choice([0, 0.1, 1]), rng.choice([[1], [0, 1], [1, 2, 3], range(99)])
        rank = [rng.random() + slope * v for v in range(n)]
        pairs = [sorted(pair, key=rank.__getitem__) for pair in pairs]
        proved(weighted("dijoin", pairs, rng.choices(costs, k=len(pairs))), "tuned")


@pytest.mark.parametrize("volume", [8, 30])
def test_the_family_stays_a_tree_of_dicuts_when_sets_stop_growing(volume, monkeypatch):
    """A set may run into one that has stopped. An answer seldom shows it if that goes wrong."""
    monkeypatch.setenv("TIGHTCUT_KERNELS", "interpreted")
    add_missed_cuts, checked = rounds.add_missed_cuts, Counter()

    def checked_addition(family, *work):
        left_over = work[2].outer_item  # from an earlier round, and never to be read
        left_over[:] = [family.n + 2 * family.size[1]] * len(left_over)
        add_missed_cuts(family, *work[:-1], volume * (1 + checked[seed]))
        checked[seed] += 1
        (nodes, cuts), node, n = family.size, family.node, family.n
        ends = [(node[n + 2 * cut], node[n + 2 * cut + 1]) for cut in range(cuts)]
        tree, cover = nx.Graph(ends), Counter()
        assert nx.is_tree(tree)
        assert len(tree) == nodes == cuts + 1
        for tail, head, copies in zip(family.tails, family.heads, family.copies, strict=True):
            for step in pairwise(nx.shortest_path(tree, node[tail], node[head])):
                cover[step] += copies
        assert dict(cover) == dict(zip(ends, family.cover, strict=False))

    monkeypatch.setattr(rounds, "add_missed_cuts", checked_addition)
    for seed in range(many(40, 2000)):
        rng = random.Random(seed)
        pairs = [pair for pair in downhill_grid(10) if pair[1] - pair[0] == 1 or rng.random() < 0.5]
        pairs += [(v, v + 10) for v in range(0, 90, 10)]
        rank = [rng.random() + v * rng.choice([0, 0.01]) for v in range(100)]
        pairs = [sorted(pair, key=rank.__getitem__) for pair in pairs]
        proved(weighted("dijoin", pairs, rng.choices([1, 2, 50], k=len(pairs))), "tuned")
    assert checked.total() > 2 * len(checked)


def test_dijoins_are_minimal_and_their_dicuts_have_whole_weights():
    for seed in range(150):
        instance = tightcut.load(draw(random.Random(seed)))
        for solver in certifying("dijoin"):
            answer = tightcut.solve(instance, solver)
            if answer.solution and all(type(cost) is int for cost in instance.graph.weights):
                assert frozenset(answer.solution["arcs"]) in minimal_dijoins(instance.to_dict())
                assert all(type(w) is int and w > 0 for w in answer.certificate["weights"])


def test_franks_algorithm_resumes_whether_the_costs_rise_or_fall():
    graph, rng = tightcut.generate("dijoin", "nested", 20).graph, random.Random(1)
    digraph, costs = Digraph.of(graph), [0] * graph.m
    frank = PrimalDual(digraph, spanning_tree(digraph, costs), Counters())
    for step in range(12):
        costs = [rng.randint(0, 3) + (cost if step % 4 else 0) for cost in costs]
        fresh = proved(weighted("dijoin", list(zip(graph.tails, graph.heads, strict=True)), costs))
        assert sum(costs[arc] for arc in frank.cheapest(costs)) == fresh.value


def test_the_lp_solver_repairs_what_floating_point_cannot_tell_apart():
    answers = [
        proved(tightcut.generate("dijoin", "nested", 15, s, "2^64"), "rounded-lp") for s in range(6)
    ]
    assert any(answer.counters.get("repairs") for answer in answers)


def test_the_lp_separates_a_fractional_point():
    graph = tightcut.load(weighted("dijoin", ["ab", "ab", "bc", "bc"], [1] * 4)).graph
    assert set(DijoinLP(graph)._light_dicuts([0.5, 0.5, 0.25, 0.5], range(4))) == {(2, 3)}


def test_a_packing_of_dijoins_proves_a_dicut():
    instance = tightcut.generate("dicut", "cover-sums", 12)
    packing = proved(instance.to_dict() | {"problem": "dijoin-packing"})
    answer = {"status": "optimal", "value": packing.value, "solution": packing.certificate}
    assert tightcut.check(instance, answer | {"certificate": packing.solution})
    assert dicut_into(instance.to_dict(), packing.certificate["vertices"])
