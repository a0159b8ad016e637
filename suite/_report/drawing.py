"""Draw a small answer with its proof as SVG."""

import cmath
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

from tightcut._report.geometry import MARGIN, Curve, bent, curves_of, layout_of, xy
from tightcut._report.labels import LETTER, Sheet, Word, half_size
from tightcut._report.rendering import colour, render
from tightcut._report.scene import PROOF, Scene, Strand, scene_of
from tightcut.problems.answer import Answer
from tightcut.problems.errors import InputError
from tightcut.problems.instance import GraphInstance, Instance
from tightcut.problems.numbers import spell

MOST_VERTICES, MOST_EDGES = 150, 500

_VERTEX, _WIDEST_REGION = 12, 54  # radii, in pixels
_ALONG = (0.5, 0.4, 0.6, 0.3, 0.22, 0.85)
"""Where on its edge a label would like to be."""
_INK, _AMBER = "#1c2430", "#8a5a00"
_PENS = {
    "numbers": ("#3c4654", "#b3261e", "#6b4fa0", "#00704f", "#0072b2", "#a3478a"),
    "vertex": (_INK, "#b3261e", "#00704f", "#6b4fa0"),
    "chord": ("#6b4fa0", "#00704f"),
    "region": (_AMBER, "#00704f", "#6b4fa0"),
}


class _Legend:
    """Hands out a colour for each thing that is drawn, and so knows what to list."""

    def __init__(self) -> None:
        self.entries: dict[tuple[str, str, int], str] = {}

    def pen(self, name: str, kind: str, index: int = 0) -> str:
        if (name, kind, index) not in self.entries:
            used, pens = sum(key[1] == kind for key in self.entries), _PENS.get(kind)
            self.entries[name, kind, index] = pens[used % len(pens)] if pens else colour(index)
        return self.entries[name, kind, index]

    def rows(self, width: float) -> Iterator[tuple[int, int, str, str, str]]:
        """Yield (row, x, name, kind, colour), with the proof last."""
        row, x = 0, 16
        for name, kind, index in sorted(self.entries, key=lambda k: (k[0].startswith(PROOF), k[2])):
            room = 44 + LETTER * len(name)
            if x > 16 and x + room > width:
                row, x = row + 1, 16
            yield row, x, name, kind, self.entries[name, kind, index]
            x += room


def draw(instance: Instance, answer: Answer) -> str:
    """Return the picture of an answer that the checker has accepted."""
    if not isinstance(instance, GraphInstance):
        raise InputError(f"a {instance.problem} instance has no graph to draw")
    graph = instance.graph
    if graph.n > MOST_VERTICES or graph.m > MOST_EDGES:
        raise InputError(f"--draw takes up to {MOST_VERTICES} vertices and {MOST_EDGES} edges")
    scene, sheet, legend = scene_of(instance, answer), Sheet(), _Legend()
    places = layout_of(graph)
    curves = curves_of(graph, places)
    for place in places:
        sheet.reserve(place, _VERTEX * (1 + 1j))
    for curve in curves * graph.directed:
        sheet.reserve(curve.at(0.7), 5 + 5j)
    for edge, curve in enumerate(curves):
        sheet.write(_words(scene.edge_labels, edge, legend), list(map(curve.at, _ALONG)))
    drawn = {
        "vertices": list(_vertices(scene, places, sheet, legend)),
        "chords": list(_chords(scene, places, sheet, legend)),
        "regions": list(_regions(scene, places, curves, sheet, legend)),
        "strands": _strands(scene.strands, curves, legend),
    }
    if answer.certificate and not any(name.startswith(PROOF) for name, _, _ in legend.entries):
        legend.pen(f"{PROOF}{', '.join(answer.certificate)} (not drawn)", "note")
    value = "" if answer.value is None else f", value {spell(answer.value)}"
    title = f"{instance.problem}: {answer.status}{value}"
    width = round(max(400, sheet.corner.real + MARGIN, 32 + 10 * len(title)))
    return render(
        "drawing.svg",
        title=title,
        width=width,
        height=round(sheet.corner.imag + MARGIN),
        legend=list(legend.rows(width)),
        edges=curves,
        directed=graph.directed,
        labels=sheet.labels,
        **drawn,
    )


def _words(tables: Mapping[str, Mapping[int, str]], key: int, legend: _Legend) -> list[Word]:
    return [
        Word(table[key], legend.pen(name, "numbers"))
        for name, table in tables.items()
        if key in table
    ]


def _vertices(
    scene: Scene, places: list[complex], sheet: Sheet, legend: _Legend
) -> Iterator[tuple[complex, str, str | None]]:
    """Yield each place, the name if it fits inside, and the colour of a marked vertex."""
    for vertex, place in enumerate(places):
        name, words = scene.graph.vertex_name(vertex), _words(scene.vertex_labels, vertex, legend)
        if len(name) > 3:
            name, words = "", [Word(name, _INK), *words]
        reach = half_size(words) + (_VERTEX + 1) * (1 + 1j)
        sides = (1j, -1j, 1, -1, 1 + 1j, -1 + 1j, 1 - 1j, -1 - 1j)
        sheet.write(
            words, [place + complex(s.real * reach.real, s.imag * reach.imag) for s in sides]
        )
        marks = [
            legend.pen(role, "vertex") for role, own in scene.highlights.items() if vertex in own
        ]
        yield place, name, marks[-1] if marks else None


def _chords(
    scene: Scene, places: list[complex], sheet: Sheet, legend: _Legend
) -> Iterator[tuple[Curve, str]]:
    for chord in scene.chords:
        curve, pen = (
            bent(places[chord.ends[0]], places[chord.ends[1]], 26),
            legend.pen(chord.name, "chord"),
        )
        sheet.write([Word(chord.label, pen)], list(map(curve.at, _ALONG)))
        yield curve, pen


def _strands(
    strands: list[Strand], curves: list[Curve], legend: _Legend
) -> list[tuple[str, str, float]]:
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
            drawn.append(
                (
                    curves[edge].path(shift),
                    legend.pen(strands[index].name, "strand", index),
                    round(0.8 * gap, 1),
                )
            )
    return drawn


def _regions(
    scene: Scene, places: list[complex], curves: list[Curve], sheet: Sheet, legend: _Legend
) -> Iterator[dict[str, Any]]:
    """A region is its vertices and inner edges, stroked with a wide pen. Outer ones come first."""
    layers = 1 + max((region.height for region in scene.regions), default=0)
    step = min(14, (_WIDEST_REGION - _VERTEX) / layers)
    for region in sorted(scene.regions, key=lambda region: -region.height):
        inside, pen = region.vertices, legend.pen(region.name, "region")
        dots = [f"M{xy(places[vertex])}h0" for vertex in sorted(inside)]
        ends = zip(curves, scene.graph.tails, scene.graph.heads, strict=True)
        links = [curve.path() for curve, u, v in ends if u != v and u in inside and v in inside]
        radius = _VERTEX + 2 + step * (region.height + 1)
        if region.label and inside and step >= 8:
            top = min((places[vertex] for vertex in inside), key=lambda place: place.imag)
            turns = (-1.57, -1, -2.1, -0.5, -2.6, 0, 3.14)
            band = [top + cmath.rect(radius - step / 2, turn) for turn in turns]
            sheet.write([Word(region.label, pen)], band)
        path = "".join(dots + links)
        yield {"path": path, "width": round(2 * radius, 1), "shade": region.height % 2, "pen": pen}
