"""An outside solver, dressed as one of the registry's."""

import re
import shlex
import shutil
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Self

from tightcut._outside.adapter import Adapter
from tightcut._outside.channels import Channels
from tightcut._outside.commands import COMMAND, Command
from tightcut._outside.functions import Function, HostedFunction, HostedSolver, split_name
from tightcut.problems.answer import Answer
from tightcut.problems.errors import InputError, Unsupported, located, quote
from tightcut.problems.instance import Instance
from tightcut.solvers.declaration import Declaration
from tightcut.solvers.ranges import admit
from tightcut.solvers.solver import Solver
from tightcut.solvers.stopwatch import untimed

UNDER = re.compile(r"python\[([^\]]*)\]:(.*)", re.DOTALL)

_SHARED = Channels()
"""The processes that stay running from one solve to the next."""


@dataclass(frozen=True, kw_only=True)
class OutsideSolver(Solver):
    """Its `function` is the name as the user gives it. None of its code runs before `load`."""

    function: str
    certifying: bool = False
    given: Callable[[dict[str, Any]], Any] | None = None
    python: str | None = None
    """The interpreter that it runs under, if that is not this one."""

    @classmethod
    def named(cls, problem: str, name: str) -> Self:
        with located(f"solver {name}"):
            (Command.named if is_command(name) else split_name)(name)
        return cls(name=name, problem=problem, summary="an outside solver", function=name)

    @classmethod
    def calling(cls, problem: str, function: Callable[[dict[str, Any]], Any]) -> Self:
        name = getattr(function, "__name__", type(function).__name__)
        return cls(name=name, problem=problem, summary="a function", function="", given=function)

    def load(self, channels: Channels = _SHARED) -> Adapter:
        """For a hunt's channels, every solver that has a name runs in another process."""
        with located(f"solver {self.name}"):
            return self._load(channels)

    def _load(self, channels: Channels) -> Adapter:
        name, declared = self.function, Declaration()
        if self.given is not None:
            return Function.given(self.given)
        if is_command(name):
            command = Command.named(name)
            if command.is_stream:
                return command.streaming(self.problem, channels)
            if not channels.is_hunting:
                return command
            declared = command.declaration
        elif self.python is None and not channels.is_hunting:
            return Function.named(name)
        host = channels.host(self.python, name if ":" in name else "tightcut")
        if ":" in name and not is_command(name):
            return HostedFunction.named(name, host)
        return HostedSolver.called(self.problem, name, declared, host)

    def prepare(self, instance: Instance) -> Callable[[], Answer]:
        adapter = self.load()
        admit(adapter.declaration, instance)
        ready = [adapter.convert(instance)]

        def solve() -> Answer:
            if not ready:  # the solver may have changed the last one
                with untimed():
                    ready.append(adapter.convert(instance))
            request = ready.pop()
            try:
                output = adapter.run(request, instance)
            except BaseException as error:
                if adapter.declaration.is_refusal(error):
                    raise Unsupported(f"{type(error).__name__}: {error}") from None
                raise
            with untimed():
                del request
                answer = adapter.answer(output, instance)
                return replace(answer, problem=self.problem, solver=self.name)

        return solve


@dataclass(frozen=True, kw_only=True)
class LibrarySolver(OutsideSolver):
    """One of the adapters in `solvers/libraries`."""

    call: Any

    @property
    def installed(self) -> bool:
        from tightcut.solvers.libraries import library

        return self.python is not None or library(self.call.library).version() is not None

    def _load(self, channels: Channels) -> Adapter:
        from tightcut._outside.libraries import adapter_of

        return adapter_of(self.call, self.python, channels)


def as_outside(solver: Solver) -> OutsideSolver:
    """Return a solver in the form that can run in a process of its own."""
    if isinstance(solver, OutsideSolver):
        return solver
    name, problem = solver.name, solver.problem
    return OutsideSolver(name=name, problem=problem, summary=solver.summary, function=name)


def under(python: str | None, name: str) -> str:
    """Return the name of a solver when it is to run under another interpreter, if one is given."""
    return name if python is None else f"python[{python}]:{name}"


def find_python(path: str) -> str:
    """Return an interpreter, given it or its virtual environment. A link is not followed."""
    given = Path(path).expanduser()
    for candidate in (str(given) if given.is_absolute() else path, given / "bin/python"):
        if path and (found := shutil.which(candidate)):
            return str(Path(found).absolute())
    raise InputError(f"{quote(path)} is not a Python that can be run")


def is_command(name: str) -> bool:
    return name.startswith(("exec:", "exec["))


def relative_to(folder: Path, name: str) -> str:
    """Return the name of a solver whose file or program is given from `folder`."""
    if match := UNDER.fullmatch(name):
        is_relative = "/" in match[1] and not match[1].startswith("~")
        python = (folder / match[1]).as_posix() if is_relative else match[1]
        return under(python, relative_to(folder, match[2]))
    if match := COMMAND.fullmatch(name):
        program = match[2].lstrip()
        if folder != Path() and program.startswith(("./", "../")):
            return (
                f"{name[: match.start(2)]}{shlex.quote(f'{folder}/')}{program.removeprefix('./')}"
            )
    elif ".py:" in name and not name.startswith("~"):
        return (folder / name).as_posix()
    return name
