"""The best path so far to each vertex, and the circuits that their last arcs may form."""

from typing import NamedTuple

from tightcut.solvers.machine import Ints, Machine, inlined, kernel
from tightcut.solvers.paths.arcs import NONE, Circuit, Tree
from tightcut.solvers.paths.tuned.star import Star


class Labels(NamedTuple):
    """No distance is less than the predecessor's plus the last arc, so a circuit is negative."""

    far: int  # More than any distance.
    distance: Ints  # distance[v]: the length of some walk from a start, or `far`.
    predecessor: Ints  # predecessor[v]: the vertex before v on that walk, or NONE.
    last_slot: Ints  # last_slot[v]: the arc from there, if there is a predecessor.
    walker: Ints  # walker[v], in `find_circuits`: the first vertex whose walk back met v.
    on_circuit: Ints  # What `find_circuits` returns: a vertex of each circuit.


def new_labels(machine: Machine, n: int, far: int) -> Labels:
    small = machine.small_full
    return Labels(far, machine.full(n), small(n), small(n), small(n), small(n))


@kernel
def forget(labels: Labels) -> None:
    for vertex in range(len(labels.distance)):
        labels.distance[vertex] = labels.far
        labels.predecessor[vertex] = NONE


@inlined
def improve(labels: Labels, head: int, distance: int, tail: int, slot: int) -> None:
    labels.distance[head] = distance
    labels.predecessor[head] = tail
    labels.last_slot[head] = slot


@kernel
def find_circuits(labels: Labels) -> int:
    """Fill `on_circuit`, and return how many circuits the predecessors form. O(n)."""
    walker = labels.walker
    for vertex in range(len(walker)):
        walker[vertex] = NONE
    found = 0
    for start in range(len(walker)):
        vertex = start
        while vertex != NONE and walker[vertex] == NONE:
            walker[vertex] = start
            vertex = labels.predecessor[vertex]
        if vertex != NONE and walker[vertex] == start:
            labels.on_circuit[found] = vertex
            found += 1
    return found


def circuit_through(star: Star, labels: Labels, vertex: int) -> Circuit:
    return Circuit(walk_between(star, labels, vertex, vertex))


def walk_between(star: Star, labels: Labels, start: int, end: int) -> list[int]:
    """Return the arcs, at least one, by which the predecessors lead from `start` to `end`."""
    backwards, vertex = list[int](), end
    while not backwards or vertex != start:
        backwards.append(int(star.arc[labels.last_slot[vertex]]))
        vertex = labels.predecessor[vertex]
    return backwards[::-1]


def tree_of(machine: Machine, labels: Labels, starts: int) -> Tree:
    """Read off the labels of a search that began at so many `starts`."""
    distance, predecessor = machine.to_list(labels.distance), machine.to_list(labels.predecessor)
    if starts == len(distance) or (starts == 1 and predecessor.count(NONE) == 1):
        return Tree(distance, predecessor)
    far = labels.far
    return Tree([None if each == far else each for each in distance], predecessor)
