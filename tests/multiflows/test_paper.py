"""The paper's figures, the steps it leaves out, and the theorems against exhaustive search."""

import random
from collections import Counter
from fractions import Fraction
from functools import cache

import pytest

import tightcut
from by_problem.multiflow import oracle
from support import certifying, edges, proved
from tightcut.certificates.lp._estimate import estimate
from tightcut.solvers.counters import Counters
from tightcut.solvers.multiflows import auxiliary, polymatroids, repaired
from tightcut.solvers.multiflows.bases import join_of_even_bases
from tightcut.solvers.multiflows.limits import Limited
from tightcut.solvers.multiflows.multiflow import inner_eulerian, partitions_of
from tightcut.solvers.multiflows.networks import plain_network

SOLVERS = certifying("multiflow")
FIGURE_3 = {
    "problem": "multiflow",
    "edges": edges("v1-v5:2 v4-v5:2 v5-v6:2 v2-v6:2 v3-v6:2"),
    "terminals": ["v1", "v2", "v3", "v4"],
    "demand_edges": [["v1", "v2"], ["v2", "v3"], ["v3", "v4"]],
}


def multiflow(text, terminals, **fields):
    return {"problem": "multiflow", "edges": edges(text), "terminals": list(terminals), **fields}


def ends_and_amounts(answer):
    return sorted((*sorted(path["ends"]), path["amount"]) for path in answer.solution["paths"])


@pytest.mark.parametrize("solver", SOLVERS)
def test_figure_3_gives_its_only_optimum(solver):
    answer = proved(FIGURE_3, solver)
    assert answer.value == 3
    assert ends_and_amounts(answer) == [("v1", "v2", 1), ("v2", "v3", 1), ("v3", "v4", 1)]


@pytest.mark.parametrize("intersect", [auxiliary.intersect, polymatroids.intersect])
def test_figure_3_needs_the_even_bases(intersect):
    instance, count = tightcut.load(FIGURE_3), Counters()
    (supply, _), (rows, columns) = inner_eulerian(instance), partitions_of(instance)
    common, _ = intersect(supply, rows, columns, plain_network, count)
    limits = join_of_even_bases(supply, rows + columns, common, plain_network, count)

    def admissible(limits):
        routes = Limited(supply, limits).lock(rows + columns, repaired.lock, count)
        return sum(route.amount for route in routes if instance.is_demand(route.start, route.end))

    assert sorted(common.values()) == [0, 2, 2, 2]
    assert list(limits.values()) == [2, 2, 2, 2]
    assert (admissible(common), admissible(limits)) == (2, 3)


@pytest.mark.parametrize("solver", SOLVERS)
@pytest.mark.parametrize("unit", [1, Fraction(1, 7), 2**70 + 1])
def test_an_odd_inner_vertex_gives_halves(solver, unit):
    star = multiflow("s-a s-b s-c", "abc")
    answer = proved(star | {"edges": [[u, v, unit] for u, v, _ in star["edges"]]}, solver)
    assert [path["amount"] for path in answer.solution["paths"]] == [Fraction(unit, 2)] * 3


@pytest.mark.parametrize("solver", SOLVERS)
def test_the_smallest_case_that_needs_a_row_and_a_column(solver):
    rows, columns, alone = [["0", "1", "3"], ["2"]], [["0"], ["1", "2"], ["3"]], list("0123")
    fields = multiflow("0-3 3-2 2-1", alone)
    assert proved(fields | {"partitions": [rows, columns]}, solver).value == 1
    for parts in (rows, columns):
        assert proved(fields | {"partitions": [parts, parts]}, solver).value == 2


def test_neither_partition_alone_solves_a_planted_instance():
    for seed in range(30):
        fields = tightcut.generate("multiflow", "planted", 9 + seed, seed).to_dict()
        one_sided = [proved(fields | {"partitions": [p, p]}).value for p in fields["partitions"]]
        assert 0 < proved(fields).value < min(one_sided)


def most_disjoint_paths(rows, pairs):
    """Try every way of taking edge-disjoint paths."""

    def paths(here, end, free, seen):
        if here == end:
            yield free
            return
        for edge in free:
            for u, v in (rows[edge][:2], rows[edge][1::-1]):
                if u == here and v not in seen:
                    yield from paths(v, end, free - {edge}, seen | {v})

    @cache
    def most(free):
        rests = (rest for s, t in pairs for rest in paths(s, t, free, {s}))
        return max((1 + most(rest) for rest in rests), default=0)

    return most(frozenset(range(len(rows))))


def test_the_value_is_the_most_edge_disjoint_paths():
    for seed in range(60):
        family = ("sparse", "random-partitions")[seed % 2]
        options = {"terminals": 4, "parity": "inner-eulerian"}
        fields = tightcut.generate("multiflow", family, 5, seed, "unit", **options).to_dict()
        rows = [[u, v] for u, v, capacity in fields["edges"] for _ in range(capacity)]
        most = most_disjoint_paths(rows, oracle.demands(fields))
        assert [proved(fields, solver).value for solver in SOLVERS] == [most] * len(SOLVERS)


def test_the_rare_steps_are_all_taken():
    totals = {solver: Counter() for solver in ("karzanov-frank-sebo", "polymatroid-intersection")}
    for seed in range(24):
        family = ("spread", "heavy-core", "inner-eulerian", "multigraph")[seed % 4]
        instance = tightcut.generate("multiflow", family, 13, seed)
        for solver, total in totals.items():
            total.update(proved(instance, solver).counters)
    rare = "odd_terminals raised_terminals cutbacks skipped_pairs dead_ends cycles_cut"
    for name in [*rare.split(), "discarded_paths", "overlaps"]:
        assert totals["karzanov-frank-sebo"][name] > 0, name
    assert totals["polymatroid-intersection"]["exchanges"] > 0
    assert totals["polymatroid-intersection"]["auxiliary_flows"] == 0


@pytest.mark.parametrize("problem", ["locking", "node-demand"])
def test_repaired_flows_make_the_same_splits_as_recomputed_ones(problem):
    cutbacks = 0
    for seed in range(12):
        instance = tightcut.generate(problem, "hubs", 14, seed, ("ties", "huge")[seed % 2])
        slow, fast = (
            proved(instance, name) for name in ("splitting-off", "splitting-off-repaired")
        )
        assert slow.solution == fast.solution
        assert slow.counters["max_flows"] > 3 * fast.counters["max_flows"]
        cutbacks += fast.counters.get("cutbacks", 0)
    assert cutbacks > 20


@pytest.mark.parametrize("solver", certifying("locking"))
def test_a_limit_outside_the_set_counts_only_inside_the_cut(solver):
    """As first printed, Claim 4's formula would give 0 here."""
    fields = {"edges": edges("a-b"), "terminals": ["a", "b"], "limits": {"a": 1, "b": 1}}
    assert proved({"problem": "locking", "family": [["a"]], **fields}, solver).value == 1


@pytest.mark.parametrize("solver", certifying("node-demand"))
def test_node_demands_on_a_pentagon_which_is_not_bistable(solver):
    fields = {
        "problem": "node-demand",
        "edges": edges("0-2:4 2-4:4 4-1:4 1-3:4 3-0:4"),
        "terminals": list("01234"),
        "demand_edges": [list(pair) for pair in ("01", "12", "23", "34", "40")],
    }
    assert proved(fields | {"demands": dict.fromkeys("01234", 4)}, solver).status == "feasible"
    refuted = proved(fields | {"demands": dict.fromkeys("01234", 6)}, solver)
    assert refuted.status == "infeasible"
    assert len(refuted.certificate["stable"]) == 2


@pytest.mark.parametrize("solver", SOLVERS)
def test_200_vertices_with_9_terminals(solver):
    instance = tightcut.generate("multiflow", "planted", 200)
    answer = proved(instance, solver)
    assert estimate(instance).agrees(answer.status, answer.value)


def test_backbone_networks(data):
    for name in ("Abilene", "Geant2012", "Interoute"):
        file = data / "topology_zoo" / f"{name}.gml"
        fields = tightcut.load(file, "multiflow", terminals="all").to_dict()
        t = random.Random(0).sample(fields["terminals"], 9)
        grid = [[t[:3], t[3:6], t[6:]], [t[::3], t[1::3], t[2::3]]]
        instance = tightcut.load(fields | {"terminals": t, "partitions": grid})
        (value,) = {proved(instance, solver).value for solver in SOLVERS}
        assert value > 0
        assert estimate(instance).agrees("optimal", value)


@pytest.mark.parametrize("solver", ["tuned", "karzanov-frank-sebo", "polymatroid-intersection"])
def test_one_cut_proves_two_commodities(solver):
    """Theorem 4.2′."""
    for seed in range(12):
        instance = tightcut.generate("multiflow", "two-commodity", 9, seed)
        answer = tightcut.solve(instance, solver).to_dict()
        shore, rest = answer["certificate"]["subpartition"]
        assert len(shore) + len(rest) == instance.graph.n
        assert tightcut.check(instance, answer | {"certificate": {"vertices": shore}})
