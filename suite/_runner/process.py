"""The near side of one worker process: start it, talk to it, and end it."""

import json
import os
import subprocess
import sys
import threading
import uuid
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Future
from contextlib import suppress
from dataclasses import dataclass, field
from typing import IO

from tightcut._runner import warden
from tightcut._runner.worker import GREETING, receive, send

_PROGRAM = (
    "import json, sys; sys.path[:] = json.loads(sys.argv.pop()); "
    "from tightcut._runner.worker import serve; serve()"
)
_LAST_WORDS_SECONDS = 1


@dataclass(frozen=True)
class Launch:
    """How a worker differs from the process that starts it."""

    environment: Mapping[str, str] = field(default_factory=dict)
    wrapper: Sequence[str] = ()
    """A command to run Python under. It must keep the process id."""
    cores: Sequence[int] = ()
    """Pin it, and all that it starts, to these."""
    imports_from: Sequence[str] = ()
    """Folders to search for modules before any other."""

    def then(self, more: "Launch") -> "Launch":
        return Launch(
            {**self.environment, **more.environment},
            [*self.wrapper, *more.wrapper],
            more.cores or self.cores,
            [*more.imports_from, *self.imports_from],
        )


class Process:
    def __init__(self, launch: Launch, folder: str | None, is_quiet: bool) -> None:
        self._mark, self._is_greeted = uuid.uuid4().hex, False
        path = [*launch.imports_from, *map(str, sys.path)]
        # What a solver prints passes through us, so that a full disk cannot make it crash.
        errors = subprocess.DEVNULL if is_quiet else None if os.isatty(2) else subprocess.PIPE
        self._popen = subprocess.Popen(
            [*launch.wrapper, sys.executable, "-P", "-c", _PROGRAM, json.dumps(path)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=errors,
            cwd=folder,
            env={**os.environ, **launch.environment, warden.MARK: self._mark},
            start_new_session=True,
        )
        self.pid = self._popen.pid
        warden.watch(self.pid, self._mark)
        if launch.cores and sys.platform == "linux":
            with suppress(OSError):
                os.sched_setaffinity(self.pid, launch.cores)
        self._relay = _in_background(lambda: _relay(self._popen.stderr))

    def exchange(self, request: bytes) -> Future[bytes]:
        """Send a request. The reply is EOFError or OSError if the worker has gone."""
        reply: Future[bytes] = Future()
        requests, replies = self._popen.stdin, self._popen.stdout
        assert requests is not None
        assert replies is not None

        def talk() -> None:
            try:
                self._is_greeted = self._is_greeted or any(
                    line.endswith(GREETING) for line in replies
                )
                send(requests, request)
                reply.set_result(receive(replies))
            except BaseException as error:
                reply.set_exception(error)

        _in_background(talk)
        return reply

    def exit_code(self, patience: float = 0) -> int | None:
        with suppress(subprocess.TimeoutExpired):
            return self._popen.wait(patience)
        return None

    def end(self) -> None:
        """Kill it and everything it started."""
        warden.kill_tree(self.pid, self._mark)
        warden.forget(self._mark)
        self._popen.wait()
        self._relay.join(_LAST_WORDS_SECONDS)
        _in_background(self._close_pipes)  # closing waits for a thread that still reads

    def _close_pipes(self) -> None:
        for pipe in filter(None, (self._popen.stdin, self._popen.stdout)):
            with suppress(OSError):
                pipe.close()


def _in_background(work: Callable[[], None]) -> threading.Thread:
    thread = threading.Thread(target=work, daemon=True)
    thread.start()
    return thread


def _relay(pipe: IO[bytes] | None) -> None:
    if pipe is not None:
        with pipe:
            while chunk := os.read(pipe.fileno(), 2**16):
                with suppress(OSError):
                    while chunk:
                        chunk = chunk[os.write(2, chunk) :]
