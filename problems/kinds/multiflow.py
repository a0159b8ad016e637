"""A greatest total flow between the pairs of terminals that a demand graph allows."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from itertools import chain
from typing import Self

from tightcut.problems.answer import Answer
from tightcut.problems.errors import InputError
from tightcut.problems.field_types import (
    ListOf,
    VertexSet,
    VertexSets,
)
from tightcut.problems.instance import TerminalInstance
from tightcut.problems.kinds._multiflows import (
    CAPACITIES,
    DEMAND_EDGES,
    PATHS,
    TERMINAL_SETS,
    WHOLE_PATHS,
    Pairs,
    Sets,
)
from tightcut.problems.problem import Problem
from tightcut.problems.wording import braces


class Multiflow(TerminalInstance):
    """With neither `partitions` nor `demand_edges`, every pair of terminals is a demand."""

    declaration = Problem(
        "multiflow",
        "the greatest total flow between many pairs of terminals at once",
        sense="max",
        fields={
            "edges": CAPACITIES,
            "terminals": VertexSet("terminals"),
            "partitions": ListOf(
                TERMINAL_SETS, length=2, about="two partitions of the terminals", optional=True
            ),
            "demand_edges": replace(DEMAND_EDGES, optional=True),
            "integral": WHOLE_PATHS,
        },
        solution=PATHS,
        proof={
            "subpartition": VertexSets(about="cuts that the paths fill"),
            "vertices": VertexSet("a cut that the paths fill"),
        },
        topic="multiflows",
        paper="Frank, Karzanov and Sebő",
    )

    partitions: tuple[Sets, Sets] | None = None
    """Two terminals are a demand if neither partition has them in one part."""
    demand_edges: Pairs | None = None
    integral: bool = False

    def validated(self) -> Self:
        if self.partitions is not None and self.demand_edges is not None:
            raise InputError("give the demands as partitions or as demand_edges, not as both")
        for index, parts in enumerate(self.partitions or ()):
            times = Counter(chain.from_iterable(parts))
            for terminal in sorted(self.terminals):
                if times[terminal] != 1:
                    name, where = (
                        self.graph.vertex_name(terminal),
                        "two parts" if times[terminal] else "no part",
                    )
                    raise InputError(f"partitions[{index}]: terminal {name} is in {where}")
        return self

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
        yield from super().describe(answer)
        certificate = answer.certificate or {}
        sets, shore = certificate.get("subpartition", ()), certificate.get("vertices")
        if len(sets) == 2 and sum(map(len, sets)) == self.graph.n:
            shore = min(sets, key=len)
        if shore is not None:
            yield f"every demand leaves {braces(shore)}, and the paths fill its cut"
        elif sets:
            yield "every demand leaves two of these sets, and the paths fill their cuts:"
            yield from (f"  {braces(members)}" for members in sets)


KIND = Multiflow
