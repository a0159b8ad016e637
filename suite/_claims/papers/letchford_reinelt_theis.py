"""Letchford, Reinelt and Theis, "Odd minimum cut sets and b-matchings revisited"."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from tightcut._api import generate
from tightcut._claims.claim import Control, CountedBound, GrowthRate, counter, of_sizes
from tightcut._claims.controls.separation import RECURSION
from tightcut.problems.catalogue import read_instance
from tightcut.problems.instance import Instance

PAPER = "Letchford, Reinelt and Theis"
SEPARATION = "blossom-separation"


def capacitated(is_full: bool) -> Iterator[Instance]:
    """The first has every vertex of its split graph odd, the dummy included."""
    yield read_instance({"edges": [["a", "b", "1/2", 1]], "b": {"a": 1, "b": 2}}, SEPARATION)
    for seed in range(150 if is_full else 12):
        for family in ("half-circuits", "disjoint-triangles", "mean-of-tours", "multigraph"):
            yield generate(SEPARATION, family, 6 + 5 * seed % 23, seed)
        yield generate(SEPARATION, "complete", 4 + seed % 7, seed, bounds=1)


def uncapacitated(is_full: bool) -> Iterator[Instance]:
    """The first has every vertex of G⁺ odd, the dummy included."""
    yield read_instance({"edges": [[v, (v + 1) % 3, "1/2"] for v in range(3)], "b": 1}, SEPARATION)
    for seed in range(150 if is_full else 20):
        for family in ("cubic", "complete", "multigraph"):
            yield generate(SEPARATION, family, 4 + seed % 15, seed, bounds="none")


def blossoms(is_full: bool) -> Iterator[Instance]:
    for seed in range(150 if is_full else 20):
        for family in ("clusters", "multigraph"):
            yield generate("min-blossom", family, 6 + seed % 25, seed)


def counted(
    solver: str,
    what: str,
    statement: str,
    bound: Callable[[int, int], int],
    instances: Callable[[bool], Iterator[Instance]] = capacitated,
) -> CountedBound:
    """Bound the number of `flows`, or the `vertices` or `edges` of each, by `bound(n, m)`."""
    kind = "" if instances is capacitated else f"-{instances.__name__}"
    return CountedBound(
        id=f"{solver}{kind}-{what}",
        paper=PAPER,
        statement=statement,
        solver=solver,
        instances=instances,
        observed=counter("max_flows" if what == "flows" else f"most_flow_{what}"),
        allowed=of_sizes(lambda size: bound(size["n"], size["m"])),
    )


def as_printed(corrected: CountedBound, statement: str) -> CountedBound:
    """The introduction counts one flow too few, as it leaves out the dummy vertex."""
    return replace(
        corrected,
        id=f"{corrected.id}-as-printed",
        statement=statement,
        allowed=lambda instance, answer: corrected.allowed(instance, answer) - 1,
        misprinted=True,
    )


def growth(
    solver: str, formula: str, bound: Callable[[int, int], float], control: Control
) -> list[GrowthRate]:
    """Charge each flow its vertices × edges, as the paper does.

    Real flows are far easier, so by their steps each algorithm would pass the next one's bound.
    The logarithm in the price of a flow is left out, of the charge and of the bounds alike.
    """
    formula = f"the flows, each charged its vertices × edges, come to {formula}"
    rate = partial(
        GrowthRate,
        paper=PAPER,
        solver=solver,
        bound=lambda size: bound(size["n"], size["m"]),
        counter="flow_charge",
        control=control,
    )
    return [
        rate(
            id=f"{solver}-growth-in-n",
            statement=f"{formula}, as a fractional complete graph grows",
            parameter="n",
            values=(6, 8, 11, 15),
            full_values=(8, 11, 16, 23, 32),
            instance=lambda n, seed: generate(SEPARATION, "complete", n, seed, bounds=1),
        ),
        rate(
            id=f"{solver}-growth-in-m",
            statement=f"{formula}, as a mean of tours of 28 cities gains edges",
            parameter="tours",
            values=(3, 4, 6, 8),
            full_values=(3, 4, 6, 8, 12),
            instance=lambda k, seed: generate(SEPARATION, "mean-of-tours", 28, seed, tours=k),
        ),
    ]


_RAO, _HOLLAND, _NEW = "padberg-rao", "grotschel-holland", "letchford-reinelt-theis"
_plain_flows = counted(
    _RAO,
    "flows",
    "without bounds, Padberg–Rao takes at most n flows",
    lambda n, m: n,
    uncapacitated,
)
_split_flows = counted(_RAO, "flows", "Padberg–Rao takes at most n + m flows", lambda n, m: n + m)

CLAIMS = [
    as_printed(_plain_flows, "as printed: without bounds, Padberg–Rao takes at most n − 1 flows"),
    _plain_flows,
    counted(
        _RAO, "vertices", "its flows then have n + 1 vertices", lambda n, m: n + 1, uncapacitated
    ),
    counted(
        _RAO, "edges", "its flows then have at most m + n edges", lambda n, m: m + n, uncapacitated
    ),
    as_printed(_split_flows, "as printed: Padberg–Rao takes at most n + m − 1 flows"),
    _split_flows,
    counted(_RAO, "vertices", "the split graph has n + m + 1 vertices", lambda n, m: n + m + 1),
    counted(_RAO, "edges", "the split graph has at most 2m + n edges", lambda n, m: 2 * m + n),
    counted(_HOLLAND, "flows", "Grötschel–Holland takes at most n + m flows", lambda n, m: n + m),
    counted(_HOLLAND, "vertices", "its flows have O(n) vertices: n + 3", lambda n, m: n + 3),
    counted(_HOLLAND, "edges", "its flows have O(m) edges: m + n + 2", lambda n, m: m + n + 2),
    counted(_NEW, "flows", "Algorithm 2 separates with n flows in G⁺", lambda n, m: n),
    counted(_NEW, "vertices", "its flows have n + 1 vertices", lambda n, m: n + 1),
    counted(_NEW, "edges", "its flows have at most m + n edges", lambda n, m: m + n),
    counted(
        "gomory-hu",
        "flows",
        "Algorithm 2 finds a minimum blossom with n − 1 flows",
        lambda n, m: n - 1,
        blossoms,
    ),
    *growth(_RAO, "O(m³)", lambda n, m: m**3, RECURSION),
    *growth(_HOLLAND, "O(nm²)", lambda n, m: n * m * m, Control.named(_RAO)),
    *growth(_NEW, "O(n²m)", lambda n, m: n * n * m, Control.named(_HOLLAND)),
]
