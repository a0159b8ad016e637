"""Where a drawing puts the vertices, and how it bends the edges."""

import cmath
import math
from collections import Counter
from dataclasses import dataclass
from itertools import combinations

import igraph

from tightcut.problems.graph import Graph

_EDGE, MARGIN = 125, 70  # pixels: a typical edge, and the border


@dataclass(frozen=True)
class Curve:
    """A cubic Bézier curve. Points are complex numbers."""

    points: tuple[complex, complex, complex, complex]

    def at(self, t: float) -> complex:
        a, b, c, d = self.points
        return (1 - t) ** 3 * a + 3 * (1 - t) ** 2 * t * b + 3 * (1 - t) * t**2 * c + t**3 * d

    def across(self, t: float) -> complex:
        """Return the unit normal."""
        return 1j * cmath.rect(1, cmath.phase(self.at(t + 0.01) - self.at(t - 0.01)))

    def path(self, shift: float = 0) -> str:
        a, b, c, d = (xy(point + shift * self.across(0.5)) for point in self.points)
        return f"M{a}C{b} {c} {d}"

    def arrow(self) -> str:
        tip, side = self.at(0.74), self.across(0.74)
        return f"M{xy(tip)}L{xy(tip + (5 + 12j) * side)} {xy(tip + (-5 + 12j) * side)}Z"


def layout_of(graph: Graph) -> list[complex]:
    """Kamada and Kawai's layout, turned to lie along its longest axis."""
    if graph.n < 2:
        return [complex(MARGIN, 1.5 * MARGIN)] * graph.n
    pairs = [(u, v) for u, v, _ in graph.edges() if u != v]
    hops = igraph.Graph(graph.n, pairs).distances()
    apart = 1 + max(hop for row in hops for hop in row if hop < math.inf)
    distance = [[min(hop, apart) for hop in row] for row in hops]
    springs = igraph.Graph.Full(graph.n)
    # Started from a circle, the springs leave even a grid twisted. The nudge parts twin vertices.
    start = [
        (x + 0.1 * math.cos(v), y + 0.1 * math.sin(v))
        for v, (x, y) in enumerate(springs.layout_mds(distance))
    ]
    rests = [distance[u][v] for u, v in springs.get_edgelist()]
    points = [complex(*xy) for xy in springs.layout_kamada_kawai(seed=start, weights=rests)]
    points = [point - sum(points) / graph.n for point in points]
    turn = cmath.rect(1, -cmath.phase(sum(point * point for point in points)) / 2)
    lengths = sorted(abs(points[u] - points[v]) for u, v in pairs or [(0, 1)])
    nearest = min(abs(a - b) for a, b in combinations(points, 2))
    typical = lengths[len(lengths) // 2]
    scale = _EDGE / min(typical, max(1.6 * nearest, typical / 2))
    scale *= max(1, math.sqrt(0.6 * graph.m / graph.n))  # room for the labels of a dense graph
    points = [point * turn * scale for point in points]
    origin = complex(min(p.real for p in points), min(p.imag for p in points))
    return [point - origin + complex(MARGIN, 1.5 * MARGIN) for point in points]


def curves_of(graph: Graph, places: list[complex]) -> list[Curve]:
    pairs = [(min(u, v), max(u, v)) for u, v, _ in graph.edges()]
    total, drawn = Counter(pairs), Counter[tuple[int, int]]()
    curves = []
    for pair, (u, v, _) in zip(pairs, graph.edges(), strict=True):
        if u == v:
            out = cmath.rect(62, 2 * math.pi * drawn[pair] / total[pair] - 1)
            here = places[u]
            curves.append(Curve((here, here + out * (1 + 0.6j), here + out * (1 - 0.6j), here)))
        else:
            bend = 34 * (drawn[pair] - (total[pair] - 1) / 2)
            curves.append(bent(places[u], places[v], bend if u < v else -bend))
        drawn[pair] += 1
    return curves


def bent(start: complex, end: complex, bend: float) -> Curve:
    third, aside = (end - start) / 3, 1j * cmath.rect(bend, cmath.phase(end - start))
    return Curve((start, start + third + aside, end - third + aside, end))


def xy(point: complex) -> str:
    return f"{point.real:.1f},{point.imag:.1f}"
