"""Which pairs of cities the LP should have as edges, and the bound that its duals prove."""

from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from tightcut.problems.formats.tsplib import LARGEST_DISTANCE, Cities
from tightcut.solvers.blossoms.two_matching.handles import Blossom, Handle, Pair

_MOST_PER_CITY = 3
_NOISE = 1e-4
"""A reduced cost above −1e-4 adds no edge. It still counts against the bound."""


def nearest_pairs(cities: Cities, neighbours: int) -> list[Pair]:
    """Join each city to its nearest, and add the nearest-neighbour tour for feasibility."""
    everyone = np.arange(1, cities.n + 1)
    is_visited = np.zeros(cities.n, bool)
    pairs: set[Pair] = set()
    city = 1
    for _ in everyone:
        is_visited[city - 1] = True
        order = np.argsort(cities.distances(city, everyone), kind="stable")
        nearest = (order[order != city - 1][:neighbours] + 1).tolist()
        unvisited = order[~is_visited[order]]
        onward = int(unvisited[0]) + 1 if unvisited.size else 1
        pairs.update((min(city, other), max(city, other)) for other in (*nearest, onward))
        city = onward
    return sorted(pairs)


@dataclass(frozen=True)
class Duals:
    degrees: Sequence[float]
    """y, for cities 1 to n."""
    blossoms: Mapping[Blossom, float]
    """z, for the blossoms where it is positive."""

    def binding_handles(self) -> list[Handle]:
        return sorted((blossom.handle for blossom in self.blossoms), key=len)

    def price(self, cities: Cities, present: Container[Pair]) -> tuple[int, list[Pair]]:
        """Return a bound on every 2-matching, and the absent pairs of lowest reduced cost r < 0.

        For any y and any z ≥ 0, a 2-matching costs at least 2 Σ y − Σ z·limit + Σ min(r, 0).
        So the duals may be rounded, and the sum taken exactly.
        """
        scale = self._scale()
        y = np.array([0, *(round(dual * scale) for dual in self.degrees)])
        total = 2 * sum(y.tolist())
        surcharges: list[list[tuple[Any, int]]] = [[] for _ in y]
        for blossom, dual in self.blossoms.items():
            z, members = round(dual * scale), np.array(list(blossom.handle))
            total -= z * blossom.limit
            for city, others in (*((city, members) for city in blossom.handle), *blossom.teeth):
                surcharges[city].append((others, z))

        cheap = []
        for city in range(1, cities.n):
            later = np.arange(city + 1, cities.n + 1)
            reduced = -y - y[city]
            for others, z in surcharges[city]:
                reduced[others] += z
            reduced = reduced[city + 1 :] + scale * cities.distances(city, later)
            total += sum(reduced[reduced < 0].tolist())
            wanted = np.flatnonzero(reduced < -_NOISE * scale)
            ranked = later[wanted[np.argsort(reduced[wanted], kind="stable")]].tolist()
            absent = [(city, other) for other in ranked if (city, other) not in present]
            cheap += absent[:_MOST_PER_CITY]
        return -(-total // scale), cheap

    def _scale(self) -> int:
        """Return a denominator for the duals under which no reduced cost passes 2^62."""
        duals = 2 * max(map(abs, self.degrees)) + sum(z + 1 for z in self.blossoms.values())
        return 1 << (62 - (LARGEST_DISTANCE + int(duals)).bit_length())
