"""A solver that is a Python function, here or in another process: it gets a dict of its own."""

import pickle
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Self

from tightcut._outside import host
from tightcut._outside.adapter import Adapter, Remote
from tightcut._outside.channels import HostChannel, Reply
from tightcut.problems.answer import Answer
from tightcut.problems.errors import InputError
from tightcut.problems.instance import INSTANCE_FORMAT, Instance
from tightcut.solvers.declaration import ATTRIBUTE, Declaration, read_declaration
from tightcut.solvers.ranges import fields_for

_DOTTED = re.compile(r"[^\W\d]\w*(\.[^\W\d]\w*)*")
_THROUGH_TIGHTCUT = """\
import pickle, tightcut
for solver in tightcut.list_solvers(pickle.loads({problem!r})):
    for module in solver.requires if solver.name == {name!r} else ():
        __import__(module)
def solve(instance):
    return tightcut.solve(instance, {name!r})
"""


@dataclass(frozen=True, kw_only=True)
class Function(Adapter):
    function: Callable[[dict[str, Any]], Any]
    folder: Path = field(default_factory=Path.cwd)
    """Where each call begins."""

    @classmethod
    def given(cls, function: Callable[[dict[str, Any]], Any], folder: Path | None = None) -> Self:
        declaration = read_declaration(getattr(function, ATTRIBUTE, {}))
        return cls(function=function, declaration=declaration, folder=folder or Path.cwd())

    @classmethod
    def named(cls, name: str) -> Self:
        """Import `file.py:function` or `module:function`."""
        return cls.given(*_found(host.find_function, name))

    def convert(self, instance: Instance) -> dict[str, Any]:
        return _as_dict(self.declaration, instance)

    def run(self, request: dict[str, Any], instance: Instance) -> Any:
        try:
            with host.inside(self.folder):
                return self.function(request)
        except InputError as error:  # the instance is valid, so this is the solver's own fault
            raise ValueError(str(error)) from error


@dataclass(frozen=True, kw_only=True)
class HostedFunction(Remote):
    channel: HostChannel
    target: str
    """Its name, or source that defines it as `solve`."""

    @classmethod
    def named(cls, name: str, channel: HostChannel) -> Self:
        declaration = read_declaration(channel.load(name))
        return cls(target=name, channel=channel, declaration=declaration)

    def convert(self, instance: Instance) -> dict[str, Any]:
        return _as_dict(self.declaration, instance)

    def ask(self, requests: Sequence[Any]) -> Iterator[Reply | Exception]:
        return self.channel.ask(self.target, requests)


@dataclass(frozen=True, kw_only=True)
class HostedSolver(HostedFunction):
    """Any solver that the tightcut of the other process knows by name."""

    @classmethod
    def called(cls, problem: str, name: str, declared: Declaration, channel: HostChannel) -> Self:
        target = _THROUGH_TIGHTCUT.format(problem=pickle.dumps(problem), name=name)
        channel.load(target)
        return cls(target=target, channel=channel, declaration=declared)

    def convert(self, instance: Instance) -> dict[str, Any]:
        return instance.to_dict(exact=True)

    def answer(self, output: Any, instance: Instance) -> Answer:
        assert isinstance(output, Answer)
        return output


def _as_dict(declaration: Declaration, instance: Instance) -> dict[str, Any]:
    envelope: dict[str, Any] = {"format": INSTANCE_FORMAT, "problem": instance.declaration.name}
    if instance.name is not None:
        envelope["name"] = instance.name
    return envelope | fields_for(declaration, instance)


def find_named(name: str) -> Any:
    """Import `file.py:NAME` or `module:NAME`."""
    return _found(host.find_named, name)[0]


def _found(find: Callable[[str], tuple[Any, Path]], name: str) -> tuple[Any, Path]:
    try:
        return find(":".join(split_name(name)))
    except LookupError as error:
        raise InputError(str(error)) from None


def split_name(name: str) -> tuple[str, str]:
    """Return the file or module, and the function. It imports nothing."""
    home, _, path = name.rpartition(":")
    if not _DOTTED.fullmatch(path) or not (home.endswith(".py") or _DOTTED.fullmatch(home)):
        raise InputError("expected file.py:function, module:function or exec:COMMAND")
    if home.endswith(".py") and not Path(home).expanduser().is_file():
        raise InputError(f"there is no file {home}")
    return home, path
