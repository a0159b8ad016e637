"""Frank, Karzanov and Sebő, "On integer multiflow maximization"."""

from collections.abc import Iterator
from functools import partial

from tightcut._api import generate, solve
from tightcut._claims.claim import Control, CountedBound, GrowthRate, Sizes, counter, of_sizes
from tightcut._claims.controls.splitting import EVERY_PAIR
from tightcut._claims.papers._capacities import unmoved_by_capacities, zigzag
from tightcut.problems.answer import Answer
from tightcut.problems.catalogue import read_instance
from tightcut.problems.instance import Instance

PAPER = "Frank, Karzanov and Sebő"
SOLVER = "karzanov-frank-sebo"
SOLVERS = (SOLVER, "polymatroid-intersection")


def bistable(is_full: bool) -> Iterator[Instance]:
    for seed in range(20 if is_full else 8):
        for family in ("planted", "dense", "spread", "hubs", "random-partitions", "two-sided-star"):
            yield generate("multiflow", family, 12 + seed % 20, seed)


def inner_eulerian(is_full: bool) -> Iterator[Instance]:
    for seed in range(80 if is_full else 20):
        yield generate("multiflow", "inner-eulerian", 10 + seed % 20, seed, "ties")


def rows_and_columns(is_full: bool) -> Iterator[Instance]:
    for seed in range(10 if is_full else 4):
        for family in ("dense", "hubs"):
            size = 11 + seed % 10
            yield generate("locking", family, size, seed, terminals=9, sets="grid", limits="all")


def steep_zigzag(is_full: bool) -> Iterator[Instance]:
    fields = zigzag("multiflow", 22, 14).to_dict()
    edges = [[u, v, capacity << 70] for u, v, capacity in fields["edges"]]
    yield read_instance(fields | {"edges": edges})


def parts(instance: Instance, answer: Answer) -> int:
    """Return |A| + |B|, counting the part that an added terminal has in each."""
    added = 2 * ("odd_terminals" in answer.counters)
    return sum(map(len, instance.to_dict()["partitions"])) + added


def largest_denominator(_: Instance, answer: Answer) -> int:
    paths = (answer.solution or {})["paths"]
    return max((path["amount"].denominator for path in paths), default=1)


def pieces_allowed(instance: Instance, answer: Answer) -> int:
    """The edges, with those to an added terminal and to the leaves, and the splittings."""
    size, count = instance.dimensions(), answer.counters
    added = count.get("odd_terminals", 0) + size["terminals"] + 1
    return size["m"] + added + count.get("splittings", 0)


def running_time(size: Sizes) -> float:
    return size["n"] ** 5 * size["terminals"]


def unmoved(solver: str) -> list[CountedBound | GrowthRate]:
    scaled = CountedBound(
        id=f"{solver}-scaled-capacities",
        paper=PAPER,
        statement="capacities of 84 bits in place of 5 at most double the operations in a zigzag"
        " (the constant is ours)",
        solver=solver,
        instances=steep_zigzag,
        observed=counter("operations"),
        allowed=lambda *_: 2 * solve(zigzag("multiflow", 22, 5), solver).counters["operations"],
    )
    ids = f"{solver}-growth-in-bits", f"{solver}-growth-in-long-capacities"
    hubs = partial(generate, "multiflow", "hubs", 10, terminals=4)
    return [scaled, *unmoved_by_capacities(ids, PAPER, "multiflow", solver, hubs, "flow_steps")]


_counted = partial(CountedBound, paper=PAPER, solver=SOLVER, instances=bistable)
_rate = partial(GrowthRate, paper=PAPER, solver=SOLVER)

CLAIMS = [
    _counted(
        id=f"{SOLVER}-auxiliary-flow",
        statement="m′ and the subpartition take one maximum flow",
        observed=counter("auxiliary_flows"),
        allowed=of_sizes(lambda _: 1),
    ),
    _counted(
        id=f"{SOLVER}-auxiliary-nodes",
        statement="that flow's digraph has O(|V||T|) nodes: at most 2(|V| + 1)(|T| + 1) in ours",
        observed=counter("auxiliary_nodes"),
        allowed=of_sizes(lambda size: 2 * (size["n"] + 1) * (size["terminals"] + 1)),
    ),
    _counted(
        id=f"{SOLVER}-basis-flows",
        statement="the even bases grow in |A| + |B| maximum flows, after as many to carry m′",
        observed=counter("basis_flows"),
        allowed=lambda instance, answer: 2 * parts(instance, answer),
    ),
    _counted(
        id=f"{SOLVER}-splittings",
        statement="a vertex takes O(|V|) trial splittings: at most 2|V| (the constant is ours)",
        observed=counter("most_trials"),
        allowed=of_sizes(lambda size: 2 * size["n"]),
    ),
    # One more flow for each set finds its λ at the start, and another its cut.
    _counted(
        id=f"{SOLVER}-splitting-flows",
        statement="each trial splitting takes |A| + |B| maximum flows",
        solver="splitting-off",
        instances=rows_and_columns,
        observed=counter("max_flows"),
        allowed=lambda instance, answer: (
            len(instance.to_dict()["family"]) * (answer.counters["trials"] + 2)
        ),
    ),
    _counted(
        id=f"{SOLVER}-paths",
        statement="there are no more paths than edges and splittings together",
        observed=counter("paths"),
        allowed=pieces_allowed,
    ),
    _counted(
        id=f"{SOLVER}-integral",
        statement="in an inner Eulerian graph, no amount has a denominator above 1",
        instances=inner_eulerian,
        observed=largest_denominator,
        allowed=of_sizes(lambda _: 1),
    ),
    _counted(
        id=f"{SOLVER}-half-integral",
        statement="for integer capacities, no amount has a denominator above 2",
        observed=largest_denominator,
        allowed=of_sizes(lambda _: 2),
    ),
    _rate(
        id=f"{SOLVER}-growth-of-splittings",
        statement="O(|V|) trial splittings at a vertex, as a star with two sides grows",
        parameter="n",
        values=(8, 14, 24, 42),
        full_values=(8, 16, 32, 64, 128),
        instance=lambda n, seed: generate("multiflow", "two-sided-star", n, seed),
        control=EVERY_PAIR,
        bound=lambda size: size["n"],
        counter="most_trials",
    ),
    _rate(
        id=f"{SOLVER}-growth-in-n",
        statement="O(|V|⁵|T|) operations, as a dense graph with 9 terminals grows",
        parameter="n",
        values=(8, 11, 16, 22),
        full_values=(12, 17, 24, 34, 48),
        instance=lambda n, seed: generate("multiflow", "dense", n, seed),
        bound=running_time,
        control=EVERY_PAIR,
    ),
    _rate(
        id=f"{SOLVER}-growth-in-terminals",
        statement="O(|V|⁵|T|) operations, as the terminals grow in a cubic graph of 40 vertices",
        parameter="terminals",
        values=(4, 9, 16, 36),
        full_values=(4, 6, 9, 16, 25, 36),
        instance=lambda k, seed: generate("multiflow", "cubic", 40, seed, terminals=k),
        bound=running_time,
        control=Control.named("polymatroid-intersection"),
    ),
    *(claim for solver in SOLVERS for claim in unmoved(solver)),
]
