"""The bridges between the root and each vertex, from dominators by the semi-NCA method."""

from tightcut.solvers.dijoins.tuned.state import (
    NONE,
    OPERATIONS,
    ROOT,
    Darts,
    Dominators,
    View,
)
from tightcut.solvers.machine import Ints, inlined, kernel


@kernel
def refresh(darts: Darts, forwards: View, backwards: View, tree: Dominators, state: Ints) -> None:
    """Count the bridges again, since the dijoin has changed.

    Any root is correct. Jumps are found fastest if no bridge hides most vertices from it, so
    another root is tried if one does.
    """
    for may_move in (True, False):
        state[OPERATIONS] += 4 * len(darts.far)
        hides = _count_bridges(darts, forwards, tree, state[ROOT])
        hides |= _count_bridges(darts, backwards, tree, state[ROOT])
        if not (hides and may_move):
            return
        state[ROOT] = _central(darts, forwards.gate, backwards.gate, tree)


@kernel
def _central(darts: Darts, gate: Ints, other_gate: Ints, tree: Dominators) -> int:
    """Return a vertex that shares both its gates with many, and has many arcs of the dijoin."""
    sharing = tree.semi
    other_sharing = tree.least
    for vertex in range(len(gate)):
        sharing[vertex] = other_sharing[vertex] = 0
    for vertex in range(len(gate)):
        sharing[gate[vertex]] += 1
        other_sharing[other_gate[vertex]] += 1
    best = 0
    best_score = 0
    for vertex in range(len(gate)):
        score = min(sharing[gate[vertex]], other_sharing[other_gate[vertex]])
        for dart in range(darts.first[vertex], darts.first[vertex + 1]):
            score += darts.copies[darts.arc[dart]]
        if score > best_score:
            best = vertex
            best_score = score
    return best


@kernel
def _count_bridges(darts: Darts, view: View, tree: Dominators, root: int) -> bool:
    """Fill `view.from_root` and `view.gate`. Return whether one bridge hides most vertices."""
    n = len(tree.number)
    _number(darts, view, tree, root)
    for index in range(n - 1, 0, -1):
        _find_semidominator(darts, view, tree, index)
    dominator = tree.parent
    size = tree.stack
    view.from_root[root] = 0
    view.gate[root] = root
    for index in range(1, n):
        above = dominator[index]
        while above > tree.semi[index]:
            above = dominator[above]
        dominator[index] = above
        size[index] = 1
        vertex = tree.vertex[index]
        before = tree.vertex[above]
        view.from_root[vertex] = view.from_root[before] + tree.is_bridge[index]
        view.gate[vertex] = vertex if tree.is_bridge[index] else view.gate[before]
    for index in range(n - 1, 0, -1):
        if tree.is_bridge[index] and 2 * size[index] > n:
            return True
        size[dominator[index]] += size[index]
    return False


@inlined
def _number(darts: Darts, view: View, tree: Dominators, root: int) -> None:
    for vertex in range(len(tree.number)):
        tree.number[vertex] = NONE
    tree.number[root] = 0
    tree.vertex[0] = root
    tree.parent[0] = NONE
    tree.next_dart[0] = darts.first[root]
    index = 0
    count = 1
    while index != NONE:
        dart = tree.next_dart[index]
        end = darts.first[tree.vertex[index] + 1]
        while dart < end and not (view.out_width[dart] and tree.number[darts.far[dart]] == NONE):
            dart += 1
        if dart == end:
            index = tree.parent[index]
            continue
        onward = darts.far[dart]
        tree.next_dart[index] = dart + 1
        tree.number[onward] = count
        tree.vertex[count] = onward
        tree.parent[count] = tree.ancestor[count] = index
        tree.next_dart[count] = darts.first[onward]
        index = count
        count += 1


@inlined
def _find_semidominator(darts: Darts, view: View, tree: Dominators, index: int) -> None:
    """The way from the parent is a bridge if it is all that arrives from lower numbers."""
    vertex = tree.vertex[index]
    semi = index
    width = 0
    for dart in range(darts.first[vertex], darts.first[vertex + 1]):
        if view.in_width[dart]:
            before = tree.number[darts.far[dart]]
            if before > index:
                before = _least_above(tree, before, index)
            if before < index:
                semi = min(semi, before)
                width = width + view.in_width[dart]
    tree.semi[index] = tree.least[index] = semi
    tree.is_bridge[index] = int(width == 1)


@inlined
def _least_above(tree: Dominators, start: int, limit: int) -> int:
    """Return the least semidominator of `start` and its ancestors that come after `limit`."""
    height = 0
    index = start
    while tree.ancestor[index] > limit:
        tree.stack[height] = index
        height += 1
        index = tree.ancestor[index]
    while height:
        height -= 1
        below = tree.stack[height]
        tree.least[below] = min(tree.least[below], tree.least[index])
        tree.ancestor[below] = tree.ancestor[index]
        index = below
    least: int = tree.least[start]
    return least
