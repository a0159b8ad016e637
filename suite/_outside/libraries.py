"""A library's function as a solver. Its adapter sees only the vertices 0 to n − 1."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, ClassVar

from tightcut._outside.adapter import Adapter, Remote
from tightcut._outside.channels import Channels, HostChannel, ProgramChannel, Reply, raised
from tightcut._outside.functions import Function, HostedFunction
from tightcut._outside.plain import read_plain
from tightcut.problems.errors import InputError, Misshapen
from tightcut.problems.field_types.base import Change
from tightcut.problems.instance import GraphInstance, Instance
from tightcut.problems.problem import rewrite_each
from tightcut.solvers.libraries import library
from tightcut.solvers.libraries._mould.call import Call
from tightcut.solvers.libraries._mould.compiled import CompiledLibrary, request
from tightcut.solvers.libraries._mould.python import PythonLibrary, function_of, source_of
from tightcut.solvers.ranges import fields_for

_ONE_THREAD = dict.fromkeys(["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "RAYON_NUM_THREADS"], "1")
"""Threads only slow a tiny instance down, and make a fault harder to see again."""


def adapter_of(call: Call, python: str | None, channels: Channels) -> Adapter:
    home, declared = library(call.library), call.declaration
    if isinstance(home, CompiledLibrary):
        command = home.driver(call, is_timed=not channels.is_hunting)
        driver = channels.program(command, call.problem, is_plain=True)
        return _Program(call=call, channel=driver, declaration=declared)
    if python is None and not channels.is_hunting:
        return _Function(function=_compiled(call), declaration=declared)
    assert isinstance(home, PythonLibrary)
    target, host = (
        source_of(call, is_timed=not channels.is_hunting),
        host_of(home, python, channels),
    )
    host.load(target)
    return _HostedFunction(target=target, channel=host, declaration=declared)


def host_of(home: PythonLibrary, python: str | None, channels: Channels) -> HostChannel:
    """In a hunt, all the functions of a library share one import of it."""
    host = channels.host(python, home.name, _ONE_THREAD if channels.is_hunting else {})
    if channels.is_hunting:
        host.fork_after(home.version_source())
    return host


def numbered(instance: Instance) -> Instance:
    """Return the instance with each vertex labelled by its number."""
    if isinstance(instance, GraphInstance):
        labels = tuple(range(instance.graph.n))
        if instance.graph.labels != labels:
            return replace(instance, graph=replace(instance.graph, labels=labels))
    return instance


@cache
def _compiled(call: Call) -> Callable[[dict[str, Any]], Any]:
    home = library(call.library)
    assert isinstance(home, PythonLibrary)
    try:
        exec(home.version_source(), {})
        return function_of(call)
    except ImportError as error:
        raise InputError(f"{type(error).__name__}: {error}") from None


@dataclass(frozen=True, kw_only=True)
class _Numbering(Adapter):
    def convert(self, instance: Instance) -> dict[str, Any]:
        return fields_for(self.declaration, numbered(instance))

    def parse(self, output: Any, instance: Instance) -> Any:
        if not isinstance(output, dict) or output.get("status", output.get("value")) is None:
            raise Misshapen("a library's adapter returns a dict with a value or a status")
        seen = numbered(instance)
        if seen is instance or output.get("solution") is None:
            return output
        assert isinstance(instance, GraphInstance)
        problem, labels = instance.declaration, dict(enumerate(instance.graph.labels))
        change = Change(vertex=lambda v: labels.get(v, f"#{v}"))  # type: ignore[arg-type]
        solution = problem.adopt(output["solution"], vars(seen))
        return output | {"solution": rewrite_each(problem.solution, solution, change)}


@dataclass(frozen=True, kw_only=True)
class _Function(_Numbering, Function):
    pass


@dataclass(frozen=True, kw_only=True)
class _HostedFunction(_Numbering, HostedFunction):
    pass


@dataclass(frozen=True, kw_only=True)
class _Program(Remote):
    channel: ProgramChannel
    call: Call
    is_text: ClassVar[bool] = True

    def convert(self, instance: Instance) -> bytes:
        self.channel.start()
        return request(self.call, fields_for(self.declaration, numbered(instance)))

    def ask(self, requests: Sequence[Any]) -> Iterator[Reply | Exception]:
        for reply in self.channel.ask(requests):
            if isinstance(reply, Reply) and reply.output.startswith("raised "):
                _, name, message = reply.output.split(" ", 2)
                yield raised(name, message.strip())
            else:
                yield reply

    def parse(self, output: str, instance: Instance) -> Any:
        return read_plain(output, instance)[0]
