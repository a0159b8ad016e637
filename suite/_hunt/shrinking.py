"""Shrink an instance for as long as it stays valid and keeps a property."""

import time
from collections.abc import Callable
from itertools import islice

from tightcut._hunt.edits import Draft
from tightcut._hunt.moves import MOVES, Proposals
from tightcut.problems.instance import Instance


def shrink(
    instance: Instance, still_fails: Callable[[Instance], bool], seconds: float
) -> tuple[Instance, bool]:
    """Return the smallest instance found, and whether no move can make it smaller."""
    shrinker = _Shrinker(instance, still_fails, time.monotonic() + seconds)
    shrinker.try_renumbering()
    while any([shrinker.exhaust(move) for move in MOVES]):  # noqa: C419
        pass
    return shrinker.best, time.monotonic() < shrinker.deadline


def bulk(draft: Draft) -> tuple[int, ...]:
    """Return what every step must lower. Of all numbers 1 is the simplest, and 0 the next."""
    numbers = draft.numbers()
    return (
        len(draft.rows),
        len(draft.vertices),
        len(draft.data) + len(numbers) + sum(len(node) for _, node in draft.collections()),
        sum(number.denominator > 1 for number in numbers),
        sum(
            {0: 2, 1: 1}.get(abs(x.numerator), abs(x.numerator) + 1) * x.denominator
            for x in numbers
        ),
        sum(number < 0 for number in numbers),
    )


class _Shrinker:
    def __init__(
        self, instance: Instance, still_fails: Callable[[Instance], bool], deadline: float
    ) -> None:
        self.still_fails, self.deadline = still_fails, deadline
        self.keeps_labels = False
        self.refused: set[int] = set()
        self._accept(instance)

    def try_renumbering(self) -> None:
        """Number the vertices from 0, unless the failure depends on their labels."""
        if self.draft.vertices != list(range(len(self.draft.vertices))):
            renumbered = self.draft.renumbered().instance()
            if renumbered is not None and self.still_fails(renumbered):
                self._accept(renumbered)
            else:
                self.keeps_labels = True

    def exhaust(self, move: Callable[[Draft], Proposals]) -> bool:
        """Try each of a move's proposals. After a success, go on from the same place."""
        tried, is_smaller = 0, False
        proposals = move(self.draft)
        while time.monotonic() < self.deadline and (proposal := next(proposals, None)):
            if self._try(proposal()):
                is_smaller = True
                proposals = islice(move(self.draft), tried, None)
            else:
                tried += 1
        return is_smaller

    def _try(self, draft: Draft) -> bool:
        candidate = (draft if self.keeps_labels else draft.renumbered()).instance()
        if candidate is None or bulk(Draft.of(candidate)) >= self.bulk:
            return False
        fingerprint = hash(repr(candidate.to_fields()))
        if fingerprint in self.refused or not self.still_fails(candidate):
            self.refused.add(fingerprint)
            return False
        self._accept(candidate)
        return True

    def _accept(self, instance: Instance) -> None:
        self.best, self.draft = instance, Draft.of(instance)
        self.bulk = bulk(self.draft)
