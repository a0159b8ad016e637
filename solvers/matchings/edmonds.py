"""Edmonds's blossom algorithm for a heaviest matching, one alternating tree at a time: O(n²m).

The duals always cover every edge, and matched edges are tight. A matching is then heaviest once
every unmatched vertex has the dual 0, and each search gives that to one more vertex or matches it.
Duals are kept doubled, which keeps them whole.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from operator import itemgetter
from typing import NamedTuple

from tightcut.solvers.adjacency import adjacency
from tightcut.solvers.counters import Counters
from tightcut.solvers.matchings.matching import CoveredMatching, MatchingTask
from tightcut.solvers.t_joins.engine import NO_SET, CutPacking

NONE = -1
OUTER, INNER = -1, 1
"""A blossom's place in the tree, which is also how the duals of its vertices move."""


class Link(NamedTuple):
    """An edge, seen from the blossom that holds `near`."""

    near: int
    far: int = NONE
    edge: int = NONE

    def backwards(self) -> "Link":
        return Link(self.far, self.near, self.edge)


@dataclass(eq=False)
class Blossom:
    """One vertex, or an odd circuit of smaller blossoms. Those are matched when it is opened."""

    vertices: list[int]
    mate: Link
    """The matched edge that leaves it; or, with no far end, its unmatched vertex."""
    parts: list["Blossom"] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)
    """Link i leads from part i to the next."""
    dual_2x: int = 0
    """Of the odd set. A single vertex has none."""


def heaviest_matching(task: MatchingTask, count: Counters) -> CoveredMatching:
    search = Search(task, count)
    for vertex in range(task.n):
        if search.top[vertex].mate == Link(vertex) and search.dual_2x[vertex] > 0:
            search.grow_from(vertex)
    return search.read_off()


class Search:
    def __init__(self, task: MatchingTask, count: Counters) -> None:
        self.weights = task.weights
        self.count = count
        self.around = adjacency(task.n, task.tails, task.heads)
        self.dual_2x = [max([0, *(task.weights[e] for _, e in pairs)]) for pairs in self.around]
        self.top = [Blossom([vertex], Link(vertex)) for vertex in range(task.n)]
        """For each vertex, the outermost blossom around it."""
        self.tree: dict[Blossom, int] = {}
        """OUTER or INNER, for each blossom of the tree. Empty between searches."""
        self.entry: dict[Blossom, Link] = {}
        """For an inner blossom, the link to its parent."""

    def grow_from(self, root: int) -> None:
        self.count["searches"] += 1
        self.tree = {self.top[root]: OUTER}
        while self.tree:
            step_2x, act = min(self._events(), key=itemgetter(0))
            for blossom, sign in self.tree.items():
                for vertex in blossom.vertices:
                    self.dual_2x[vertex] += sign * step_2x
                if blossom.parts:
                    blossom.dual_2x -= 2 * sign * step_2x
            act()

    def _events(self) -> Iterator[tuple[int, Callable[[], None]]]:
        """Yield each thing that limits the change of the duals, and what to do about it."""
        for blossom, sign in self.tree.items():
            if sign == INNER and blossom.parts:
                yield blossom.dual_2x // 2, partial(self._expand, blossom)
            for u in blossom.vertices if sign == OUTER else ():
                yield self.dual_2x[u], partial(self._augment, Link(u))
                self.count["operations"] += len(self.around[u])
                for v, edge in self.around[u]:
                    slack_2x = self.dual_2x[u] + self.dual_2x[v] - 2 * self.weights[edge]
                    if self.top[v] not in self.tree:
                        yield slack_2x, partial(self._extend, Link(u, v, edge))
                    elif self.tree[self.top[v]] == OUTER and self.top[v] is not blossom:
                        yield slack_2x // 2, partial(self._shrink, Link(u, v, edge))

    def _extend(self, link: Link) -> None:
        reached = self.top[link.far]
        if reached.mate.far == NONE:
            reached.mate = link.backwards()
            self._augment(link)
        else:
            self.entry[reached] = link.backwards()
            self.tree |= {reached: INNER, self.top[reached.mate.far]: OUTER}

    def _augment(self, link: Link) -> None:
        """Give an outer blossom the mate `link`, and flip the path from there to the root."""
        path = self._path_to_root(self.top[link.near])
        path[0].mate = link
        for inner, outer in zip(path[1::2], path[2::2], strict=True):
            inner.mate = self.entry[inner]
            outer.mate = inner.mate.backwards()
        self.tree = {}

    def _shrink(self, link: Link) -> None:
        """Make one blossom of the odd circuit that `link` closes."""
        self.count["blossoms"] += 1
        down, up = (self._path_to_root(self.top[end]) for end in (link.near, link.far))
        while down and up and down[-1] is up[-1]:
            base = down.pop()
            up.pop()
        down.reverse()
        links = [self._upwards(part).backwards() for part in down]
        links += [link, *map(self._upwards, up)]
        parts = [base, *down, *up]
        blossom = Blossom([v for part in parts for v in part.vertices], base.mate, parts, links)
        for part in parts:
            del self.tree[part]
        self.tree[blossom] = OUTER
        self._lift(blossom)

    def _expand(self, blossom: Blossom) -> None:
        """Replace an inner blossom by the even path from its base to its entry."""
        self.count["expansions"] += 1
        del self.tree[blossom]
        parts, links = self._open(blossom)
        length = parts.index(self.top[self.entry[blossom].near])
        if length % 2:
            parts = [parts[0], *reversed(parts[1:])]
            links = [link.backwards() for link in reversed(links)]
            length = len(parts) - length
        for index in range(length + 1):
            self.tree[parts[index]] = OUTER if index % 2 else INNER
            self.entry[parts[index]] = links[index] if index < length else self.entry[blossom]

    def _open(self, blossom: Blossom) -> tuple[list[Blossom], list[Link]]:
        """Free the parts and match them. Return the circuit, from the part that keeps the mate."""
        for part in blossom.parts:
            self._lift(part)
        base = blossom.parts.index(self.top[blossom.mate.near])
        parts = blossom.parts[base:] + blossom.parts[:base]
        links = blossom.links[base:] + blossom.links[:base]
        parts[0].mate = blossom.mate
        for index in range(1, len(parts), 2):
            parts[index].mate = links[index]
            parts[index + 1].mate = links[index].backwards()
        return parts, links

    def _lift(self, blossom: Blossom) -> None:
        for vertex in blossom.vertices:
            self.top[vertex] = blossom

    def _upwards(self, blossom: Blossom) -> Link:
        return blossom.mate if self.tree[blossom] == OUTER else self.entry[blossom]

    def _path_to_root(self, blossom: Blossom) -> list[Blossom]:
        path = [blossom]
        while (above := self._upwards(path[-1]).far) != NONE:
            path.append(self.top[above])
        return path

    def read_off(self) -> CoveredMatching:
        """Open every blossom, and list the sets from the inside out."""
        blossoms = list(dict.fromkeys(self.top))
        parent: dict[Blossom, Blossom] = {}
        for blossom in blossoms:
            if blossom.parts:
                blossoms += self._open(blossom)[0]
                parent |= dict.fromkeys(blossom.parts, blossom)
        position = {blossom: index for index, blossom in enumerate(reversed(blossoms))}
        cover = CutPacking([position[single] for single in self.top])
        for blossom in position:
            dual_2x = blossom.dual_2x if blossom.parts else self.dual_2x[blossom.vertices[0]]
            cover.weights_2x.append(dual_2x)
            cover.parents.append(position[parent[blossom]] if blossom in parent else NO_SET)
        edges = [single.mate.edge for single in self.top if single.mate.near < single.mate.far]
        return CoveredMatching(sorted(edges), cover)
