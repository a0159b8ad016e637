"""One function of a library, called in one way, as a solver of one problem."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from types import ModuleType
from typing import Any, TypeVar

from tightcut.solvers.declaration import ATTRIBUTE, Declaration, read_declaration

_F = TypeVar("_F", bound=Callable[..., Any])


@dataclass(frozen=True, eq=False)
class Call:
    library: str
    function: str
    """As the library's manual names it."""
    variant: str
    problem: str
    declaration: Declaration
    adapter: Callable[..., Any] | Path
    """A Python function, or a file of C++ or Java."""
    arguments: Mapping[str, Any]
    """What fills the adapter's other parameters, or replaces words in the file."""
    note: str

    @property
    def title(self) -> str:
        return f"{self.function} ({self.variant})" if self.variant else self.function

    @property
    def name(self) -> str:
        """The name of the solver, which a shell and a file system take as it is."""
        words = f"{self.library}.{self.function}" + f"-{self.variant}" * bool(self.variant)
        return re.sub(r"[^\w.-]+", "_", words).strip("_")


@dataclass(frozen=True)
class Entry:
    """What `calls` or `program` was told."""

    functions: tuple[str, ...]
    using: Mapping[str, Any]
    variant: str
    note: str
    declared: Mapping[str, Any]
    file: str = ""

    def expand(self, library: str, adapter: Callable[..., Any] | Path) -> Iterator[Call]:
        declared = {"numbers": "mixed", **getattr(adapter, ATTRIBUTE, {}), **self.declared}
        declaration = read_declaration(declared)
        if not declaration.problems:
            raise ValueError(f"the adapter of {library}'s {self.functions[0]} names no problem")
        varied = {key: choices for key, choices in self.using.items() if type(choices) is list}
        for function, problem, *values in product(
            self.functions, declaration.problems, *varied.values()
        ):
            chosen = dict(zip(varied, values, strict=True))
            words = [self.variant, *(k if v is True else str(v) for k, v in chosen.items() if v)]
            variant, arguments = "-".join(filter(None, words)), {**self.using, **chosen}
            yield Call(
                library, function, variant, problem, declaration, adapter, arguments, self.note
            )


def calls(
    *functions: str,
    using: Mapping[str, Any] | None = None,
    variant: str = "",
    note: str = "",
    **declared: Any,
) -> Callable[[_F], _F]:
    """Mark a Python adapter of these functions. It may be stacked, and stands above `declare`.

    `using` gives the adapter's other parameters; each entry of a list there makes a variant. A
    parameter called `function` gets the function's name. `note` says what the manual allows and
    excludes. Anything else adds to the declaration, or overrides it.
    """

    def mark(adapter: _F) -> _F:
        entry = Entry(functions, using or {}, variant, note, declared)
        vars(adapter).setdefault("entries", []).insert(0, entry)
        return adapter

    return mark


def program(
    file: str,
    *functions: str,
    using: Mapping[str, Any] | None = None,
    variant: str = "",
    note: str = "",
    **declared: Any,
) -> Entry:
    """The same for a file of C++ or Java, where FUNCTION and the words of `using` are replaced."""
    return Entry(functions, using or {}, variant, note, declared, file)


def calls_in(module: ModuleType, library: str) -> Iterator[Call]:
    for thing in vars(module).values():
        if callable(thing) and getattr(thing, "__module__", "") == module.__name__:
            for entry in getattr(thing, "entries", ()):
                yield from entry.expand(library, thing)
    for entry in getattr(module, "PROGRAMS", ()):
        yield from entry.expand(library, Path(module.__file__ or "").with_name(entry.file))
