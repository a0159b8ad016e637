"""A heaviest set of edges that meets no vertex twice."""

from tightcut.problems.field_types import Amount, Edges, EdgeSet, Flag, NestedSets
from tightcut.problems.instance import GraphInstance
from tightcut.problems.problem import Problem


class Matching(GraphInstance):
    declaration = Problem(
        "matching",
        "the heaviest set of edges that meets no vertex twice",
        sense="max",
        fields={
            "edges": Edges(Amount("weight", signed=True)),
            "max_cardinality": Flag("only the matchings with the most edges count"),
        },
        solution={"edges": EdgeSet("matching")},
        proof={"innermost": NestedSets(about="odd sets")},
        also_called=("max-weight-matching", "maximum-matching", "mwm"),
        topic="matchings",
    )

    max_cardinality: bool = False


KIND = Matching
