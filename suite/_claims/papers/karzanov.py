"""Karzanov, "An algorithm for determining a maximum packing of odd cuts and its applications"."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from math import log2

from tightcut._api import generate
from tightcut._claims.claim import Control, CountedBound, GrowthRate, Sizes, counter, of_sizes
from tightcut._claims.controls.joins import SUMMED_LOADS, on_floyd_warshall
from tightcut.problems.answer import Answer
from tightcut.problems.instance import Instance
from tightcut.solvers.t_joins import t_join

PAPER = "Karzanov"


def hard_instances(is_full: bool) -> Iterator[Instance]:
    for seed in range(200 if is_full else 25):
        for family in ("near-uniform", "odd-rings", "manhattan", "widening-path", "spider"):
            yield generate("t-join", family, 6 + seed % 25, seed)
        yield generate("t-join", "sparse", 10 + seed % 40, seed, "zeros")


def cyclically_even(is_full: bool) -> Iterator[Instance]:
    for seed in range(300 if is_full else 40):
        for family in ("complete", "triangulation"):
            yield generate(
                "t-join", family, 6 + seed % 20, seed, "cyclically-even", terminals="all"
            )


def largest_denominator(_: Instance, answer: Answer) -> int:
    cuts = answer.certificate or {}
    weights = (Fraction(weight, cuts["denominator"]) for weight in cuts["weights"])
    return max((weight.denominator for weight in weights), default=1)


def scanning_bound(size: Sizes) -> float:
    n, m, p = size["n"], size["m"], size["terminals"]
    return p * n * m + p**4


def ordered_bound(size: Sizes) -> float:
    n, m, p = size["n"], size["m"], size["terminals"]
    return p * m * log2(n) + p**3 * log2(p)


def widening(p: int, seed: int) -> Instance:
    return generate("t-join", "widening-path", p, seed)


def few_terminals(n: int, seed: int) -> Instance:
    return generate("t-join", "cubic", n, seed, terminals=6)


def long_ladder(n: int, seed: int) -> Instance:
    """Six terminals, evenly spread, so that each has Θ(n) cuts around it."""
    ladder = generate("t-join", "circular-ladder", n, seed)
    return ladder.with_fields({"terminals": [n // 2 * sixth // 6 for sixth in range(6)]})


_scanning = partial(GrowthRate, paper=PAPER, solver="karzanov", bound=scanning_bound)
_ordered = partial(
    GrowthRate,
    paper=PAPER,
    solver="karzanov-fast",
    bound=ordered_bound,
    control=Control.named("karzanov"),
)
_counted = partial(CountedBound, paper=PAPER, solver="karzanov", instances=hard_instances)

CLAIMS = [
    _counted(
        id="karzanov-iterations",
        statement="the second stage has p/2 iterations",
        observed=counter("iterations"),
        allowed=of_sizes(lambda size: size["terminals"] // 2),
    ),
    # N₁ = 1, N₂ + N₃ ≤ p − 1, N₄ ≤ |D| ≤ 3p/2 − 1, N₅ ≤ N₁ + … + N₄, and N₀ is the sum of the rest.
    _counted(
        id="karzanov-steps",
        statement="an iteration has O(p) steps: at most 10p − 4, by the count in section 3",
        observed=counter("most_steps_in_an_iteration"),
        allowed=of_sizes(lambda size: 10 * size["terminals"] - 4),
    ),
    _counted(
        id="karzanov-family",
        statement="the laminar family of odd sets has at most 3p/2 − 1 members",
        observed=counter("largest_family"),
        allowed=of_sizes(lambda size: 3 * size["terminals"] // 2 - 1),
    ),
    _counted(
        id="karzanov-cuts",
        statement="the third stage packs at most n + p/2 − 1 cuts (the paper says O(pn))",
        observed=counter("stage3_steps"),
        allowed=of_sizes(lambda size: size["n"] + size["terminals"] // 2 - 1),
    ),
    _counted(
        id="karzanov-half-integral",
        statement="for integer lengths, no weight of the packing has a denominator above 2",
        observed=largest_denominator,
        allowed=of_sizes(lambda _: 2),
    ),
    _counted(
        id="karzanov-integral",
        statement="for cyclically even lengths, no weight has a denominator above 1",
        instances=cyclically_even,
        observed=largest_denominator,
        allowed=of_sizes(lambda _: 1),
    ),
    _scanning(
        id="karzanov-growth-in-p",
        statement="O(pnm + p⁴) operations, as the terminals p grow on a widening path",
        parameter="p",
        values=(14, 20, 28, 40),
        full_values=(16, 22, 32, 44, 64),
        instance=widening,
        seeds=1,
        control=SUMMED_LOADS,
    ),
    _scanning(
        id="karzanov-growth-in-n",
        statement="O(pnm + p⁴) operations, as a cubic graph with 6 terminals grows",
        parameter="n",
        values=(24, 38, 60, 96),
        full_values=(32, 52, 82, 128, 204),
        instance=few_terminals,
        control=on_floyd_warshall(t_join.solve),
    ),
    _ordered(
        id="karzanov-fast-growth-in-p",
        statement="O(pm log n + p³ log p) operations, as the terminals p grow on a widening path",
        parameter="p",
        values=(28, 40, 56, 80),
        full_values=(32, 44, 64, 90, 128),
        instance=widening,
        seeds=1,
    ),
    _ordered(
        id="karzanov-fast-growth-in-n",
        statement="O(pm log n + p³ log p) operations, as a ladder with 6 terminals grows",
        parameter="n",
        values=(128, 256, 512, 1024, 2048),
        full_values=(128, 256, 512, 1024, 2048, 4096),
        instance=long_ladder,
    ),
]
