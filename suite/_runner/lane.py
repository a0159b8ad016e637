"""One job's place to work. Its tasks reuse its sandboxes."""

from collections.abc import Callable, Iterable
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeAlias, TypeVar

from tightcut._runner.sandbox import Launch, Sandbox

T = TypeVar("T")
R = TypeVar("R")


class Lane:
    """The sandboxes of one job, by role. They start in `folder`, or else in the current one."""

    def __init__(self, folder: str | None = None, launch: Launch | None = None) -> None:
        self._sandboxes: dict[tuple[str, int | None], Sandbox] = {}
        self._folder, self._launch = folder, launch or Launch()
        self._scratch: TemporaryDirectory[str] | None = None
        self.is_closed = False

    def sandbox(
        self, role: str, megabytes: int | None = None, launch: Launch | None = None
    ) -> Sandbox:
        """A role's first `launch` is added to the lane's own."""
        new = Sandbox(megabytes, folder=self._folder, launch=self._launch.then(launch or Launch()))
        sandbox = self._sandboxes.setdefault((role, megabytes), new)
        if self.is_closed:
            raise InterruptedError("the run has stopped")
        return sandbox

    def scratch(self) -> Path:
        """Return a folder that lasts as long as the lane."""
        if self._scratch is None:
            self._scratch = TemporaryDirectory(prefix="tightcut-", ignore_cleanup_errors=True)
        return Path(self._scratch.name)

    def dismiss(self, is_idle: Callable[[str], bool]) -> None:
        """End the workers of the roles that are idle. A later call starts them again."""
        for (role, _), sandbox in list(self._sandboxes.items()):
            if is_idle(role):
                sandbox.close()

    def close(self) -> None:
        self.is_closed = True
        for sandbox in list(self._sandboxes.values()):
            sandbox.retire()
        if self._scratch is not None:
            self._scratch.cleanup()


Work: TypeAlias = Callable[[T, Lane], Iterable[R]]
"""Yields the results of one task. It, the task and the results can all be pickled."""
