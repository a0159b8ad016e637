"""Matsuoka, "Fractional packing in ideal clutters", section 4. Here n = |N| and m = |A|."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from math import log2

from tightcut._api import generate
from tightcut._claims.claim import CountedBound, GrowthRate, Sizes, counter, of_sizes
from tightcut._claims.controls.packing import FROM_SCRATCH
from tightcut.problems.answer import Answer
from tightcut.problems.catalogue import read_instance
from tightcut.problems.instance import Instance
from tightcut.problems.kinds.dijoin_packing import DijoinPacking
from tightcut.problems.numbers import Number
from tightcut.solvers.counters import Counters
from tightcut.solvers.dijoins import packing
from tightcut.solvers.dijoins.digraph import Digraph
from tightcut.solvers.packing.clutter import Cover, Member, Packing
from tightcut.solvers.packing.matsuoka import pack

PAPER = "Matsuoka"

_SIDE = 12


def hard_instances(is_full: bool) -> Iterator[Instance]:
    for seed in range(100 if is_full else 4):
        for family in ("cover-sums", "matching-sums", "dijoin-sums", "complete-bipartite"):
            yield generate("dijoin-packing", family, 18 - 5 * seed % 13, seed)
    yield from crossing_instances(is_full)


def crossing_instances(is_full: bool) -> Iterator[Instance]:
    for seed in range(60 if is_full else 3):
        yield generate("dijoin-packing", "grid-sums", 25, seed, "unit")


def simple_witness(is_full: bool) -> Iterator[Instance]:
    yield generate("dijoin-packing", "complete-bipartite", 8, 0)


def with_the_witness(is_full: bool) -> Iterator[Instance]:
    yield from simple_witness(is_full)
    yield from hard_instances(is_full)


def counting_crossings(instance: Instance) -> Answer:
    """Run the cross-free variant, and count the crossing pairs among the dicuts it stores."""
    assert isinstance(instance, DijoinPacking)

    def packer(digraph: Digraph, capacities: Sequence[Number], count: Counters) -> Packing:
        def uncross(cover: Cover, member: Member, stored: Sequence[Cover]) -> Cover:
            new = packing.uncross(digraph, count, cover, member, stored)
            count["crossings"] += sum(
                packing.crosses(new.shore, c.shore, digraph.n) for c in stored
            )
            return new

        return pack(capacities, replace(packing.oracles(digraph, count), uncross=uncross), count)

    count = Counters()
    return replace(packing.solve(instance, count, packer), counters=dict(count))


def banded(degree: int, seed: int) -> Instance:
    """Return a bipartite digraph whose order does not depend on its degree."""
    fields = generate("dijoin-packing", "complete-bipartite", 2 * _SIDE, seed).to_dict()
    arcs = [arc for arc in fields["arcs"] if (arc[1] - arc[0]) % _SIDE < degree]
    return read_instance(fields | {"name": f"banded-{degree}-s{seed}", "arcs": arcs})


def largest_dijoin(_: Instance, answer: Answer) -> int:
    return max((len(entry["members"]) for entry in (answer.solution or {})["packing"]), default=0)


def theorem_4_1(size: Sizes) -> float:
    n, m = size["n"], size["m"]
    return m**2 * n**2 + m * n**3 * log2(n * n / m)


_counted = partial(
    CountedBound, paper=PAPER, solver="matsuoka-cross-free", instances=with_the_witness
)
_rate = partial(
    GrowthRate, paper=PAPER, solver="matsuoka-cross-free", bound=theorem_4_1, control=FROM_SCRATCH
)
_THEOREM = "Theorem 4.1: O(m²n² + mn³ log(n²/m)) operations to pack dijoins"

CLAIMS = [
    _counted(
        id="matsuoka-dijoins-saturating-as-printed",
        statement="section 4 as printed: α = β, so that an arc runs out, at most n times",
        instances=simple_witness,
        observed=counter("saturating_steps"),
        allowed=of_sizes(lambda size: size["n"]),
        misprinted=True,
    ),
    _counted(
        id="matsuoka-dijoins-saturating-corrected",
        statement="corrected: α = β at most m times",
        observed=counter("saturating_steps"),
        allowed=of_sizes(lambda size: size["m"]),
    ),
    _counted(
        id="matsuoka-dijoins-cross-free",
        statement="the tight dicuts can be kept cross-free: no two of them cross",
        solver=counting_crossings,
        instances=crossing_instances,
        observed=counter("crossings"),
        allowed=of_sizes(lambda _: 0),
    ),
    _counted(
        id="matsuoka-dijoins-family",
        statement="the cross-free family has at most 4n − 2 dicuts, so α < β at most that often",
        observed=counter("family_size"),
        allowed=of_sizes(lambda size: 4 * size["n"] - 2),
    ),
    _counted(
        id="matsuoka-dijoins-family-without-uncrossing",
        statement="stronger than the paper: even without uncrossing, α < β at most n − 1 times",
        solver="matsuoka",
        observed=counter("family_size"),
        allowed=of_sizes(lambda size: size["n"] - 1),
    ),
    _counted(
        id="matsuoka-dijoins-size",
        statement="a minimal dijoin has at most n − 1 arcs",
        observed=largest_dijoin,
        allowed=of_sizes(lambda size: size["n"] - 1),
    ),
    _counted(
        id="matsuoka-dijoins-newton-steps",
        statement="one packing capacity takes at most n calls for a lightest dicut",
        observed=counter("most_cover_calls"),
        allowed=of_sizes(lambda size: size["n"]),
    ),
    _counted(
        id="matsuoka-dijoins-dicut-calls",
        statement="corrected from O(n²): at most m + n(4n − 2) + 1 calls for a lightest dicut",
        observed=counter("cover_calls"),
        allowed=of_sizes(lambda size: size["m"] + size["n"] * (4 * size["n"] - 2) + 1),
    ),
    _counted(
        id="matsuoka-dijoins-support",
        statement="the packing uses at most m dijoins",
        observed=lambda _, answer: len((answer.solution or {})["packing"]),
        allowed=of_sizes(lambda size: size["m"]),
    ),
    _rate(
        id="matsuoka-dijoins-growth-in-n",
        statement=f"{_THEOREM}, as a sparse digraph grows",
        parameter="n",
        values=(8, 11, 16, 22),
        full_values=(10, 16, 25, 40, 64),
        instance=lambda n, seed: generate("dijoin-packing", "cover-sums", n, seed),
    ),
    # There are about m − n iterations, which outgrow m while the degree is small.
    _rate(
        id="matsuoka-dijoins-growth-in-m",
        statement=f"{_THEOREM}; that is O(m²) as the degree grows on {2 * _SIDE} vertices",
        bound=lambda size: size["m"] ** 2,
        is_simplified=True,
        parameter="degree",
        values=(5, 7, 9, 12),
        instance=banded,
    ),
]
