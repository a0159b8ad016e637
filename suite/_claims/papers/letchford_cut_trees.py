"""Cut trees and minimum odd cuts, as Letchford, Reinelt and Theis recall them in section 2."""

from collections.abc import Iterator
from functools import partial

from tightcut._api import generate
from tightcut._claims.claim import Control, CountedBound, GrowthRate, counter, of_sizes
from tightcut._claims.controls.flows import on_depth_first_flows
from tightcut._claims.papers._capacities import unmoved_by_capacities, zigzag
from tightcut.problems.instance import Instance

PAPER = "Letchford, Reinelt and Theis"


def trees(is_full: bool) -> Iterator[Instance]:
    for seed in range(100 if is_full else 10):
        for family in ("clusters", "ring-of-cliques", "multigraph"):
            yield generate("cut-tree", family, 8 + 3 * seed % 25, seed, terminals="50%")


def odd_cuts(is_full: bool) -> Iterator[Instance]:
    for seed in range(100 if is_full else 10):
        for family in ("clusters", "even-pairs", "multigraph"):
            yield generate("t-cut", family, 8 + 3 * seed % 25, seed)


_flows = partial(
    CountedBound,
    paper=PAPER,
    observed=counter("max_flows"),
    allowed=of_sizes(lambda size: max(0, size["terminals"] - 1)),
)

CLAIMS = [
    _flows(
        id="cut-tree-flows",
        statement="Gomory and Hu's tree on T takes |T| − 1 maximum flows",
        solver="gomory-hu",
        instances=trees,
    ),
    _flows(
        id="cut-tree-gusfield-flows",
        statement="Gusfield's takes as many, with no contraction",
        solver="gusfield",
        instances=trees,
    ),
    _flows(
        id="t-cut-flows",
        statement="Algorithm 1 finds a minimum T-cut with |T| − 1 maximum flows",
        solver="padberg-rao-tree",
        instances=odd_cuts,
    ),
    GrowthRate(
        id="t-cut-growth-of-flows",
        paper=PAPER,
        statement="O(|T|) maximum flows, on a path whose light cuts are even",
        solver="padberg-rao-tree",
        parameter="terminals",
        values=(8, 14, 24, 42),
        full_values=(8, 16, 32, 64, 128),
        instance=lambda p, seed: generate("t-cut", "even-pairs", p, seed),
        bound=lambda size: size["terminals"],
        counter="max_flows",
        control=Control.named("padberg-rao"),
    ),
    GrowthRate(
        id="cut-tree-growth-in-n",
        paper=PAPER,
        statement="O(|T|nm) steps of flow, the paper's bound less its log, as a zigzag grows",
        solver="gomory-hu",
        parameter="n",
        values=(10, 14, 18, 24),
        full_values=(10, 14, 18, 24, 32),
        instance=lambda n, _: zigzag("cut-tree", n, 64),
        seeds=1,
        bound=lambda size: size["terminals"] * size["n"] * size["m"],
        counter="flow_steps",
        control=on_depth_first_flows("gomory-hu"),
    ),
    *unmoved_by_capacities(
        ("cut-tree-growth-in-capacities", "cut-tree-growth-in-long-capacities"),
        PAPER,
        "cut-tree",
        "gomory-hu",
        lambda seed: generate("cut-tree", "clusters", 16, seed),
        "flow_steps",
    ),
]
