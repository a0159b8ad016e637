"""Karzanov's two algorithms: against brute force, and on the branches that are hard to reach."""

import random
from collections import Counter
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tightcut
from by_problem.t_join import oracle
from support import edges, many, proved
from tightcut.solvers.t_joins.karzanov.excesses import OrderedExcesses

KARZANOV = ["karzanov", "karzanov-fast"]
LONG_CHAIN = {
    "problem": "t-join",
    "vertices": list(range(8)),
    "edges": edges("0-1:5 1-2:4 2-3:4 3-4:4 4-0:5 5-3:5 6-4:8 7-3:10"),
    "terminals": list(range(8)),
}


@st.composite
def multigraphs(draw):
    n = draw(st.integers(1, 8))
    vertex = st.integers(0, n - 1)
    length = st.integers(-3, 12) | st.fractions(0, 5, max_denominator=4) | st.integers(0, 2**70)
    rows = draw(st.lists(st.tuples(vertex, vertex, length), min_size=n - 1, max_size=14))
    terminals = draw(st.permutations(range(n)))[: 2 * draw(st.integers(0, n // 2))]
    return {"problem": "t-join", "vertices": list(range(n)), "edges": rows, "terminals": terminals}


@settings(max_examples=many(500, 2000))
@given(multigraphs())
def test_every_solver_equals_brute_force(instance):
    truth = oracle.best(instance)
    for solver in tightcut.list_solvers("t-join"):
        try:
            answer = (proved if solver.certifying else tightcut.solve)(instance, solver.name)
        except tightcut.Unsupported:
            assert solver.requires, "only an optional peer has a limited range"
            continue
        assert (answer.status, answer.value) == truth
        assert oracle.is_valid(instance, answer.to_dict())


def cut_weights(answer):
    cuts = answer.certificate
    return [Fraction(weight, cuts["denominator"]) for weight in cuts["weights"]]


@pytest.mark.parametrize("family", ["near-uniform", "odd-rings"])
def test_hard_families_destroy_sets_along_long_chains(family):
    reached = Counter()
    for seed in range(150):
        instance = tightcut.generate("t-join", family, 8 + seed % 12, seed)
        plain, fast = (proved(instance, solver) for solver in KARZANOV)
        assert (plain.solution, plain.certificate) == (fast.solution, fast.certificate)
        reached.update(name for name, count in fast.counters.items() if count)
    assert reached["p3"] > 100
    assert reached["p4"] > 50
    assert reached["p4_long_chains"] >= 3


@pytest.mark.parametrize("solver", KARZANOV)
def test_edges_between_two_members_of_a_long_chain_are_seen(solver):
    answer = proved(LONG_CHAIN, solver)
    assert answer.value == 32
    assert answer.counters["p4_long_chains"] == 1


def test_section_4_as_printed_overloads_an_edge(monkeypatch):
    complete = OrderedExcesses.entered_plus
    monkeypatch.setattr(
        OrderedExcesses,
        "entered_plus",
        lambda self, groups: complete(self, [[s for group in groups for s in group]]),
    )
    try:
        is_right = bool(tightcut.check(LONG_CHAIN, tightcut.solve(LONG_CHAIN, "karzanov-fast")))
    except (ValueError, IndexError):
        is_right = False
    assert not is_right


@pytest.mark.parametrize("solver", KARZANOV)
def test_a_step_of_stage_3_is_capped_by_the_weight_of_its_set(solver):
    k4 = {"problem": "t-join", "edges": edges("0-1:2 0-2:2 0-3:2 1-2:2 1-3:2 2-3:2")}
    answer = proved(k4 | {"terminals": [0, 1, 2, 3]}, solver)
    assert cut_weights(answer) == [1, 1, 1, 1]


@pytest.mark.parametrize("solver", KARZANOV)
def test_packings_are_integral_or_half_integral_as_promised(solver):
    def denominators(weights):
        for seed in range(60):
            family = ("complete", "triangulation", "sparse")[seed % 3]
            instance = tightcut.generate("t-join", family, 12, seed, weights, terminals="all")
            yield from (weight.denominator for weight in cut_weights(proved(instance, solver)))

    assert set(denominators("cyclically-even")) == {1}
    assert set(denominators("ties")) == {1, 2}


def test_ordered_structures_save_operations():
    instance = tightcut.generate("t-join", "near-uniform", 100, 1)
    plain, fast = (proved(instance, solver).counters for solver in KARZANOV)
    assert fast["stage2_operations"] < plain["stage2_operations"]
    instance = tightcut.generate("t-join", "grid", 900, 1, terminals=2)
    plain, fast = (proved(instance, solver).counters for solver in KARZANOV)
    assert 5 * fast["stage3_operations"] < plain["stage3_operations"]


@pytest.mark.parametrize("solver", KARZANOV)
def test_a_deep_packing_needs_no_recursion(solver):
    lengths = random.Random(0)
    rows = [[v, v + 1, lengths.randint(1, 9)] for v in range(1500)]
    answer = proved({"problem": "t-join", "edges": rows, "terminals": [0, 1500]}, solver)
    assert len(answer.certificate["weights"]) == 1500


@pytest.mark.parametrize(("chosen", "status"), [([0, 2], "infeasible"), ([0, 1, 2], "feasible")])
def test_problem_a_packs_cuts_that_meet_the_chosen_edges_once(chosen, status):
    square = [["a", "b", 2], ["b", "c", 2], ["c", "d", 3], ["d", "a", 3]]
    instance = tightcut.load({"edges": square, "negated": chosen}, "negative-circuit")
    assert [edge for edge, x in enumerate(instance.graph.weights) if x < 0] == chosen
    assert tightcut.load(instance.to_dict()) == instance
    answer = tightcut.solve(instance, "karzanov")
    assert answer.status == status
    assert tightcut.check(instance, answer)
    if status == "infeasible":
        assert sum(answer.certificate["weights"]) == 5 * answer.certificate["denominator"]
