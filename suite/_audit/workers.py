"""A few worker processes, each kept busy by a thread."""

import queue
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import contextmanager
from typing import TypeVar

from tightcut._runner.sandbox import Sandbox

T = TypeVar("T")


class Workers:
    def __init__(self, count: int) -> None:
        self._all = [Sandbox(is_weighed=False) for _ in range(count)]  # each guards its own
        self._idle: queue.LifoQueue[Sandbox] = queue.LifoQueue()
        for sandbox in self._all:
            self._idle.put(sandbox)

    @contextmanager
    def one(self) -> Iterator[Sandbox]:
        sandbox = self._idle.get()
        try:
            yield sandbox
        finally:
            self._idle.put(sandbox)

    def each(self, work: Callable[[T], None], tasks: Sequence[T]) -> None:
        """Call `work` on every task, as many at once as there are workers."""
        with ThreadPoolExecutor(len(self._all)) as threads:
            try:
                for done in as_completed([threads.submit(work, task) for task in tasks]):
                    done.result()
            except BaseException:
                threads.shutdown(wait=False, cancel_futures=True)
                self.close()
                raise

    def close(self) -> None:
        for sandbox in self._all:
            sandbox.retire()
