"""An outside solver, dressed as one of the registry's."""

import shlex
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Protocol, Self

from tightcut._outside.answer import unreadable
from tightcut._outside.commands import COMMAND, Command
from tightcut._outside.declaration import Declaration
from tightcut._outside.functions import Function, split_name
from tightcut._outside.reply import read_reply
from tightcut.problems.answer import Answer
from tightcut.problems.errors import InputError, located
from tightcut.problems.instance import Instance
from tightcut.solvers.solver import Solver
from tightcut.solvers.stopwatch import untimed


class Adapter(Protocol):
    """The way to a solver and back. Only `run` is timed."""

    @property
    def declaration(self) -> Declaration: ...
    @property
    def is_text(self) -> bool: ...
    def convert(self, instance: Instance) -> Any: ...
    def run(self, request: Any, instance: Instance) -> Any: ...
    def parse(self, output: Any, instance: Instance) -> Any: ...


@dataclass(frozen=True, kw_only=True)
class OutsideSolver(Solver):
    """Its `function` is the name as the user gives it. None of its code runs before `load`."""

    function: str
    certifying: bool = False
    given: Callable[[dict[str, Any]], Any] | None = None

    @classmethod
    def named(cls, problem: str, name: str) -> Self:
        with located(f"solver {name}"):
            (Command.named if is_command(name) else split_name)(name)
        return cls(name=name, problem=problem, summary="an outside solver", function=name)

    @classmethod
    def calling(cls, problem: str, function: Callable[[dict[str, Any]], Any]) -> Self:
        name = getattr(function, "__name__", type(function).__name__)
        return cls(name=name, problem=problem, summary="a function", function="", given=function)

    def load(self) -> Adapter:
        with located(f"solver {self.name}"):
            if self.given is not None:
                return Function.given(self.given)
            return (Command if is_command(self.function) else Function).named(self.function)

    def prepare(self, instance: Instance) -> Callable[[], Answer]:
        adapter = self.load()
        adapter.declaration.admit(instance)
        ready = [adapter.convert(instance)]

        def solve() -> Answer:
            if not ready:  # the solver may have changed the last one
                with untimed():
                    ready.append(adapter.convert(instance))
            request = ready.pop()
            output = adapter.run(request, instance)
            with untimed():
                del request
                answer = _read(adapter, output, instance)
                return replace(answer, problem=self.problem, solver=self.name)

        return solve


def is_command(name: str) -> bool:
    return name.startswith(("exec:", "exec["))


def relative_to(folder: Path, name: str) -> str:
    """Return the name of a solver whose file or program is given from `folder`."""
    if match := COMMAND.fullmatch(name):
        program = match[2].lstrip()
        if folder != Path() and program.startswith(("./", "../")):
            return (
                f"{name[: match.start(2)]}{shlex.quote(f'{folder}/')}{program.removeprefix('./')}"
            )
    elif ".py:" in name and not name.startswith("~"):
        return (folder / name).as_posix()
    return name


def _read(adapter: Adapter, output: Any, instance: Instance) -> Answer:
    try:
        raw = adapter.parse(output, instance)
        return read_reply(raw, instance, adapter.declaration.tolerance, is_text=adapter.is_text)
    except InputError as error:
        return unreadable(error)
