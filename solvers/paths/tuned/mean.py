"""Newton's method for the least mean: subtract the best mean so far, and seek a negative circuit.

Such a circuit has a lower mean. When there is none, the distances are the potentials of the proof.
"""

from functools import cache

from tightcut.problems.kinds.min_mean_cycle import MinMeanCycle
from tightcut.solvers.counters import Counters
from tightcut.solvers.machine import Ints, Machine, choose_machine, kernel
from tightcut.solvers.paths.arcs import NONE, Acyclic, Arcs, Cheapest
from tightcut.solvers.paths.tuned.distances import count_scans
from tightcut.solvers.paths.tuned.labels import (
    Labels,
    circuit_through,
    find_circuits,
    forget,
    improve,
    new_labels,
)
from tightcut.solvers.paths.tuned.scanning import far_for, new_agenda, settle
from tightcut.solvers.paths.tuned.star import Star, new_star

LARGE = 2000
"""From this many arcs on, the kernels are compiled."""


def least_mean(arcs: Arcs, count: Counters) -> Cheapest | Acyclic:
    return _least_mean(_machine_for(arcs), arcs, count)


def warm_up(instance: MinMeanCycle) -> None:
    if (machine := _machine_for(Arcs.of(instance.graph))).is_compiled:
        _load_kernels(machine)


@cache
def _load_kernels(machine: Machine) -> None:
    _least_mean(machine, Arcs(1, [0], [0], [1]), Counters())


def _far(arcs: Arcs) -> int:
    """Scaled by a circuit's size and less its length, no arc passes 2n times the longest."""
    return far_for(arcs.n, 2 * arcs.n * arcs.largest)


def _machine_for(arcs: Arcs) -> Machine:
    return choose_machine(is_large=arcs.m >= LARGE, largest_number=2 * _far(arcs))


def _least_mean(machine: Machine, arcs: Arcs, count: Counters) -> Cheapest | Acyclic:
    n = arcs.n
    star, labels = new_star(machine, arcs), new_labels(machine, n, _far(arcs))
    entering, order = machine.small_full(n), machine.small_full(n)
    circuits = machine.run(guess_circuits, star, labels, entering, order)
    count["operations"] += 2 * arcs.m  # each arc is counted, and then peeled or offered
    if not circuits:
        return Acyclic(machine.to_list(order))
    agenda, everywhere = new_agenda(machine, n), machine.small_array(range(n))
    reduced = star._replace(length=machine.full(arcs.m))
    while circuits:
        count.update(guesses=1, operations=arcs.m)
        start = machine.run(subtract_best_mean, star, labels, circuits, reduced.length)
        best = circuit_through(star, labels, start)
        circuits = machine.run(settle, reduced, everywhere, labels, agenda)
    count_scans(machine, agenda, count)
    return Cheapest(best, machine.to_list(labels.distance))


@kernel
def guess_circuits(star: Star, labels: Labels, entering: Ints, order: Ints) -> int:
    """Give each vertex its shortest arc from beyond a circuit, and count the circuits they form.

    If there is none, `order` is a topological order.
    """
    _peel(star, entering, order)
    forget(labels)
    for tail in range(len(entering)):
        if entering[tail]:
            for slot in range(star.first[tail], star.first[tail + 1]):
                if star.length[slot] < labels.distance[star.head[slot]]:
                    improve(labels, star.head[slot], star.length[slot], tail, slot)
    return find_circuits(labels)


@kernel
def _peel(star: Star, entering: Ints, order: Ints) -> None:
    """Move vertices that no arc enters to `order`. `entering` counts the arcs from the others."""
    for slot in range(len(star.head)):
        entering[star.head[slot]] += 1
    size = 0
    for vertex in range(len(entering)):
        if not entering[vertex]:
            order[size] = vertex
            size += 1
    done = 0
    while done < size:
        for slot in range(star.first[order[done]], star.first[order[done] + 1]):
            entering[star.head[slot]] -= 1
            if not entering[star.head[slot]]:
                order[size] = star.head[slot]
                size += 1
        done += 1


@kernel
def subtract_best_mean(star: Star, labels: Labels, circuits: int, reduced: Ints) -> int:
    """Return a vertex of the labels' best circuit. Scaled by its size, `reduced` stays whole."""
    best = NONE
    best_size = 0
    best_length = 0
    for index in range(circuits):
        start = labels.on_circuit[index]
        vertex = start
        size = 0
        length = 0
        while size == 0 or vertex != start:
            size += 1
            length += star.length[labels.last_slot[vertex]]
            vertex = labels.predecessor[vertex]
        if best == NONE or length * best_size < best_length * size:
            best = start
            best_size = size
            best_length = length
    for slot in range(len(reduced)):
        reduced[slot] = best_size * star.length[slot] - best_length
    return best
