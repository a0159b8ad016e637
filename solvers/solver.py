"""What the suite knows of a solver, and the kind of solver that ships with it."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, replace
from importlib import import_module
from importlib.util import find_spec
from typing import Any, TypeVar, TypeVarTuple

from tightcut.problems.answer import Answer
from tightcut.problems.errors import Unsupported
from tightcut.problems.instance import Instance
from tightcut.solvers.counters import Counters

_I = TypeVar("_I", bound=Instance)
_Subroutines = TypeVarTuple("_Subroutines")


@dataclass(frozen=True, kw_only=True)
class Solver(ABC):
    """One way to solve one problem."""

    name: str
    summary: str
    cost: str = ""
    """Its time in the worst case, for n vertices, m edges and p terminals."""
    problem: str = ""
    """The registry fills it in."""
    certifying: bool = True
    requires: tuple[str, ...] = ()
    """Other people's modules that it imports when it runs, so that listing it does not."""

    @property
    def installed(self) -> bool:
        return all(find_spec(module.partition(".")[0]) for module in self.requires)

    @abstractmethod
    def prepare(self, instance: Instance) -> Callable[[], Answer]:
        """Do all that must not be timed, and return the call that solves `instance`."""


@dataclass(frozen=True, kw_only=True)
class Algorithm(Solver):
    """A solver that works on the instance as tightcut holds it, and counts its operations."""

    function: Callable[[Any, Counters], Answer]
    warm_up: Callable[[Any], None] | None = None
    """Called with the instance before any clock starts, to compile or load what it will need."""

    def prepare(self, instance: Instance) -> Callable[[], Answer]:
        if not self.installed:
            raise Unsupported(f"{self.name} needs {' and '.join(self.requires)}: not installed")
        for module in self.requires:
            import_module(module)
        if self.warm_up is not None:
            self.warm_up(instance)

        def solve() -> Answer:
            count = Counters()
            answer = self.function(instance, count)
            counters = dict(sorted(count.items()))
            return replace(answer, problem=self.problem, solver=self.name, counters=counters)

        return solve


def using(
    function: Callable[[_I, Counters, *_Subroutines], Answer], *subroutines: *_Subroutines
) -> Callable[[_I, Counters], Answer]:
    """Hand `function` its subroutines, such as the T-join algorithm under a reduction."""
    return lambda instance, count: function(instance, count, *subroutines)
