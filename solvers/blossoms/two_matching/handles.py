"""Among the equally violated blossoms, find one that helps the LP.

A cut tree's handles cross those that the LP already rests on, and adding them as they come takes
hundreds of rounds on a thousand cities. An optimal dual needs only nested handles, so each is
first uncrossed with the binding ones, which costs no violation.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from tightcut.problems.numbers import Number, to_integers

Pair: TypeAlias = tuple[int, int]
"""Two cities, the lower first."""
Handle: TypeAlias = frozenset[int]


@dataclass(frozen=True)
class Blossom:
    """x(E(handle)) + x(teeth) ≤ `limit`, for an odd number of teeth in the handle's cut."""

    handle: Handle
    teeth: frozenset[Pair]

    @property
    def limit(self) -> int:
        return len(self.handle) + len(self.teeth) // 2


class Support:
    """The edges of a fractional 2-matching, with x in integers of which `one` make 1."""

    def __init__(self, n: int, pairs: Sequence[Pair], point: Sequence[Number]) -> None:
        x, self.one = to_integers(point)
        self.around: list[dict[int, int]] = [{} for _ in range(n + 1)]
        for (u, v), value in zip(pairs, x, strict=True):
            self.around[u][v] = self.around[v][u] = value

    def tidied(self, handle: Handle, binding: Iterable[Handle]) -> Blossom | None:
        """Return a blossom as violated as any with this handle, or None if none of them is."""
        side, _ = self._best_teeth(handle)
        if side >= self.one:
            return None
        for other in binding:
            if not (handle.isdisjoint(other) or handle <= other or other <= handle):
                for corner in (handle | other, handle - other, handle & other, other - handle):
                    if (corner_side := self._best_teeth(corner)[0]) <= side:
                        handle, side = corner, corner_side
                        break
        filled = self._with_returning_paths(handle)
        if self._best_teeth(filled)[0] <= side:
            handle = filled
        return Blossom(handle, frozenset(self._best_teeth(handle)[1]))

    def _best_teeth(self, handle: Handle) -> tuple[int, set[Pair]]:
        """Return the least x(δ(handle) − F) + (1 − x)(F) for |F| odd, and that F."""
        cut = [
            (x, (u, v) if u < v else (v, u))
            for u in handle
            for v, x in self.around[u].items()
            if v not in handle
        ]
        side = sum(min(x, self.one - x) for x, _ in cut)
        teeth = {pair for x, pair in cut if 2 * x > self.one}
        if len(teeth) % 2:
            return side, teeth
        if not cut:
            return self.one, teeth
        gap, pair = min((abs(self.one - 2 * x), pair) for x, pair in cut)
        return side + gap, teeth ^ {pair}

    def _with_returning_paths(self, handle: Handle) -> Handle:
        """Take in each path of edges at 1 that leaves the handle and comes back to it."""
        added: list[int] = []
        for start in handle:
            for city in self.around[start]:
                path = [start]
                while city not in handle and len(self.around[city]) == 2:
                    path.append(city)
                    (city,) = self.around[city].keys() - {path[-2]}
                added += path if city in handle else ()
        return handle.union(added)
