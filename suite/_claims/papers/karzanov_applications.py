"""Karzanov's two applications: negative circuits with problem A, and planar multiflows."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from math import log2

from tightcut._api import generate, solve
from tightcut._claims.claim import Control, CountedBound, GrowthRate, Sizes, counter, of_sizes
from tightcut._claims.controls.joins import on_floyd_warshall
from tightcut._claims.papers import frank_karzanov_sebo, karzanov
from tightcut.problems.answer import Answer
from tightcut.problems.catalogue import read_instance
from tightcut.problems.instance import Instance
from tightcut.solvers.multiflows import planar

_planar = partial(generate, "planar-multiflow")


def problem_a(joins: Instance) -> Instance:
    """Let U be a shortest T-join, so that the packing exists and every cut of it must be found."""
    shortest = (solve(joins, "karzanov-fast").solution or {})["edges"]
    fields = {"edges": joins.to_fields()["edges"], "negated": shortest}
    return replace(read_instance(fields, "negative-circuit"), name=f"{joins.name}-negated")


def signed_graphs(is_full: bool) -> Iterator[Instance]:
    for seed in range(100 if is_full else 10):
        yield problem_a(generate("t-join", "sparse", 10 + seed % 40, seed))
        yield generate("negative-circuit", "cubic", 10 + 3 * seed % 40, seed)


def even_circuits(is_full: bool) -> Iterator[Instance]:
    for seed in range(100 if is_full else 12):
        size = 8 + seed % 20
        yield problem_a(
            generate("t-join", "complete", size, seed, "cyclically-even", terminals="all")
        )


def plane_graphs(is_full: bool, parity: str) -> Iterator[Instance]:
    for seed in range(100 if is_full else 10):
        for family in ("grid", "triangulation"):
            yield _planar(family, 9 + 3 * seed % 30, seed, "ties", parity=parity)


def half_the_odd_vertices(instance: Instance, _: Answer) -> int:
    rows = instance.to_fields()["edges"]
    degree = Counter(end for *ends, length in rows if length < 0 for end in ends)
    return sum(times % 2 for times in degree.values()) // 2


def three_demands(n: int, seed: int) -> Instance:
    grid = _planar("grid", n, seed)
    return grid.with_fields({"demands": grid.to_fields()["demands"][:3]})


def with_p_fixed(size: Sizes) -> float:
    return size["m"] * log2(size["n"])


_counted = partial(CountedBound, paper=karzanov.PAPER, solver="karzanov-fast")
_rate = partial(
    GrowthRate,
    paper=karzanov.PAPER,
    solver="karzanov-fast",
    parameter="n",
    bound=with_p_fixed,
    is_simplified=True,
)

CLAIMS = [
    _counted(
        id="karzanov-circuit-iterations",
        statement="application I: p/2 iterations, for p vertices of odd negative degree",
        instances=signed_graphs,
        observed=counter("iterations"),
        allowed=half_the_odd_vertices,
    ),
    _counted(
        id="karzanov-circuit-integral",
        statement="problem A: for cyclically even lengths, no weight has a denominator above 1",
        instances=even_circuits,
        observed=karzanov.largest_denominator,
        allowed=of_sizes(lambda _: 1),
    ),
    _rate(
        id="karzanov-circuit-growth-in-n",
        statement="application I: O(pm log n + p³ log p) operations, as a ladder with p = 6 grows",
        values=(96, 192, 384, 768),
        full_values=(128, 256, 512, 1024, 2048),
        instance=lambda n, seed: problem_a(karzanov.long_ladder(n, seed)),
        control=Control.named("karzanov"),
    ),
    _counted(
        id="karzanov-planar-integral",
        statement="Theorem 4: if every surplus is even, no amount has a denominator above 1",
        instances=partial(plane_graphs, parity="eulerian"),
        observed=frank_karzanov_sebo.largest_denominator,
        allowed=of_sizes(lambda _: 1),
    ),
    _counted(
        id="karzanov-planar-half-integral",
        statement="application II: for integer data, no amount has a denominator above 2",
        instances=partial(plane_graphs, parity="any"),
        observed=frank_karzanov_sebo.largest_denominator,
        allowed=of_sizes(lambda _: 2),
    ),
    _rate(
        id="karzanov-planar-growth-in-n",
        statement="application II: O(pm log n + p³ log p) operations, as a grid with p ≤ 6 grows",
        values=(36, 64, 100, 169),
        full_values=(36, 64, 100, 169, 289),
        instance=three_demands,
        control=on_floyd_warshall(planar.solve),
    ),
]
