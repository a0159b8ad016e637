"""A tree on the terminals each of whose links induces a minimum cut between its ends."""

from collections.abc import Iterator
from typing import Any

from tightcut.problems.field_types import (
    Amount,
    Edges,
    Links,
    ListOf,
    Row,
    Vertex,
    VertexSet,
)
from tightcut.problems.graph import printable
from tightcut.problems.instance import TerminalInstance
from tightcut.problems.problem import Problem
from tightcut.problems.wording import counted


class CutTreeInstance(TerminalInstance):
    declaration = Problem(
        "cut-tree",
        "a Gomory–Hu tree, which holds a minimum cut for every pair of vertices",
        sense="min",
        fields={
            "edges": Edges(Amount("capacity")),
            "terminals": VertexSet("terminals", optional=True, all=True),
        },
        solution={
            "tree": Links(about="tree", line="tree"),
            "homes": ListOf(
                Row([Vertex("vertex"), Vertex("terminal")]),
                about="where each other vertex lies",
                optional=True,
                line="home",
            ),
        },
        topic="cuts",
        also_called=("gomory-hu", "gomory-hu-tree"),
    )

    def describe_solution(self, solution: dict[str, Any]) -> Iterator[str]:
        yield from super().describe_solution({"tree": solution["tree"]})
        if homes := solution.get("homes"):
            yield f"and {counted(len(homes), 'other vertex', 'other vertices')}:"
            yield from (f"  {printable(v)} with {printable(home)}" for v, home in homes)


KIND = CutTreeInstance
