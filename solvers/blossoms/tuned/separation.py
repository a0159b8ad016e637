"""Separation, where the cap is 1."""

from collections.abc import Iterator
from functools import cache

from tightcut.problems.answer import Answer
from tightcut.problems.kinds.blossom_separation import BlossomSeparation
from tightcut.solvers.blossoms.point import numbered, separation_answer
from tightcut.solvers.blossoms.task import Blossom
from tightcut.solvers.blossoms.tuned.scanning import HEADER, Cuts, list_blossoms
from tightcut.solvers.blossoms.tuned.search import LARGE, search
from tightcut.solvers.blossoms.tuned.weighing import UNBOUNDED, Weighed, weigh_point
from tightcut.solvers.counters import Counters
from tightcut.solvers.cuts.engine import FlowProof
from tightcut.solvers.cuts.tuned import warm_up_on
from tightcut.solvers.machine import Ints, Machine, choose_machine


def separate(
    instance: BlossomSeparation, count: Counters, machine: Machine | None = None
) -> Answer:
    """Return the violated inequalities among the cuts of one tree of G⁺."""
    scale = instance.scaled_point[1]
    machine = machine or _machine_for(instance)
    plus = _weighed(machine, instance)
    cuts, proof = search(machine, plus, scale, count)
    violated = list(_violated(machine, plus, cuts, scale))
    if any(blossom.value == 0 for blossom in violated):
        proof = FlowProof()
    return separation_answer(instance, violated, scale, {"flows": numbered(proof, scale)})


def _violated(machine: Machine, plus: Weighed, cuts: Cuts, scale: int) -> Iterator[Blossom]:
    links, out = machine.small_full(2 * len(plus.tails)), machine.full(len(plus.tails))
    while (used := machine.run(list_blossoms, plus, cuts, scale, links, out)) > len(out):
        out = machine.full(used)
    listed, end = machine.to_list(out[:used]), 0
    while end < used:
        value, vertices, edges = listed[end : end + HEADER]
        start = end + HEADER
        middle, end = start + vertices, start + vertices + edges
        yield Blossom(value, listed[start:middle], listed[middle:end])


def _machine_for(instance: BlossomSeparation) -> Machine:
    """x and the slacks stay within b, and u − x within u. Each shrunk edge weighs less than 1,
    and the cut tree needs room for twice their total.
    """
    graph, scale = instance.graph, instance.scaled_point[1]
    given = filter(None, (*_shortened(instance.b), *_shortened(instance.bounds)))
    largest = scale * max(2 * (graph.m + graph.n) + 2, max(given, default=0))
    return choose_machine(is_large=graph.m >= LARGE, largest_number=largest)


def _weighed(machine: Machine, instance: BlossomSeparation) -> Weighed:
    """Return G⁺, which for a perfect point needs no edges to the dummy."""
    graph, (x, scale) = instance.graph, instance.scaled_point
    edges = graph.m if instance.perfect else graph.m + graph.n
    numbers, small = machine.full, machine.small_full
    ends = small(edges), small(edges)
    plus = Weighed(*ends, numbers(edges), numbers(edges), small(edges), small(graph.n + 1))
    plus.tails[: graph.m] = machine.small_array(graph.tails)
    plus.heads[: graph.m] = machine.small_array(graph.heads)
    b, bounds = _column(machine, instance.b), _column(machine, instance.bounds)
    machine.run(weigh_point, plus, machine.array(x), bounds, b, scale)
    return plus


def _shortened(values: tuple[int | None, ...]) -> tuple[int | None, ...]:
    """Most points have one b and one bound throughout; then return that one alone."""
    return values[:1] if values and values.count(values[0]) == len(values) else values


def _column(machine: Machine, values: tuple[int | None, ...]) -> Ints:
    entries = [UNBOUNDED if value is None else value for value in _shortened(values)]
    return machine.full(len(values), entries[0]) if len(entries) == 1 else machine.array(entries)


def warm_up(instance: BlossomSeparation) -> None:
    if (machine := _machine_for(instance)).is_compiled:
        _load_kernels(machine)


@cache
def _load_kernels(machine: Machine) -> None:
    half = BlossomSeparation.read({"edges": [[0, 1, "1/2"]], "b": 1})
    warm_up_on(machine)
    separate(half, Counters(), machine)
