"""Operation counts, which unlike times are the same on every machine."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager


class Counters(Counter[str]):
    """Named counts that start at 0: `count["flows"] += 1`."""

    def peak(self, name: str, value: int) -> None:
        """Keep the largest value seen under `name`."""
        self[name] = max(self[name], value)

    @contextmanager
    def share(self, name: str, *, of: str) -> Iterator[None]:
        """Add to `name` whatever the block adds to the counter `of`."""
        before = self[of]
        yield
        self[name] += self[of] - before
