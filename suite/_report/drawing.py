"""Draw a small answer with its proof as SVG."""

import cmath
import math
from collections import Counter, defaultdict
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import igraph

from tightcut._report.rendering import colour, render
from tightcut._report.scene import Region, Strand, scene_of
from tightcut.problems.answer import Answer
from tightcut.problems.errors import InputError
from tightcut.problems.graph import Graph
from tightcut.problems.instance import GraphInstance, Instance
from tightcut.problems.numbers import spell

MOST_VERTICES, MOST_EDGES = 150, 500

_EDGE, _MARGIN, _VERTEX = 125, 70, 12  # pixels: a typical edge, the border, a vertex's radius
_WIDEST_REGION, _LEGEND_ENTRY = 54, 150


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
        a, b, c, d = (_xy(point + shift * self.across(0.5)) for point in self.points)
        return f"M{a}C{b} {c} {d}"

    def arrow(self) -> str:
        tip, side = self.at(0.74), self.across(0.74)
        return f"M{_xy(tip)}L{_xy(tip + (5 + 12j) * side)} {_xy(tip + (-5 + 12j) * side)}Z"


def draw(instance: Instance, answer: Answer) -> str:
    """Return the picture of an answer that the checker has accepted."""
    if not isinstance(instance, GraphInstance):
        raise InputError(f"a {instance.problem} instance has no graph to draw")
    graph = instance.graph
    if graph.n > MOST_VERTICES or graph.m > MOST_EDGES:
        raise InputError(f"--draw takes up to {MOST_VERTICES} vertices and {MOST_EDGES} edges")
    scene = scene_of(instance, answer)
    strands, chords = scene.strands, scene.chords
    places = _layout(graph)
    curves = _curves(graph, places)
    corner = complex(max(p.real for p in [400, *places]), max(p.imag for p in [0, *places]))
    columns = int((corner.real + _MARGIN) // _LEGEND_ENTRY)
    value = "" if answer.value is None else f", value {spell(answer.value)}"
    return render(
        "drawing.svg",
        title=f"{instance.problem}: {answer.status}{value}",
        width=round(corner.real + _MARGIN),
        height=round(corner.imag + _MARGIN),
        legend=[(*divmod(i, columns), s.name, colour(i)) for i, s in enumerate(strands)],
        regions=_regions(scene.regions, graph, places, curves),
        edges=list(zip(curves, map(spell, graph.weights), strict=True)),
        directed=graph.directed,
        strands=_strands(strands, curves),
        chords=[(_bent(places[c.ends[0]], places[c.ends[1]], 26), c.label) for c in chords],
        vertices=[(place, graph.vertex_name(v)) for v, place in enumerate(places)],
        terminals=set().union(*scene.highlights.values()),
    )


def _layout(graph: Graph) -> list[complex]:
    """Kamada and Kawai's layout, turned to lie along its longest axis."""
    if graph.n < 2:
        return [complex(_MARGIN, 1.5 * _MARGIN)] * graph.n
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
    points = [point * turn * scale for point in points]
    origin = complex(min(p.real for p in points), min(p.imag for p in points))
    return [point - origin + complex(_MARGIN, 1.5 * _MARGIN) for point in points]


def _curves(graph: Graph, places: list[complex]) -> list[Curve]:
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
            curves.append(_bent(places[u], places[v], bend if u < v else -bend))
        drawn[pair] += 1
    return curves


def _bent(start: complex, end: complex, bend: float) -> Curve:
    third, aside = (end - start) / 3, 1j * cmath.rect(bend, cmath.phase(end - start))
    return Curve((start, start + third + aside, end - third + aside, end))


def _strands(strands: list[Strand], curves: list[Curve]) -> list[tuple[str, str, float]]:
    """Return (path, colour, width), with the strands that share an edge side by side."""
    users: dict[int, list[int]] = defaultdict(list)
    for index, strand in enumerate(strands):
        for edge in strand.edges:
            users[edge].append(index)
    drawn = []
    for edge, indices in users.items():
        gap = min(5, 20 / len(indices))
        for slot, index in enumerate(indices):
            shift = gap * (slot - (len(indices) - 1) / 2)
            drawn.append((curves[edge].path(shift), colour(index), round(0.8 * gap, 1)))
    return drawn


def _regions(
    regions: list[Region], graph: Graph, places: list[complex], curves: list[Curve]
) -> list[dict[str, Any]]:
    """A region is its vertices and inner edges, stroked with a wide pen. Outer ones come first."""
    layers = 1 + max((region.height for region in regions), default=0)
    step = min(13, (_WIDEST_REGION - _VERTEX) / layers)
    drawn = []
    for region in sorted(regions, key=lambda region: -region.height):
        inside = region.vertices
        dots = [f"M{_xy(places[vertex])}h0" for vertex in sorted(inside)]
        ends = zip(curves, graph.tails, graph.heads, strict=True)
        links = [curve.path() for curve, u, v in ends if u != v and u in inside and v in inside]
        radius = _VERTEX + 2 + step * (region.height + 1)
        top = min((places[vertex] for vertex in inside), key=lambda p: p.imag, default=0j)
        drawn.append(
            {
                "path": "".join(dots + links),
                "width": round(2 * radius, 1),
                "shade": region.height % 2,
                "label": region.label if step >= 8 else "",
                "at": top - 1j * (radius - step / 2),
            }
        )
    return drawn


def _xy(point: complex) -> str:
    return f"{point.real:.1f},{point.imag:.1f}"
