"""A greatest total flow between the pairs of terminals that a demand graph allows."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Self

from tightcut.problems.answer import Answer
from tightcut.problems.errors import InputError
from tightcut.problems.fields import Fields, read_flag, read_graph, read_list, read_vertex_set
from tightcut.problems.graph import Graph
from tightcut.problems.instance import TerminalInstance
from tightcut.problems.kinds._multiflows import (
    Pairs,
    Sets,
    labelled_sets,
    path_lines,
    read_demand_edges,
    read_terminal_sets,
)
from tightcut.problems.kinds._wording import braces


@dataclass(frozen=True, kw_only=True)
class Multiflow(TerminalInstance):
    """With neither `partitions` nor `demand_edges`, every pair of terminals is a demand."""

    problem = "multiflow"
    topic = "multiflows"
    summary = "greatest total flow between the demanded pairs of terminals"
    required = ("edges", "terminals")
    optional = ("vertices", "partitions", "demand_edges", "integral")

    partitions: tuple[Sets, Sets] | None = field(default=None, repr=False)
    """Two terminals are a demand if neither partition has them in one part."""
    demand_edges: Pairs | None = field(default=None, repr=False)
    integral: bool = False
    """Whether the amounts of the paths must be whole numbers."""

    @classmethod
    def read(cls, fields: Fields) -> Self:
        graph = read_graph(fields, "capacity")
        terminals = read_vertex_set(fields["terminals"], "terminals", graph)
        if "partitions" in fields and "demand_edges" in fields:
            raise InputError("give the demands as partitions or as demand_edges, not as both")
        partitions = pairs = None
        if "partitions" in fields:
            partitions = _read_partitions(fields["partitions"], graph, terminals)
        if "demand_edges" in fields:
            pairs = read_demand_edges(fields["demand_edges"], graph, terminals)
        return cls(
            graph=graph,
            terminals=terminals,
            partitions=partitions,
            demand_edges=pairs,
            integral=read_flag(fields, "integral"),
        )

    def to_fields(self) -> dict[str, Any]:
        fields = super().to_fields()
        if self.partitions is not None:
            fields["partitions"] = [labelled_sets(self.graph, parts) for parts in self.partitions]
        if self.demand_edges is not None:
            fields["demand_edges"] = labelled_sets(self.graph, self.demand_edges)
        return fields | ({"integral": True} if self.integral else {})

    @cached_property
    def cells(self) -> dict[int, tuple[int, int]]:
        """For each terminal, its part in each partition; without partitions, a cell of its own."""
        if self.partitions is None:
            return {terminal: (terminal, terminal) for terminal in self.terminals}
        row, column = (
            {terminal: index for index, part in enumerate(parts) for terminal in part}
            for parts in self.partitions
        )
        return {terminal: (row[terminal], column[terminal]) for terminal in self.terminals}

    @cached_property
    def _listed(self) -> set[tuple[int, int]]:
        return set(self.demand_edges or ())

    def is_demand(self, s: int, t: int) -> bool:
        if self.demand_edges is not None:
            return (s, t) in self._listed or (t, s) in self._listed
        cells = self.cells
        if s not in cells or t not in cells:
            return False
        return cells[s][0] != cells[t][0] and cells[s][1] != cells[t][1]

    def describe(self, answer: Answer) -> Iterator[str]:
        if answer.solution:
            yield from path_lines(self.graph, answer.solution["paths"])
        if answer.certificate and answer.certificate["subpartition"]:
            yield "every demand leaves two of these sets, and the paths fill their cuts:"
            yield from (f"  {braces(members)}" for members in answer.certificate["subpartition"])


def _read_partitions(raw: object, graph: Graph, terminals: tuple[int, ...]) -> tuple[Sets, Sets]:
    both = read_list(raw, "partitions")
    if len(both) != 2:
        raise InputError(f"partitions: expected two partitions of the terminals, not {len(both)}")
    first, second = (_read_partition(both[i], f"partitions[{i}]", graph, terminals) for i in (0, 1))
    return first, second


def _read_partition(raw: object, place: str, graph: Graph, terminals: tuple[int, ...]) -> Sets:
    parts = read_terminal_sets(raw, place, graph, terminals)
    unplaced = set(terminals)
    for part in parts:
        for terminal in part:
            if terminal not in unplaced:
                raise InputError(f"{place}: {graph.vertex_name(terminal)} is in two parts")
            unplaced.remove(terminal)
    if unplaced:
        raise InputError(f"{place}: terminal {graph.vertex_name(min(unplaced))} is in no part")
    return parts


KIND = Multiflow
