"""One system of paths that holds a maximum flow out of every set in a family at once."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Self

from tightcut.problems.answer import Answer
from tightcut.problems.fields import Fields, read_flag, read_graph, read_vertex_set
from tightcut.problems.instance import TerminalInstance
from tightcut.problems.kinds._multiflows import (
    Sets,
    labelled_amounts,
    labelled_sets,
    path_lines,
    read_terminal_amounts,
    read_terminal_sets,
)
from tightcut.problems.kinds._wording import braces
from tightcut.problems.numbers import Number


@dataclass(frozen=True, kw_only=True)
class Locking(TerminalInstance):
    problem = "locking"
    topic = "multiflows"
    summary = "paths that are a maximum flow for every set of a family at once"
    required = ("edges", "terminals", "family")
    optional = ("vertices", "limits", "integral")

    family: Sets = field(repr=False)
    limits: Mapping[int, Number] = field(repr=False, hash=False)
    """The most flow that may end at a terminal. One that is not named has no limit."""
    integral: bool = False
    """Whether the amounts of the paths must be whole numbers."""

    @classmethod
    def read(cls, fields: Fields) -> Self:
        graph = read_graph(fields, "capacity")
        terminals = read_vertex_set(fields["terminals"], "terminals", graph)
        family = read_terminal_sets(fields["family"], "family", graph, terminals)
        limits = read_terminal_amounts(fields.get("limits", {}), "limits", graph, terminals)
        return cls(
            graph=graph,
            terminals=terminals,
            family=family,
            limits=limits,
            integral=read_flag(fields, "integral"),
        )

    def to_fields(self) -> dict[str, Any]:
        limits = {"limits": labelled_amounts(self.graph, self.limits)} if self.limits else {}
        fields = super().to_fields() | {"family": labelled_sets(self.graph, self.family)} | limits
        return fields | ({"integral": True} if self.integral else {})

    def describe(self, answer: Answer) -> Iterator[str]:
        if answer.solution:
            yield from path_lines(self.graph, answer.solution["paths"])
        if answer.certificate:
            for members, shore in zip(self.family, answer.certificate["cuts"], strict=True):
                name = braces(self.graph.labelled(members))
                yield f"the paths from {name} fill the cut around {braces(shore)}"


KIND = Locking
