"""Kill a worker's whole process tree, even when the runner itself is killed.

A worker cannot be trusted to notice that the runner has died: a solver may hold the interpreter's
lock for ever. So the runner names its workers to a small process of their own, the warden, which
runs no solver and acts when its standard input closes.
"""

import atexit
import os
import signal
import subprocess
import sys
import threading
from contextlib import suppress
from functools import cache

import psutil

MARK = "TIGHTCUT_WORKER"
"""The variable that names a worker in its environment, and so in its descendants'."""
_PR_SET_CHILD_SUBREAPER = 36

_writing = threading.Lock()


def lead_a_tree() -> None:
    """Make sure that whatever this process starts can be found by descent."""
    if sys.platform == "linux":
        import ctypes

        # A daemon whose parent exits now becomes our child, not that of init.
        ctypes.CDLL(None).prctl(_PR_SET_CHILD_SUBREAPER, *map(ctypes.c_ulong, (1, 0, 0, 0)))


def tree(pid: int) -> list[psutil.Process]:
    try:
        root = psutil.Process(pid)
        return [*root.children(recursive=True), root]
    except psutil.Error:
        return []


def kill_tree(pid: int, mark: str) -> None:
    """Freeze the group, so that it starts nothing new, and then kill all that belongs to it."""
    _signal_group(pid, "SIGSTOP")
    for process in tree(pid):
        with suppress(psutil.Error):
            process.kill()
    _signal_group(pid, "SIGKILL")
    for process in psutil.process_iter():  # those that left the group of a worker that then died
        with suppress(psutil.Error, OSError):
            if process.environ().get(MARK) == mark:
                process.kill()


def _signal_group(leader: int, name: str) -> None:
    if sys.platform != "win32":
        with suppress(OSError):
            os.killpg(leader, signal.Signals[name])


def watch(pid: int, mark: str) -> None:
    _tell(f"{mark} {pid}")


def forget(mark: str) -> None:
    _tell(mark)


def _tell(line: str) -> None:
    with _writing, suppress(OSError, ValueError):
        if (pipe := _warden().stdin) is not None:
            pipe.write(f"{line}\n".encode())


@cache
def _warden() -> "subprocess.Popen[bytes]":
    warden = subprocess.Popen(
        [sys.executable, "-P", __file__],
        bufsize=0,
        stdin=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        start_new_session=True,
    )
    atexit.register(_dismiss, warden)
    return warden


def _dismiss(warden: "subprocess.Popen[bytes]") -> None:
    with suppress(subprocess.TimeoutExpired):  # a fork of this process may hold the pipe open
        warden.communicate(timeout=2)


def _keep_watch() -> None:
    workers = {}
    for mark, *pid in map(str.split, sys.stdin):
        if pid:
            workers[mark] = int(pid[0])
        else:
            workers.pop(mark, None)
    for mark, leader in workers.items():
        kill_tree(leader, mark)


if __name__ == "__main__":
    _keep_watch()
