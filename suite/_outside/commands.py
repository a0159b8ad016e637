"""A solver that is a program: the instance goes to its stdin, and the answer is on its stdout."""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import threading
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import IO, Any, ClassVar, Self

from tightcut._outside.adapter import Adapter, Remote
from tightcut._outside.channels import END, Channels, ProgramChannel, Reply
from tightcut._outside.errors import CommandFailed, how_it_ended
from tightcut._outside.plain import plain_text, read_plain
from tightcut._outside.printed import read_printed_json
from tightcut.problems.errors import InputError, quote
from tightcut.problems.instance import Instance
from tightcut.solvers.declaration import read_declaration
from tightcut.solvers.stopwatch import running_lap, seconds_queued, untimed

COMMAND = re.compile(r"exec(?:\[([^\]]*)\])?:(.*)", re.DOTALL)

_DRAIN_SECONDS = 1  # a child that outlives the command may hold its pipes open


@dataclass(frozen=True, kw_only=True)
class Command(Adapter):
    """It is started once for each instance."""

    words: list[str]
    is_plain: bool
    is_stream: bool
    is_text: ClassVar[bool] = True

    @classmethod
    def named(cls, name: str) -> Self:
        """Read `exec:COMMAND` or `exec[OPTION,OPTION=VALUE]:COMMAND`. No shell is involved."""
        match = COMMAND.fullmatch(name)
        if match is None:
            raise InputError("expected exec:COMMAND or exec[OPTIONS]:COMMAND")
        pairs = (option.partition("=") for option in (match[1] or "").split(",") if option.strip())
        options = {key.strip(): value.strip() if equals else True for key, equals, value in pairs}
        is_plain, is_stream = (
            options.get(flag) is True and bool(options.pop(flag)) for flag in ("plain", "stream")
        )
        try:
            words = shlex.split(match[2], posix=sys.platform != "win32")
        except ValueError as error:
            raise InputError(f"the command cannot be split into words: {error}") from None
        if not words:
            raise InputError("the command is empty")
        if shutil.which(words[0]) is None:
            raise InputError(f"{quote(words[0])} is not a program that can be run")
        declaration = read_declaration(options)
        return cls(words=words, is_plain=is_plain, is_stream=is_stream, declaration=declaration)

    def streaming(self, problem: str, channels: Channels) -> "Stream":
        channel = channels.program(self.words, problem, is_plain=self.is_plain)
        return Stream(command=self, channel=channel, declaration=self.declaration)

    def convert(self, instance: Instance) -> bytes:
        text = plain_text(instance) if self.is_plain else json.dumps(instance.to_dict()) + "\n"
        return (text + f"{END}\n" * (self.is_plain and self.is_stream)).encode()

    def run(self, request: bytes, instance: Instance) -> str:
        with untimed():
            stdin = tempfile.TemporaryFile()  # noqa: SIM115
            stdin.write(request)
            stdin.seek(0)
            environment = os.environ | {"TIGHTCUT_PROBLEM": instance.problem}
        with stdin:
            process = subprocess.Popen(
                self.words,
                stdin=stdin,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                env=environment,
            )
        pipes = _Drain(process.stdout), _Drain(process.stderr)
        code = _wait(process)
        with untimed():
            output, errors = (pipe.text() for pipe in pipes)
            sys.stderr.write(errors)
        if code or not output.strip():
            last_words = "".join(f": {line}" for line in errors.strip().splitlines()[-1:])
            what = f"ended with {how_it_ended(code)}" if code else "printed no answer"
            raise CommandFailed(f"the command {what}{last_words[:300]}")
        return output

    def parse(self, output: str, instance: Instance, *, is_quiet: bool = False) -> Any:
        """Return the answer in the output, and pass what else was printed to stderr."""
        answer, chatter = (
            read_plain(output, instance) if self.is_plain else read_printed_json(output)
        )
        sys.stderr.writelines(f"{line}\n" for line in chatter if line.strip() and not is_quiet)
        return answer


@dataclass(frozen=True, kw_only=True)
class Stream(Remote):
    """A command that answers instance after instance."""

    command: Command
    channel: ProgramChannel
    is_text: ClassVar[bool] = True

    def convert(self, instance: Instance) -> bytes:
        self.channel.start()
        return self.command.convert(instance)

    def ask(self, requests: Sequence[bytes]) -> Iterator[Reply | Exception]:
        return self.channel.ask(requests)

    def parse(self, output: str, instance: Instance) -> Any:
        return self.command.parse(output, instance, is_quiet=self.channel.keeper.is_quiet)


def _wait(process: "subprocess.Popen[bytes]") -> int:
    try:
        if sys.platform == "linux":
            with suppress(ChildProcessError):
                os.waitid(os.P_PID, process.pid, os.WEXITED | os.WNOWAIT)
                running_lap().queued += seconds_queued(process.pid)
                _, status, usage = os.wait4(process.pid, 0)
                process.returncode = os.waitstatus_to_exitcode(status)
                running_lap().program_megabytes = usage.ru_maxrss / 1024
        return process.wait()
    except BaseException:
        process.kill()
        process.wait()
        raise


class _Drain:
    """Empties a pipe in the background."""

    def __init__(self, pipe: IO[bytes] | None) -> None:
        self._bytes = bytearray()
        self._thread = threading.Thread(target=self._read, args=[pipe], daemon=True)
        self._thread.start()

    def _read(self, pipe: IO[bytes]) -> None:
        with pipe:
            while chunk := os.read(pipe.fileno(), 2**16):
                self._bytes += chunk

    def text(self) -> str:
        self._thread.join(_DRAIN_SECONDS)
        return bytes(self._bytes).decode("utf-8-sig", errors="replace")
