"""The two ways to put a batch of instances to a process that stays running.

`ask` yields what came of each request in turn: a Reply, or the exception that stands for its
failure. A failure that cost the process its life is the last thing yielded, so it is pinned on its
instance; the caller asks again with the rest, and a new process is started for them.
"""

import os
import pickle
import re
import signal
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from tightcut._outside import host
from tightcut._outside.printed import is_json_answer
from tightcut._outside.resident import Ended, Keeper, Resident
from tightcut.problems.errors import InputError, Unsupported

END = "end"
"""The line that closes an instance, and an answer, in a stream of the plain format."""

_MOST_PROGRAMS = 2
"""Kept running at once: an audit meets dozens, one after another."""
_END_LINE = re.compile(rb"(?m)^[ \t]*end[ \t\r]*\n")


class Reply(NamedTuple):
    output: Any
    seconds: float | None = None
    cpu_seconds: float | None = None


class Channel:
    def __init__(self, words: Sequence[str], variables: Mapping[str, str], keeper: Keeper) -> None:
        self.words, self.variables, self.keeper = list(words), variables, keeper
        self.resident: Resident | None = None
        self.answered = 0
        """How many instances the present process has answered."""

    def start(self) -> Resident:
        if self.resident is not None and self.resident.process.poll() is not None:
            self.close()
        if self.resident is None:
            self.resident = Resident(self.words, self.variables, self.keeper)
        return self.resident

    def close(self) -> None:
        resident, self.resident, self.answered = self.resident, None, 0
        if resident is not None:
            resident.close()


class ProgramChannel(Channel):
    """To a program that reads instance after instance as text."""

    def __init__(self, words: Sequence[str], problem: str, keeper: Keeper, is_plain: bool) -> None:
        super().__init__(words, {"TIGHTCUT_PROBLEM": problem}, keeper)
        self._end_of_answer = _after_end_line if is_plain else _after_json_answer

    def ask(self, requests: Sequence[bytes]) -> Iterator[Reply | Exception]:
        resident = self.start()
        resident.send(b"".join(requests))
        for position in range(len(requests)):
            self.keeper.expect(is_loading=not self.answered)
            try:
                output = resident.take(self._end_of_answer)
            except BaseException as error:
                has_retired = isinstance(error, Ended) and error.code == 0 and self.answered
                self.close()
                if not isinstance(error, Exception):
                    raise
                yield from self.ask(requests[position:]) if has_retired else [error]
                return
            self.answered += 1
            yield Reply(_END_LINE.sub(b"", output).decode("utf-8-sig", errors="replace"))


def _after_end_line(output: bytearray) -> int | None:
    return match.end() if (match := _END_LINE.search(output)) else None


def _after_json_answer(output: bytearray) -> int | None:
    start = 0
    while end := output.find(b"\n", start) + 1:
        if is_json_answer(output[start:end].decode("utf-8-sig", errors="replace")):
            return end
        start = end
    return None


class HostChannel(Channel):
    """To `host.py` under some interpreter."""

    def __init__(self, python: str | None, variables: Mapping[str, str], keeper: Keeper) -> None:
        super().__init__([python or sys.executable, host.__file__, "stay"], variables, keeper)
        self._first_target: str | None = None

    def fork_after(self, target: str | None) -> None:
        """Serve from forks of a process that has loaded `target`; or, given None, do not."""
        if sys.platform != "win32" and target != self._first_target:
            self.close()
            self._first_target, self.words[-1] = target, "stay" if target is None else "fork"

    def load(self, target: str) -> Any:
        """Return what the target declares. Raise InputError if it cannot be loaded."""
        return self._begin(target, [])

    def ask(self, target: str, instances: Sequence[Any]) -> Iterator[Reply | Exception]:
        self._begin(target, instances)
        for _ in instances:
            self.keeper.expect()
            try:
                kind, *parts = self._receive()
            except Exception as error:
                yield error
                return
            self.answered += 1
            yield Reply(*parts) if kind == "answer" else raised(*parts)

    def _begin(self, target: str, instances: Sequence[Any]) -> Any:
        earlier = self.resident
        if self.start() is not earlier and self._first_target is not None:
            self._request(self._first_target, [])
        pid, declaration = self._request(target, instances)
        assert self.resident is not None
        self.resident.busy = pid
        return declaration

    def _request(self, target: str, instances: Sequence[Any]) -> list[Any]:
        assert self.resident is not None
        pickled = pickle.dumps((target, instances), host.PROTOCOL)
        self.resident.busy = self.resident.process.pid
        self.resident.send(len(pickled).to_bytes(host.LENGTH_BYTES) + pickled)
        self.keeper.expect(is_loading=True)
        kind, *parts = self._receive()
        if kind == "unloadable":
            if target == self._first_target:
                self.close()
            raise InputError(parts[0])
        return parts

    def _receive(self) -> tuple[Any, ...]:
        assert self.resident is not None
        try:
            message = _next_message(self.resident)
        except BaseException as error:
            if not (isinstance(error, Exception) and self._replace_copy()):
                self.close()
            raise
        if message[0] == "died":
            self.answered = 0
            raise Ended(message[1], self.resident.last_words())
        return message

    def _replace_copy(self) -> bool:
        """Kill the fork that serves, and say whether the resident is ready for more."""
        assert self.resident is not None
        copy, self.answered = self.resident.busy, 0
        self.resident.busy = self.resident.process.pid
        if self._first_target and copy != self.resident.busy and sys.platform != "win32":
            self.keeper.expect(is_loading=True)
            with suppress(Exception):
                os.kill(copy, signal.SIGKILL)
                while _next_message(self.resident)[0] != "died":
                    pass
                return True
        return False


@dataclass
class Channels:
    """Keeps a channel for each solver, so that it is started only once."""

    keeper: Keeper = field(default_factory=Keeper)
    is_hunting: bool = False
    _programs: dict[tuple[str, ...], ProgramChannel] = field(default_factory=dict)
    _hosts: dict[tuple[str | None, str], HostChannel] = field(default_factory=dict)

    def program(self, words: Sequence[str], problem: str, *, is_plain: bool) -> ProgramChannel:
        key = (problem, str(is_plain), *words)
        if key not in self._programs:
            while len(self._programs) >= _MOST_PROGRAMS:
                self._programs.pop(next(iter(self._programs))).close()
            self._programs[key] = ProgramChannel(words, problem, self.keeper, is_plain)
        return self._programs[key]

    def host(
        self, python: str | None, guest: str, variables: Mapping[str, str] | None = None
    ) -> HostChannel:
        new = HostChannel(python, variables or {}, self.keeper)
        return self._hosts.setdefault((python, guest), new)

    def close(self) -> None:
        for channel in [*self._programs.values(), *self._hosts.values()]:
            channel.close()


def _next_message(resident: Resident) -> tuple[Any, ...]:
    message: tuple[Any, ...] = pickle.loads(resident.take(_after_pickle)[host.LENGTH_BYTES :])
    return message


def _after_pickle(output: bytearray) -> int | None:
    end = host.LENGTH_BYTES + int.from_bytes(output[: host.LENGTH_BYTES])
    return end if len(output) >= end else None


def raised(name: str, message: str) -> Exception:
    """Return an exception that reads as the one in the other process did."""
    name = "ValueError" if name == "InputError" else name  # the instance was valid
    known: dict[str, type[Exception]] = {"Unsupported": Unsupported, "MemoryError": MemoryError}
    kind: type[Exception] = known.get(name) or type(name, (Exception,), {})
    return kind(message)
