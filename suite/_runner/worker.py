"""The far side of a sandbox: a plain Python process that makes the calls it is sent.

It owes nothing to `multiprocessing`, so a solver finds the signal handlers, the start method and
the right to have children that a script would.
"""

import errno
import os
import pickle
import sys
from contextlib import suppress
from pathlib import Path
from typing import IO

from tightcut._runner.warden import lead_a_tree
from tightcut.problems.errors import InputError, Unsupported

GREETING = b"tightcut worker\n"
"""It ends whatever Python printed while it started. Messages follow."""

_LONGEST_REASON = 2000
_LENGTH_BYTES = 8


class Stopped(Exception):
    """A call gave no result. `outcome` is `timeout`, `memory`, `crash` or `unsupported`."""

    def __init__(
        self, outcome: str, reason: str, is_bad_input: bool = False, is_ours: bool = False
    ) -> None:
        super().__init__(outcome, reason, is_bad_input, is_ours)
        self.outcome, self.reason, self.is_bad_input = outcome, reason, is_bad_input
        self.is_ours = is_ours
        """Whether tightcut or the machine failed, so that it says nothing about a solver."""

    def __str__(self) -> str:
        return f"{self.outcome}: {self.reason}"


def as_stopped(error: BaseException) -> Stopped:
    if isinstance(error, Stopped):
        return error
    if isinstance(error, Unsupported):
        return Stopped("unsupported", str(error)[:_LONGEST_REASON])
    if isinstance(error, MemoryError):
        return Stopped("memory", "ran out of memory")
    if isinstance(error, InputError):
        return Stopped("crash", str(error), is_bad_input=True)
    is_disk_full = isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT)
    reason = f"{type(error).__name__}: {error}"[:_LONGEST_REASON]
    return Stopped("crash", reason, is_ours=is_disk_full)


def send(pipe: IO[bytes], message: bytes) -> None:
    pipe.write(len(message).to_bytes(_LENGTH_BYTES))
    pipe.write(message)
    pipe.flush()


def receive(pipe: IO[bytes]) -> bytes:
    length = int.from_bytes(pipe.read(_LENGTH_BYTES))
    message = pipe.read(length)
    if not 0 < len(message) == length:
        raise EOFError
    return message


def serve() -> None:
    """Answer calls until the runner goes. Each starts in the folder that the worker did."""
    lead_a_tree()
    requests, replies = _take_pipes()
    home, pid = Path.cwd(), os.getpid()
    replies.write(GREETING)
    replies.flush()
    with suppress(EOFError, BrokenPipeError):
        while True:
            reply = _answer(receive(requests), home)
            if os.getpid() != pid:  # a fork of the solver has returned from it too
                os._exit(0)
            send(replies, reply)


def _take_pipes() -> tuple[IO[bytes], IO[bytes]]:
    """From here on a solver reads nothing, and all that it prints goes to stderr."""
    pipes = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    return pipes


def _answer(request: bytes, home: Path) -> bytes:
    try:
        os.chdir(home)
        function, arguments = pickle.loads(request)
        return pickle.dumps(function(*arguments))
    except BaseException as error:
        return pickle.dumps(as_stopped(error))
    finally:
        with suppress(Exception):
            sys.stderr.flush()
