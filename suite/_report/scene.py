"""What to show of an instance and a checked answer. Each field's type puts itself on the scene."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from tightcut.problems.answer import Answer
from tightcut.problems.graph import Graph
from tightcut.problems.instance import GraphInstance

PROOF = "proof: "


@dataclass(frozen=True)
class Strand:
    """Edges drawn in one colour: a join, a path, or a member of a packing."""

    name: str
    edges: list[int]


@dataclass(frozen=True)
class Region:
    """A vertex set, drawn around the `height` layers of sets inside it."""

    name: str
    label: str
    vertices: set[int]
    height: int = 0


@dataclass(frozen=True)
class Chord:
    """A link of a cut tree, which need not be an edge."""

    name: str
    label: str
    ends: Sequence[int]


@dataclass
class Scene:
    """Everything but the graph has a name, for the legend."""

    graph: Graph
    role: str = ""
    """What is being drawn just now, which goes before each name."""
    strands: list[Strand] = field(default_factory=list)
    regions: list[Region] = field(default_factory=list)
    chords: list[Chord] = field(default_factory=list)
    highlights: dict[str, set[int]] = field(default_factory=dict)
    edge_labels: dict[str, Mapping[int, str]] = field(default_factory=dict)
    vertex_labels: dict[str, Mapping[int, str]] = field(default_factory=dict)

    def highlight(self, vertices: Iterable[int], name: str) -> None:
        self.highlights.setdefault(self.role + name, set()).update(vertices)

    def strand(self, edges: Iterable[int], name: str) -> None:
        self.strands.append(Strand(self.role + name, list(edges)))

    def region(self, vertices: set[int], name: str, label: str = "", height: int = 0) -> None:
        self.regions.append(Region(self.role + name, label, vertices, height))

    def chord(self, ends: Sequence[int], name: str, label: str) -> None:
        self.chords.append(Chord(self.role + name, label, ends))

    def on_edges(self, labels: Mapping[int, str], name: str) -> None:
        self.edge_labels[self.role + name] = labels

    def on_vertices(self, labels: Mapping[int, str], name: str) -> None:
        self.vertex_labels[self.role + name] = labels


def scene_of(instance: GraphInstance, answer: Answer) -> Scene:
    problem, scene = instance.declaration, Scene(instance.graph)
    given = instance.to_fields()
    if key := problem.graph_key(given):
        for at, amount in enumerate(problem.graphs[key].columns.values(), 2):
            rows = enumerate(given[key])
            if numbers := {edge: str(row[at]) for edge, row in rows if len(row) > at}:
                scene.on_edges(numbers, amount.about)
    for scene.role, kinds, data in (
        ("", problem.others, given),
        ("", problem.solution, answer.solution or {}),
        (PROOF, problem.proof, answer.certificate or {}),
    ):
        for name, kind in kinds.items():
            if data.get(name) is not None:
                (kind if kind.about else replace(kind, about=name)).draw(data[name], scene, data)
    return scene
