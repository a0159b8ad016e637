"""A child process that stays running: it is sent bytes, and messages are cut from its output."""

import atexit
import os
import queue
import subprocess
import sys
import threading
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import IO

from tightcut._outside.errors import CommandFailed, how_it_ended

_POLL_SECONDS = 0.01
_DRAIN_SECONDS = 1  # a child that outlives the process may hold its pipes open
_KEPT_ERRORS = 2000


class Keeper:
    """Oversees a resident. This one sets no limits: it is for use inside a sandbox, or without."""

    is_quiet = False
    """Whether what the process prints on stderr is dropped."""

    def start(
        self, words: Sequence[str], variables: Mapping[str, str]
    ) -> "subprocess.Popen[bytes]":
        return open_pipes(words, variables)

    def kill(self, process: "subprocess.Popen[bytes]") -> None:
        process.kill()

    def expect(self, *, is_loading: bool = False) -> None:
        """Hear that the wait for a message begins."""

    def watch(self, pid: int) -> None:
        """Raise an exception to give up the wait. It is called a hundred times a second."""


def open_pipes(
    words: Sequence[str], variables: Mapping[str, str], *, new_session: bool = False
) -> "subprocess.Popen[bytes]":
    pipe, environment = subprocess.PIPE, {**os.environ, **variables}
    return subprocess.Popen(
        words, 0, None, pipe, pipe, pipe, env=environment, start_new_session=new_session
    )


class Ended(CommandFailed):
    """The process ended while a message was awaited."""

    def __init__(self, code: int, last_words: str = "") -> None:
        super().__init__(code, last_words)
        self.code, self.last_words = code, last_words

    def __str__(self) -> str:
        words = f": {self.last_words[:300]}" if self.last_words else ""
        return f"the process died ({how_it_ended(self.code)}){words}"


class Resident:
    """Threads serve its three pipes, so that neither side can block the other."""

    def __init__(self, words: Sequence[str], variables: Mapping[str, str], keeper: Keeper) -> None:
        self.keeper, self.process = keeper, keeper.start(words, variables)
        self.busy = self.process.pid
        """The process that does the work, which may be a fork."""
        self.output = bytearray()
        """What has been printed and not yet taken."""
        self._errors = b""
        self._chunks: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        self._unsent: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        self._readers = [
            _in_background(_read, self.process.stdout, self._chunks.put),
            _in_background(_read, self.process.stderr, self._note_errors),
        ]
        _in_background(self._write, self.process.stdin)
        atexit.register(self.close)

    def send(self, data: bytes) -> None:
        self._errors = b""
        self._unsent.put(data)

    def take(self, end_of_message: Callable[[bytearray], int | None]) -> bytes:
        """Wait until the output begins with a whole message, and remove that. Raise Ended."""
        while (end := end_of_message(self.output)) is None:
            try:
                self.output += self._chunks.get(timeout=_POLL_SECONDS)
            except queue.Empty:
                if self.process.poll() is None:
                    self.keeper.watch(self.busy)
                    continue
                for reader in self._readers:
                    reader.join(_DRAIN_SECONDS)
                if self._chunks.empty():
                    raise Ended(self.process.returncode, self.last_words()) from None
        message = bytes(self.output[:end])
        del self.output[:end]
        return message

    def last_words(self) -> str:
        return "".join(self._errors.decode(errors="replace").strip().splitlines()[-1:]).strip()

    def close(self) -> None:
        atexit.unregister(self.close)
        self._unsent.put(b"")
        self.keeper.kill(self.process)
        self.process.wait()

    def _note_errors(self, chunk: bytes) -> None:
        self._errors = (self._errors + chunk)[-_KEPT_ERRORS:]
        if not self.keeper.is_quiet:
            with suppress(OSError, ValueError):
                sys.stderr.write(chunk.decode(errors="replace"))

    def _write(self, pipe: IO[bytes]) -> None:
        with suppress(OSError), pipe:  # a process that has died is noticed by `take`
            while data := memoryview(self._unsent.get()):
                while data:
                    data = data[pipe.write(data) :]


def _read(pipe: IO[bytes], keep: Callable[[bytes], None]) -> None:
    with pipe:
        while chunk := pipe.read(2**16):
            keep(chunk)


def _in_background(work: Callable[..., None], *arguments: object) -> threading.Thread:
    thread = threading.Thread(target=work, args=arguments, daemon=True)
    thread.start()
    return thread
