"""One system of paths that holds a maximum flow out of every set in a family at once."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from tightcut.problems.answer import Answer
from tightcut.problems.field_types import (
    Amount,
    AtVertices,
    VertexSet,
    VertexSets,
)
from tightcut.problems.instance import TerminalInstance
from tightcut.problems.kinds._multiflows import (
    CAPACITIES,
    PATHS,
    TERMINAL_SETS,
    WHOLE_PATHS,
    Sets,
)
from tightcut.problems.numbers import Number
from tightcut.problems.problem import Problem
from tightcut.problems.wording import braces


class Locking(TerminalInstance):
    declaration = Problem(
        "locking",
        "one set of paths that is a maximum flow out of several sets of terminals at once",
        sense="max",
        fields={
            "edges": CAPACITIES,
            "terminals": VertexSet("terminals"),
            "family": replace(TERMINAL_SETS, about="the sets to lock"),
            "limits": AtVertices(
                Amount(),
                within="terminals",
                about="the most that may end at a terminal",
                optional=True,
            ),
            "integral": WHOLE_PATHS,
        },
        solution=PATHS,
        proof={"cuts": VertexSets(about="cuts that the paths fill")},
        topic="multiflows",
        paper="Frank, Karzanov and Sebő",
    )

    family: Sets
    limits: Mapping[int, Number]
    """A terminal that is not named has no limit."""
    integral: bool = False

    def describe(self, answer: Answer) -> Iterator[str]:
        yield from super().describe(answer)
        if answer.certificate:
            for members, shore in zip(self.family, answer.certificate["cuts"], strict=True):
                name = braces(self.graph.labelled(members))
                yield f"the paths from {name} fill the cut around {braces(shore)}"


KIND = Locking
