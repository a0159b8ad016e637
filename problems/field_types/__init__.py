"""The types of the fields that a `Problem` declares. `base.Field` says what each can do."""

from tightcut.problems.field_types.amounts import Amount, Flag, Numbers, Setting
from tightcut.problems.field_types.base import Field
from tightcut.problems.field_types.edge_sets import EdgeSet, Subset, Walk
from tightcut.problems.field_types.graphs import Arcs, Edges
from tightcut.problems.field_types.lists import ForEach, ListOf, Maybe, Record, Row
from tightcut.problems.field_types.per_edge import Flow, PerEdge
from tightcut.problems.field_types.structures import (
    Blossoms,
    Distances,
    Links,
    NestedSets,
    Packing,
    Paths,
    Predecessors,
    VertexSets,
)
from tightcut.problems.field_types.vertices import AtVertices, PerVertex, Side, Vertex, VertexSet

__all__ = [
    "Amount",
    "Arcs",
    "AtVertices",
    "Blossoms",
    "Distances",
    "EdgeSet",
    "Edges",
    "Field",
    "Flag",
    "Flow",
    "ForEach",
    "Links",
    "ListOf",
    "Maybe",
    "NestedSets",
    "Numbers",
    "Packing",
    "Paths",
    "PerEdge",
    "PerVertex",
    "Predecessors",
    "Record",
    "Row",
    "Setting",
    "Side",
    "Subset",
    "Vertex",
    "VertexSet",
    "VertexSets",
    "Walk",
]
