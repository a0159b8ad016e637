import random
from collections import Counter
from fractions import Fraction

import pytest

import tightcut
from support import many, proved
from tightcut.generators.family import families_of
from tightcut.solvers.blossoms.tuned import minimum, separation
from tightcut.solvers.machine import INT64_MAX, choose_machine

PAPER = {"blossom-separation": "letchford-reinelt-theis", "min-blossom": "gusfield"}


@pytest.fixture(autouse=True)
def compiled(monkeypatch):
    monkeypatch.setenv("TIGHTCUT_KERNELS", "compiled")


@pytest.fixture
def machines(monkeypatch):
    """The width of each machine that was chosen."""
    chosen = []

    def watch(**given):
        machine = choose_machine(**given)
        chosen.append(machine.bits)
        return machine

    for module in (minimum, separation):
        monkeypatch.setattr(module, "choose_machine", watch)
    return chosen


@pytest.mark.parametrize("problem", PAPER)
def test_tuned_equals_the_papers_solver_on_every_family(problem):
    families, seen = list(families_of(problem).items()), Counter()
    for seed in range(count := many(500, 2000)):
        rng, (name, family) = random.Random(seed), families[seed % len(families)]
        size = rng.randint(40, 300) if seed % many(97, 11) == 0 else rng.randint(10, 18)
        weights = rng.choice(["unit", "ties", "zeros", "uniform"]) if family.takes_weights else None
        instance = tightcut.generate(
            problem, name, 10 if name == "complete" else size, seed, weights
        )
        answer, papers = tightcut.solve(instance, "tuned"), tightcut.solve(instance, PAPER[problem])
        assert (answer.status, answer.value) == (papers.status, papers.value), instance.name
        assert tightcut.check(instance, answer), instance.name
        seen["contracted"] += answer.counters.get("contracted_edges", 0) > 0
        seen["flows"] += answer.counters.get("max_flows", 0) > 0
    assert min(seen.values()) >= 0.3 * count, seen


def nested_triangles(depth, x):
    """Triangles of triangles, each level joined by lighter edges than the one inside it."""
    rows = []
    for level in range(depth):
        step = 3**level
        for first in range(0, 3**depth, 3 * step):
            corners = [first + i * step + (level + i) % step for i in range(3)]
            rows += [[corners[i - 1], corners[i], x / 50**level, 1] for i in range(3)]
    slacks = dict.fromkeys(range(3**depth), 1)
    for u, v, share, _ in rows:
        slacks[u] -= share
        slacks[v] -= share
    loops = [[v, v, slack / 2] for v, slack in slacks.items()]
    return {"problem": "blossom-separation", "edges": rows + loops, "b": 1}


def test_nested_blossoms_are_found_at_every_level():
    instance = tightcut.load(nested_triangles(4, Fraction(4899, 10000)))
    answer = proved(instance, "tuned")
    assert answer.value == proved(instance, "letchford-reinelt-theis").value
    assert {len(blossom["vertices"]) for blossom in answer.solution["violated"]} >= {3, 9, 81}


def test_a_list_longer_than_the_graph_is_complete():
    rows = [[v, v + 1, Fraction(1, 4)] for v in range(80)]
    rows += [[v, v, Fraction(3 if v in (0, 80) else 2, 8)] for v in range(81)]
    instance = tightcut.load({"problem": "blossom-separation", "edges": rows, "b": 1})
    violated = proved(instance, "tuned").solution["violated"]
    assert sum(len(blossom["vertices"]) for blossom in violated) > 4 * (len(rows) + 81)


def test_only_the_fractional_part_of_a_point_gets_flows():
    instance = tightcut.generate("blossom-separation", "two-matching", 300)
    fractional = {end for *ends, x in instance.graph.edges() if x != 1 for end in ends}
    assert proved(instance, "tuned").counters["most_flow_vertices"] == len(fractional) < 150


def test_a_cumulative_proof_passes_through_the_shrinking(monkeypatch):
    monkeypatch.setattr("tightcut.solvers.cuts.tuned.engines.LONGEST_PROOF", -1)
    answers = [proved(tightcut.generate("min-blossom", "clusters", 40, seed)) for seed in range(10)]
    assert all(answer.certificate["cumulative"] for answer in answers)
    answer = proved(tightcut.generate("blossom-separation", "grid", 100))
    assert answer.counters["contracted_edges"] > 0
    assert answer.certificate["flows"]["cumulative"]


@pytest.mark.parametrize("bound", [1, 101, 102])
def test_separation_on_both_sides_of_the_overflow_bound(bound, machines):
    for scale in (INT64_MAX // max(14, bound), INT64_MAX // max(14, bound) + 1):
        x = Fraction(bound * scale // 2 - 1, scale)
        while x.denominator < scale:
            x -= Fraction(1, scale)
        rows = [[v, (v + 1) % 3, x, bound] for v in range(3)]
        instance = {"problem": "blossom-separation", "edges": rows, "b": bound}
        assert proved(instance, "tuned").value == proved(instance, "padberg-rao").value
    assert list(dict.fromkeys(machines)) == [64, 128]


def test_minimisation_on_both_sides_of_the_overflow_bound(machines):
    for total in (INT64_MAX // 3 - 1, INT64_MAX // 3):
        heavy = (total - 5) // 2
        rows = [[0, 1, heavy, "inf"], [2, 3, total - 5 - heavy, "inf"], [1, 2, 2, 3]]
        instance = {"problem": "min-blossom", "edges": rows, "terminals": [0, 1]}
        assert proved(instance, "tuned").value == 3
    assert list(dict.fromkeys(machines)) == [64, 128]


def test_a_small_input_is_interpreted(monkeypatch, machines):
    monkeypatch.delenv("TIGHTCUT_KERNELS")
    for problem in PAPER:
        proved(tightcut.generate(problem, "cubic", 100))
    assert set(machines) == {None}


@pytest.mark.parametrize("file", ["dimacs_matching/triangles_n1002.edge", "dimacs_max/ak-4102.max"])
def test_published_worst_cases_are_proved(file, data):
    lines = (line.split() for line in (data / file).read_text().splitlines())
    rows = [words[1:4] for words in lines if words[:1] in (["a"], ["e"])]
    rows = [[u, v, int(c), int(c) + edge % 5] for edge, (u, v, c) in enumerate(rows)]
    instance = {"problem": "min-blossom", "edges": rows, "terminals": ["1", "2"]}
    assert proved(instance, "tuned").status == "optimal"


def test_flows_stay_local_when_every_vertex_has_slack():
    small, large = (proved(tightcut.generate("blossom-separation", "path", n)) for n in (500, 4000))
    assert large.counters["flow_steps"] < 16 * small.counters["flow_steps"]


@pytest.mark.parametrize("seed", range(3))
def test_hubs_are_merged_before_other_flows_have_to_search_them(seed, monkeypatch):
    """The centre and the dummy both pass the cap, and so do many leaves."""
    monkeypatch.setenv("TIGHTCUT_KERNELS", "compiled")
    instance = tightcut.generate("blossom-separation", "star", 2000, seed, "log-uniform")
    assert proved(instance, "tuned").counters["flow_steps"] < 40 * instance.graph.m
