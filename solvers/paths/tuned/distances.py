"""Shortest paths by the fastest method that the lengths allow."""

from collections.abc import Sequence
from functools import cache

from tightcut.problems.instance import GraphInstance
from tightcut.problems.kinds.shortest_paths import ShortestPaths
from tightcut.solvers.counters import Counters
from tightcut.solvers.kernels.heap import new_heap
from tightcut.solvers.machine import Machine, choose_machine
from tightcut.solvers.paths.arcs import Arcs, Circuit, Tree
from tightcut.solvers.paths.tuned.dijkstra import grow_paths
from tightcut.solvers.paths.tuned.labels import circuit_through, new_labels, tree_of, walk_between
from tightcut.solvers.paths.tuned.scanning import COUNTERS, Agenda, far_for, new_agenda, settle
from tightcut.solvers.paths.tuned.star import new_star

LARGE = 5000
"""From this many arcs and vertices on, times the searches, the kernels are compiled."""


def from_each(arcs: Arcs, sources: Sequence[int], count: Counters) -> list[Tree] | Circuit:
    """Johnson's method: the distances from the nearest source are a potential for Dijkstra's."""
    search = _Search(_machine_for(arcs, len(sources)), arcs, count)
    if arcs.shortest >= 0:
        return search.trees(sources, [0] * arcs.n)
    if circuit := search.negative_circuit(sources):
        return circuit
    if len(sources) == 1:
        return [tree_of(search.machine, search.labels, 1)]
    return search.trees(sources, search.machine.to_list(search.labels.distance))


def from_all(arcs: Arcs, starts: Sequence[int], count: Counters) -> Tree | Circuit:
    search = _Search(_machine_for(arcs, 1), arcs, count)
    return search.negative_circuit(starts) or tree_of(search.machine, search.labels, len(starts))


def shortest_path(arcs: Arcs, source: int, sink: int) -> list[int]:
    """Return its arcs. No length may be negative, and the source must reach another `sink`."""
    search = _Search(_machine_for(arcs, 1), arcs, Counters())
    search.trees([source], [0] * arcs.n)
    return walk_between(search.star, search.labels, source, sink)


def count_scans(machine: Machine, agenda: Agenda, count: Counters) -> None:
    tally = dict(zip(COUNTERS, machine.to_list(agenda.tally), strict=True))
    count.update(tally, operations=tally["arc_scans"])


def warm_up(instance: GraphInstance) -> None:
    searches = len(instance.sources) if isinstance(instance, ShortestPaths) else 1
    if (machine := _machine_for(Arcs.of(instance.graph), searches)).is_compiled:
        _load_kernels(machine)


@cache
def _load_kernels(machine: Machine) -> None:
    search = _Search(machine, Arcs(1, [], [], []), Counters())
    search.negative_circuit([0])
    search.trees([0], [0])


def _machine_for(arcs: Arcs, searches: int) -> Machine:
    is_large = searches * (arcs.n + arcs.m) >= LARGE
    return choose_machine(is_large=is_large, largest_number=2 * far_for(arcs.n, arcs.largest))


class _Search:
    def __init__(self, machine: Machine, arcs: Arcs, count: Counters) -> None:
        self.machine, self.n, self.count = machine, arcs.n, count
        self.star = new_star(machine, arcs)
        self.labels = new_labels(machine, arcs.n, far_for(arcs.n, arcs.largest))

    def negative_circuit(self, starts: Sequence[int]) -> Circuit | None:
        """Return one that the starts reach, or leave their distances in the labels."""
        machine, star, labels = self.machine, self.star, self.labels
        agenda = new_agenda(machine, self.n)
        circuits = machine.run(settle, star, machine.small_array(starts), labels, agenda)
        count_scans(machine, agenda, self.count)
        return circuit_through(star, labels, labels.on_circuit[0]) if circuits else None

    def trees(self, sources: Sequence[int], known: Sequence[int]) -> list[Tree]:
        machine, trees = self.machine, []
        heap, potential = new_heap(machine, self.n), machine.array(known)
        for source in sources:
            scans = machine.run(grow_paths, self.star, potential, source, self.labels, heap)
            self.count.update(searches=1, arc_scans=scans, operations=scans)
            trees.append(tree_of(machine, self.labels, 1))
        return trees
