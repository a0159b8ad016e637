"""What every problem's instance class provides."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, ClassVar, Self, dataclass_transform

from tightcut.problems.answer import Answer
from tightcut.problems.field_types.base import Scope
from tightcut.problems.fields import Fields
from tightcut.problems.graph import Graph, Label
from tightcut.problems.numbers import Number, jsonable
from tightcut.problems.problem import Problem

INSTANCE_FORMAT = 1


@dataclass_transform(frozen_default=True, kw_only_default=True, field_specifiers=(field,))
class _Frozen:
    """Makes each subclass a frozen dataclass."""

    def __init_subclass__(cls) -> None:
        dataclass(cls, frozen=True, kw_only=True, repr=False)
        cls.__hash__ = lambda self: hash(repr(self))  # type: ignore[method-assign]


class Instance(_Frozen):
    """A valid, immutable instance of one problem. `tightcut.load` makes one.

    A problem's subclass holds its `declaration`, and has an attribute for each declared field.
    """

    declaration: ClassVar[Problem]
    problem: ClassVar[str]

    name: str | None = None
    origins: tuple[Any, ...] | None = field(default=None, compare=False)
    """For each edge position, the edge of the user's own graph or file that it came from."""
    notes: tuple[str, ...] = field(default=(), compare=False)
    """What the reader assumed about the file or graph that it came from."""

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        if "declaration" in vars(cls):
            cls.problem = cls.declaration.name

    def __repr__(self) -> str:
        sizes = ", ".join(f"{key}={size}" for key, size in self.dimensions().items())
        return f"<{self.problem} instance{f' {self.name!r}' if self.name else ''}: {sizes}>"

    @classmethod
    def read(cls, fields: Fields, aliases: Mapping[str, Label] | None = None) -> Self:
        """Validate `fields`, which holds no unknown name."""
        return cls(**cls.declaration.read(fields, aliases)).validated()

    def validated(self) -> Self:
        """Raise InputError if the fields, each valid alone, do not fit together."""
        return self

    def with_fields(self, fields: Fields) -> Self:
        """Return the instance on the very same graph with other terminals, say. None drops one."""
        data = self.declaration.write_others(vars(self)) | dict(fields)
        given = {name: part for name, part in data.items() if part is not None}
        values = self.declaration.read_onto(vars(self), given)
        return replace(self, **{name: values[name] for name in self.declaration.others}).validated()

    @property
    def scope(self) -> Scope:
        return self.declaration.scope(vars(self))

    def amounts(self) -> list[Number]:
        """Return every finite weight, demand and bound."""
        return list(self.declaration.amounts(vars(self)))

    def adopt(self, solution: object) -> dict[str, Any]:
        """Return a solution as the checker reads it, from the shapes that libraries give."""
        return self.declaration.adopt(solution, vars(self))

    def to_fields(self) -> dict[str, Any]:
        """Return what `read` takes, in new lists and dicts, with numbers as int or Fraction."""
        return self.declaration.write(vars(self))

    def to_dict(self, *, exact: bool = False) -> dict[str, Any]:
        """Return the instance as JSON data, or with Fractions kept if `exact`."""
        data: dict[str, Any] = {"format": INSTANCE_FORMAT, "problem": self.declaration.name}
        if self.name is not None:
            data["name"] = self.name
        return data | (self.to_fields() if exact else dict(jsonable(self.to_fields())))

    def dimensions(self) -> dict[str, int]:
        """Return the sizes that records keep: `n`, `m`, and `terminals` if it has any."""
        parts = self.to_fields().values()
        n, m, *_ = [len(part) for part in parts if isinstance(part, list)] + [0, 0]
        return {"n": n, "m": m}

    def describe(self, answer: Answer) -> Iterator[str]:
        """Yield lines that show a person an answer whose parts have passed the checker."""
        if answer.solution:
            yield from self.describe_solution(answer.solution)
        if answer.status == "infeasible":
            yield from self.describe_obstacle(answer.certificate or {})

    def describe_solution(self, solution: dict[str, Any]) -> Iterator[str]:
        for name, kind in self.declaration.solution.items():
            if solution.get(name) is not None:
                named = kind if kind.about else replace(kind, about=name)
                yield from named.describe(solution[name], self.scope)

    def describe_obstacle(self, certificate: dict[str, Any]) -> Iterator[str]:
        """Say why there is no solution. The certificate is empty if the answer has none."""
        return iter(())


class GraphInstance(Instance):
    graph: Graph

    def dimensions(self) -> dict[str, int]:
        return {"n": self.graph.n, "m": self.graph.m}


class TerminalInstance(GraphInstance):
    terminals: tuple[int, ...]

    def dimensions(self) -> dict[str, int]:
        return super().dimensions() | {"terminals": len(self.terminals)}
