"""The tuned solvers of paths and trees, beyond the sizes that brute force can reach."""

import pytest

import tightcut
from support import many, proved
from tightcut.generators.family import families_of
from tightcut.solvers.machine import kernels_are, modes_used

TEXTBOOK = {
    "shortest-paths": "bellman-ford",
    "negative-circuit": "bellman-ford",
    "min-mean-cycle": "karp",
    "arborescence": "edmonds",
    "spanning-tree": "kruskal",
}
OPTIONS = {"shortest-paths": {"sources": "3"}, "arborescence": {"root": "any"}}


def samples(problem, regimes, seeds):
    for name, family in families_of(problem).items():
        for seed in range(seeds):
            weights = regimes[seed % len(regimes)] if family.takes_weights else None
            options = OPTIONS.get(problem, {}) if seed % 2 else {}
            instance = tightcut.generate(
                problem, name, 20 + 7 * (seed % 5), seed, weights, **options
            )
            if problem != "negative-circuit" or instance.graph.directed:
                yield instance


@pytest.mark.parametrize("problem", TEXTBOOK)
def test_both_methods_prove_the_same_on_every_family(problem):
    statuses = set()
    for instance in samples(problem, ("zeros", "fractions", "huge", "ties", None), many(4, 60)):
        ours, theirs = proved(instance), proved(instance, TEXTBOOK[problem])
        assert (ours.status, ours.value) == (theirs.status, theirs.value), instance.name
        statuses.add(ours.status)
    assert len(statuses) == (1 if problem == "spanning-tree" else 2)


@pytest.mark.parametrize("weights", many(["uniform"], ["uniform", "doubles", "2^53", "2^64"]))
@pytest.mark.parametrize("problem", TEXTBOOK)
def test_compiled_kernels_give_the_interpreters_answer(problem, weights):
    for instance in samples(problem, [weights], 2):
        with kernels_are("interpreted"):
            expected = proved(instance)
        with kernels_are("compiled"), modes_used() as modes:
            assert tightcut.solve(instance) == expected, instance.name
        assert "interpreted" not in modes


@pytest.mark.parametrize("family", ["queue-trap", "dijkstra-trap", "longest-paths", "acyclic"])
def test_an_acyclic_digraph_takes_linear_work(family):
    instance = tightcut.generate("shortest-paths", family, 1200)
    assert proved(instance).counters["operations"] < 20 * instance.graph.m


def test_the_traps_catch_the_textbooks():
    for problem, family in (("shortest-paths", "queue-trap"), ("arborescence", "onion")):
        instance = tightcut.generate(problem, family, 100)
        assert proved(instance, TEXTBOOK[problem]).counters["rounds"] >= 49
    assert proved(instance).counters["operations"] <= 2 * instance.graph.m


@pytest.mark.parametrize("problem", TEXTBOOK)
def test_a_graph_without_vertices(problem):
    instance = {"problem": problem, "edges" if problem == "spanning-tree" else "arcs": []}
    expected = None if problem in ("negative-circuit", "min-mean-cycle") else 0
    assert proved(instance).value == proved(instance, TEXTBOOK[problem]).value == expected


def test_a_table_that_would_not_fit_in_memory_is_refused():
    fields = {"arcs": [], "vertices": list(range(8000))}
    with pytest.raises(tightcut.Unsupported, match="name fewer `sources`"):
        tightcut.solve({"problem": "shortest-paths", **fields})
    with pytest.raises(tightcut.Unsupported, match="would not fit"):
        tightcut.solve({"problem": "min-mean-cycle", **fields}, "karp")


def test_a_solver_for_one_direction_refuses_the_other():
    rows = [["a", "b", -1]]
    for key, solver in (("edges", "bellman-ford"), ("arcs", "karzanov")):
        with pytest.raises(tightcut.Unsupported):
            tightcut.solve({"problem": "negative-circuit", key: rows}, solver)
        assert proved({"problem": "negative-circuit", key: rows}).status == "infeasible"
