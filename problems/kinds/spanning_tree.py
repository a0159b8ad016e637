"""A lightest forest that connects whatever the graph connects."""

from tightcut.problems.field_types import Amount, Edges, EdgeSet
from tightcut.problems.field_types.duals import Order
from tightcut.problems.instance import GraphInstance
from tightcut.problems.problem import Problem


class SpanningTree(GraphInstance):
    declaration = Problem(
        "spanning-tree",
        "the lightest edges that connect whatever the graph connects",
        sense="min",
        fields={"edges": Edges(Amount("weight", signed=True))},
        solution={"edges": EdgeSet("spanning forest")},
        proof={"order": Order("place in the row")},
        topic="trees",
        also_called=("mst", "minimum-spanning-tree", "spanning-forest"),
    )


KIND = SpanningTree
