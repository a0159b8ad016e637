"""A partition as a forest: `leader[v]` is v at a root, and otherwise a member nearer to it."""

from tightcut.solvers.machine import Ints, inlined, kernel


@inlined
def root_of(leader: Ints, v: int) -> int:
    while leader[v] != v:
        leader[v] = leader[leader[v]]
        v = leader[v]
    return v


@inlined
def unite(leader: Ints, u: int, v: int) -> None:
    """The root of v stays a root."""
    leader[root_of(leader, u)] = root_of(leader, v)


@kernel
def number_classes(leader: Ints, members: Ints, count: int, number: Ints) -> int:
    """Replace the first `count` members by numbers for their classes; return how many there are.

    `number` is working space, as long as `leader`.
    """
    for index in range(count):
        members[index] = root_of(leader, members[index])
        number[members[index]] = -1
    classes = 0
    for index in range(count):
        root = members[index]
        if number[root] < 0:
            number[root] = classes
            classes += 1
        members[index] = number[root]
    return classes
