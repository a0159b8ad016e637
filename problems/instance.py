"""What every problem's instance class provides."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, ClassVar, Self

from tightcut.problems.answer import Answer
from tightcut.problems.fields import Fields
from tightcut.problems.graph import Graph
from tightcut.problems.numbers import jsonable

INSTANCE_FORMAT = 1


@dataclass(frozen=True, kw_only=True)
class Instance(ABC):
    """A valid, immutable instance of one problem. `tightcut.load` makes one."""

    problem: ClassVar[str]
    topic: ClassVar[str]
    """The family of problems, which is also its page in the manual."""
    summary: ClassVar[str]
    required: ClassVar[tuple[str, ...]]
    optional: ClassVar[tuple[str, ...]] = ("vertices",)

    name: str | None = None
    origins: tuple[Any, ...] | None = field(default=None, repr=False, compare=False)
    """For each edge position, the edge of the user's own graph or file that it came from."""
    notes: tuple[str, ...] = field(default=(), repr=False, compare=False)
    """What the reader assumed about the file or graph that it came from."""

    @classmethod
    @abstractmethod
    def read(cls, fields: Fields) -> Self:
        """Validate `fields`, which holds every required name and no unknown one."""

    @abstractmethod
    def to_fields(self) -> dict[str, Any]:
        """Return what `read` takes, in new lists and dicts, with numbers as int or Fraction."""

    @abstractmethod
    def dimensions(self) -> dict[str, int]:
        """Return the sizes that records keep: `n`, `m`, and `terminals` if it has any."""

    @abstractmethod
    def describe(self, answer: Answer) -> Iterator[str]:
        """Yield lines that show a person an answer whose parts have passed the checker."""

    def to_dict(self, *, exact: bool = False) -> dict[str, Any]:
        """Return the instance as JSON data, or with Fractions kept if `exact`."""
        data: dict[str, Any] = {"format": INSTANCE_FORMAT, "problem": self.problem}
        if self.name is not None:
            data["name"] = self.name
        return data | (self.to_fields() if exact else dict(jsonable(self.to_fields())))


@dataclass(frozen=True, kw_only=True)
class GraphInstance(Instance):
    graph: Graph

    def to_fields(self) -> dict[str, Any]:
        return self.graph.to_fields()

    def dimensions(self) -> dict[str, int]:
        return {"n": self.graph.n, "m": self.graph.m}


@dataclass(frozen=True, kw_only=True)
class TerminalInstance(GraphInstance):
    terminals: tuple[int, ...] = field(repr=False)

    def to_fields(self) -> dict[str, Any]:
        return super().to_fields() | {"terminals": self.graph.labelled(self.terminals)}

    def dimensions(self) -> dict[str, int]:
        return super().dimensions() | {"terminals": len(self.terminals)}
