"""Frank's primal–dual algorithm, from "How to make a digraph strongly connected".

It keeps a dijoin and a potential. The potential rises along no arc by more than the arc's cost,
and rises along no jump. The dijoin is cheapest once it rises by the full cost along each of its
arcs. No step makes a new arc fall short of that, so at most n − 1 arcs are ever mended.
"""

from collections.abc import Iterable, Iterator, Sequence
from heapq import heappop, heappush
from typing import NamedTuple

from tightcut.solvers.counters import Counters
from tightcut.solvers.dijoins.dicut_packing import Solved, dicuts_of
from tightcut.solvers.dijoins.digraph import Digraph
from tightcut.solvers.dijoins.exchanges import Join
from tightcut.solvers.paths.arcs import NONE, Arcs
from tightcut.solvers.trees.kruskal import lightest_forest


class Move(NamedTuple):
    """A step from `origin` that adds an arc, removes one, or does neither: a jump."""

    origin: int
    added: int | None = None
    removed: int | None = None


def cheapest_dijoin(digraph: Digraph, costs: Sequence[int], count: Counters) -> Solved | None:
    tree = spanning_tree(digraph, costs)
    return PrimalDual(digraph, tree, count).solved(costs) if len(tree) == digraph.n - 1 else None


def spanning_tree(digraph: Digraph, costs: Sequence[int]) -> list[int]:
    """Return a cheapest spanning forest. If it is a tree it meets every cut, so every dicut."""
    edges = Arcs(digraph.n, digraph.tails, digraph.heads, costs, is_two_way=True)
    return [arc for arc in lightest_forest(edges, Counters()).links if arc != NONE]


class PrimalDual:
    """Starts from any dijoin, and from where it stopped if it is asked again at higher costs."""

    def __init__(self, digraph: Digraph, start: Iterable[int], count: Counters) -> None:
        self.digraph, self.count = digraph, count
        self.join = Join(digraph, start, count)
        self.costs: Sequence[int] = [0] * digraph.m
        self.potential = [0] * digraph.n

    def cheapest(self, costs: Sequence[int]) -> list[int]:
        """Return a cheapest dijoin that is minimal by inclusion."""
        self.costs = costs
        if any(self._slack(arc) < 0 for arc in range(self.digraph.m)):
            self.potential = [0] * self.digraph.n
        for arc in sorted(self.join.copies, key=costs.__getitem__, reverse=True):
            while self.join.copies[arc] and self._slack(arc):
                self._mend(arc)
        self.join.prune(list(self.join.copies))
        return sorted(self.join.copies)

    def solved(self, costs: Sequence[int]) -> Solved:
        return Solved(self.cheapest(costs), dicuts_of(self.join, self.potential))

    def _slack(self, arc: int) -> int:
        rise = self.potential[self.digraph.heads[arc]] - self.potential[self.digraph.tails[arc]]
        return self.costs[arc] - rise

    def _mend(self, arc: int) -> None:
        """Lower the potential around the arc's tail until the arc has no slack, or can go."""
        self.count["mendings"] += 1
        tail, head, slack = self.digraph.tails[arc], self.digraph.heads[arc], self._slack(arc)
        distance, last_move = self._search(tail, head, slack)
        reach = distance.get(head, slack)
        for vertex, length in distance.items():
            self.potential[vertex] -= reach - length
        if head in distance:
            path = [last_move[head]]
            while path[-1].origin != tail:
                path.append(last_move[path[-1].origin])
            added = [move.added for move in path if move.added is not None]
            removed = [move.removed for move in path if move.removed is not None]
            self.join.change(added, [arc, *removed])
            self.count["augmentations"] += 1
            self.count["jumps"] += len(path) - len(added) - len(removed)

    def _search(self, start: int, goal: int, limit: int) -> tuple[dict[int, int], dict[int, Move]]:
        """Dijkstra's method, up to the goal or to just below `limit`.

        A vertex keeps the first move that gave it its distance. So no jump could cut a path
        short, which is what lets all of the path's exchanges be made at once.
        """
        distance: dict[int, int] = {}
        offered, last_move, heap = {start: 0}, {start: Move(start, added=-1)}, [(0, start)]
        while heap and goal not in distance:
            length, vertex = heappop(heap)
            if vertex in distance:
                continue
            distance[vertex] = length
            came_by_jump = last_move[vertex][1:] == (None, None)
            for onward, step, move in self._moves(vertex, came_by_jump):
                self.count["operations"] += 1
                if length + step < offered.get(onward, limit):
                    offered[onward], last_move[onward] = length + step, move
                    heappush(heap, (length + step, onward))
        return distance, last_move

    def _moves(self, vertex: int, came_by_jump: bool) -> Iterator[tuple[int, int, Move]]:
        digraph, potential = self.digraph, self.potential
        for arc in digraph.leaving[vertex]:
            yield digraph.heads[arc], self._slack(arc), Move(vertex, added=arc)
        for arc in digraph.entering[vertex]:
            if self.join.copies[arc]:
                yield digraph.tails[arc], 0, Move(vertex, removed=arc)
        if not came_by_jump:  # two jumps in a row are one jump
            jump = Move(vertex)
            for onward in self.join.jumps(vertex):
                yield onward, potential[vertex] - potential[onward], jump
