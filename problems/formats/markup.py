"""What GraphML, GML and the like share: declared nodes that have an id and perhaps a name."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

from tightcut.problems.errors import InputError, located, quote, unknown
from tightcut.problems.formats.cells import whole_labels
from tightcut.problems.formats.notes import note
from tightcut.problems.formats.table import Table, attribute_table
from tightcut.problems.graph import Label

Picked = TypeVar("Picked")


@dataclass
class MarkedGraph:
    names: dict[str, str | None] = field(default_factory=dict)
    """For each node's id, its label or name."""
    ends: list[tuple[str, str]] = field(default_factory=list)
    attributes: list[dict[str, Any]] = field(default_factory=list)
    one_way: list[bool] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    nodes: dict[str, dict[str, Any]] = field(default_factory=dict)
    """For each node's id, its attributes."""
    origin_word: str = "line"
    from_osmnx: bool = False

    def add_node(self, key: str | None, name: str | None) -> dict[str, Any]:
        """Add a node, and return its attributes for the caller to fill."""
        if key is None:
            raise InputError("a node has no id")
        if key in self.names:
            raise InputError(f"a second node has the id {quote(key)}")
        self.names[key] = name
        return self.nodes.setdefault(key, {})

    def add_edge(
        self, source: str | None, target: str | None, is_arc: bool, line: int
    ) -> dict[str, Any]:
        """Add an edge, and return its attributes for the caller to fill."""
        if source is None or target is None:
            raise InputError("an edge needs a source and a target")
        self.ends.append((source, target))
        self.attributes.append({})
        self.one_way.append(is_arc)
        self.lines.append(line)
        return self.attributes[-1]

    def to_table(self, *, by_name: bool) -> Table:
        """Vertices go by id or, if asked and each has its own, by name. Options may use either."""
        uses = Counter(self.names.values())
        unique = {key: name for key, name in self.names.items() if name and uses[name] == 1}
        if by_name and len(unique) < len(self.names):
            by_name = False
            if any(uses):
                note("some nodes share a label or lack one, so all go by their id")
        spellings = [unique[key] if by_name else key for key in self.names]
        label = dict(zip(self.names, whole_labels(spellings), strict=True))
        others = {key if by_name else name: label[key] for key, name in unique.items()}
        return attribute_table(
            self._labelled_ends(label),
            self.attributes,
            origins=self.lines,
            origin_word=self.origin_word,
            nodes={label[key]: values for key, values in self.nodes.items()},
            one_way=self.one_way,
            vertices=list(label.values()),
            aliases=others if others.keys().isdisjoint(spellings) else {},
            from_osmnx=self.from_osmnx,
        )

    def _labelled_ends(self, label: dict[str, Label]) -> list[tuple[Label, Label]]:
        for line, ends in zip(self.lines, self.ends, strict=True):
            for end in ends:
                if end not in label:
                    with located(f"{self.origin_word} {line}"):
                        raise unknown("node", end, label)
        return [(label[u], label[v]) for u, v in self.ends]


def pick(graphs: Sequence[Picked], index: int | None) -> Picked:
    if len(graphs) < (index or 1):
        raise InputError(f"there is no graph {index or 1}; the file holds {len(graphs)}")
    if index is None and len(graphs) > 1:
        note("the file holds %d graphs, and this is the first; see --index", len(graphs))
    return graphs[(index or 1) - 1]
