"""The least excess h(e) − λ(e) in E⁰⁺ and in E⁺⁺, which P0 and P5 both ask for."""

from abc import ABC, abstractmethod
from heapq import heappop, heappush
from itertools import combinations, product
from typing import TypeAlias

from tightcut.solvers.counters import Counters
from tightcut.solvers.t_joins.karzanov.family import Family, Side

Candidate: TypeAlias = tuple[int, int, int]
"""An excess, and the ends s and t of its edge, with w(s) in VH⁺."""


class Excesses(ABC):
    """Serves one iteration."""

    def __init__(self, h: list[list[int]], family: Family, count: Counters) -> None:
        self.h, self.family, self.count = h, family, count

    @abstractmethod
    def least(self) -> tuple[Candidate | None, Candidate | None]:
        """Return a least edge of E⁰⁺ and one of E⁺⁺, or None where the set is empty."""

    @abstractmethod
    def entered_plus(self, groups: list[list[int]]) -> None:
        """Note terminals that have just joined T̃, grouped by their maximal set."""

    @abstractmethod
    def packing_changed(self, epsilon: int) -> None:
        """Note a step of P5."""

    def _on(self, *sides: Side) -> list[int]:
        self.count["stage2_operations"] += len(self.h)
        return [s for s, odd_set in enumerate(self.family.maximal) if odd_set.side in sides]

    def _excess(self, s: int, t: int) -> int:
        return self.h[s][t] - self.family.radius[s] - self.family.radius[t]


class ScannedExcesses(Excesses):
    """Section 3: keep nothing and look at every edge, O(p²) a step."""

    def least(self) -> tuple[Candidate | None, Candidate | None]:
        plus, outside, maximal = self._on(Side.PLUS), self._on(Side.OUTSIDE), self.family.maximal
        pairs = list(combinations(plus, 2))
        outward = [(self._excess(s, t), s, t) for s, t in product(plus, outside)]
        inward = [(self._excess(s, t), s, t) for s, t in pairs if maximal[s] is not maximal[t]]
        self.count["stage2_operations"] += len(outward) + len(pairs)
        return min(outward, default=None), min(inward, default=None)

    def entered_plus(self, groups: list[list[int]]) -> None:
        pass

    def packing_changed(self, epsilon: int) -> None:
        pass


class OrderedExcesses(Excesses):
    """Section 4: heaps with a lazy offset each, O(p² log p) an iteration."""

    def __init__(self, h: list[list[int]], family: Family, count: Counters) -> None:
        super().__init__(h, family, count)
        self.plus_plus: list[Candidate] = []
        """E⁺⁺, by b(e) = excess + d."""
        self.d = 0
        self.to_plus: list[list[Candidate]] = [[] for _ in h]
        """R(t) for each t outside T̃, by c(st) = excess + d(t)."""
        self.d_of = [0] * len(h)

    def least(self) -> tuple[Candidate | None, Candidate | None]:
        maximal, heap = self.family.maximal, self.plus_plus
        # P3 leaves the edges inside its new set here; they are dropped as they surface.
        while heap and maximal[heap[0][1]] is maximal[heap[0][2]]:
            self.count["stage2_operations"] += len(heap).bit_length()
            heappop(heap)
        tops = (self.to_plus[t][0] for t in self._on(Side.OUTSIDE))
        outward = min(((c - self.d_of[t], s, t) for c, s, t in tops), default=None)
        return outward, (heap[0][0] - self.d, heap[0][1], heap[0][2]) if heap else None

    def entered_plus(self, groups: list[list[int]]) -> None:
        entered = [s for group in groups for s in group]
        for t in entered:
            moved, self.to_plus[t] = self.to_plus[t], []
            self._add_plus_plus([(c - self.d_of[t], s, t) for c, s, _ in moved])
        # Section 4 omits these: an edge between two members of L⁻ lay inside the destroyed
        # set, so it is in no R(t) and the transfer above misses it.
        for first, second in combinations(groups, 2):
            self._add_plus_plus([(self._excess(s, t), s, t) for s, t in product(first, second)])
        operations = 0
        for t in self._on(Side.MINUS, Side.OUTSIDE):
            for s in entered:
                heappush(self.to_plus[t], (self._excess(s, t) + self.d_of[t], s, t))
            operations += len(entered) * len(self.to_plus[t]).bit_length()
        self.count["stage2_operations"] += operations

    def _add_plus_plus(self, edges: list[Candidate]) -> None:
        maximal = self.family.maximal
        for excess, s, t in edges:
            if maximal[s] is not maximal[t]:
                heappush(self.plus_plus, (excess + self.d, min(s, t), max(s, t)))
        self.count["stage2_operations"] += len(edges) * max(1, len(self.plus_plus).bit_length())

    def packing_changed(self, epsilon: int) -> None:
        self.d += 2 * epsilon
        for t in self._on(Side.OUTSIDE):
            self.d_of[t] += epsilon
