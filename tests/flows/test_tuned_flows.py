"""The tuned solvers of flows and cuts, beyond the sizes that brute force can reach."""

import pytest

import tightcut
from support import certifying, many, proved
from tightcut.generators.family import families_of
from tightcut.problems.numbers import ratio, ratios
from tightcut.solvers.machine import kernels_are, modes_used

STATUSES = {
    "max-flow": {"optimal"},
    "min-cut": {"optimal", "infeasible"},
    "min-cost-flow": {"optimal", "infeasible", "unbounded"},
}
ENDS = ("none", "source", "sink", "both")
DIMACS = {
    "ak-4102.max": 8207,
    "boost_max_flow.dat": 13,
    "boost_max_flow3.dat": 387,
    "boost_max_flow4.dat": 0,
}


def samples(problem, regimes, seeds):
    for name, family in families_of(problem).items():
        for seed in range(seeds):
            weights = regimes[seed % len(regimes)] if family.takes_weights else None
            takes_ends = problem == "min-cut" and name != "point"
            options = {"ends": ENDS[seed % 4]} if takes_ends else {}
            yield tightcut.generate(problem, name, 16 + 5 * (seed % 5), seed, weights, **options)


@pytest.mark.parametrize("problem", STATUSES)
def test_all_methods_prove_the_same_on_every_family(problem):
    statuses = set()
    for instance in samples(problem, ("zeros", "fractions", "huge", "ties", None), many(4, 60)):
        answers = [proved(instance, solver) for solver in certifying(problem)]
        assert len({(answer.status, answer.value) for answer in answers}) == 1, instance.name
        statuses.add(answers[0].status)
    assert statuses == STATUSES[problem]


@pytest.mark.parametrize("weights", many(["uniform"], ["uniform", "doubles", "2^53", "2^64"]))
@pytest.mark.parametrize("problem", STATUSES)
def test_compiled_kernels_give_the_interpreters_answer(problem, weights):
    for instance in samples(problem, [weights], 2):
        with kernels_are("interpreted"):
            expected = proved(instance)
        with kernels_are("compiled"), modes_used() as modes:
            assert tightcut.solve(instance) == expected, instance.name
        assert "interpreted" not in modes


@pytest.mark.parametrize("name", DIMACS)
def test_the_dimacs_files_have_their_known_values(data, name):
    for problem in ("max-flow", "min-cut"):
        assert proved(tightcut.load(data / "dimacs_max" / name, problem)).value == DIMACS[name]


@pytest.mark.parametrize("solver", certifying("min-cost-flow"))
def test_a_network_without_vertices_or_arcs(solver):
    for vertices in ([], ["a"]):
        assert (
            proved({"problem": "min-cost-flow", "arcs": [], "vertices": vertices}, solver).value
            == 0
        )


def test_costs_with_many_digits_take_few_more_phases():
    whole, doubles = (
        proved(tightcut.generate("min-cost-flow", "strong", 60, 0, weights)).counters["phases"]
        for weights in ("uniform", "doubles")
    )
    assert doubles <= whole + 2


def test_a_free_negative_circuit_is_found_without_filling_it():
    instance = tightcut.generate("min-cost-flow", "free-circuit", 200)
    answer = proved(instance, "tuned")
    assert answer.status == "unbounded"
    assert answer.counters["operations"] < 50 * instance.graph.m


def test_the_search_for_a_free_circuit_is_not_passed_off_as_a_solvers_whole_work():
    instance = tightcut.generate("min-cost-flow", "free-circuit", 30)
    assert "operations" not in proved(instance, "capacity-scaling").counters


@pytest.mark.parametrize("solver", ["tuned", "capacity-scaling"])
def test_a_free_negative_circuit_does_not_make_up_for_a_missing_flow(solver):
    arcs = [["a", "b", "inf", -2], ["b", "a", "inf", 1], ["b", "c", 1, 0]]
    for amount, status in ((1, "unbounded"), (2, "infeasible")):
        fields = {"arcs": arcs, "supplies": {"a": amount, "c": -amount}}
        assert proved({"problem": "min-cost-flow", **fields}, solver).status == status


def test_fractions_made_in_bulk_are_ordinary_ones():
    numerators = [*range(-13, 14), 6, 10**30 + 1]
    for denominator in (1, 12, 10**20):
        made, expected = (
            ratios(numerators, denominator),
            [ratio(x, denominator) for x in numerators],
        )
        assert [(x, repr(x), hash(x)) for x in made] == [(x, repr(x), hash(x)) for x in expected]
