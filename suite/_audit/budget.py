"""How long each function is hunted."""

import time
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence

from tightcut._audit.subjects import Subject

_WHOLE_SECONDS = 105
"""From the first hunt to the last, by default. The libraries have been imported by then."""
_MOST_SECONDS = 10
_SEARCH_SHARE = 0.7
"""Of the time that is left. Shrinking and reproducers take the rest."""
_LEAST_SHARE = 0.7
"""Of what a function was to get at the start. An audit rather runs late than looks at nothing."""
_CARE = {"spanning-tree": 0.4, "shortest-paths": 0.8, "t-join": 0.6, "postman": 0.6, "t-cut": 0.6}
"""Greedy algorithms have few rare faults, and reductions have those of what they reduce to."""


class Budget:
    """The variants of a function divide its `seconds`. Without those, the time left is shared out.

    The variants of a function then get time by the root of their number, since they share most of
    their code. So do the functions of a group, many of which wrap one, and the groups of a problem.
    """

    def __init__(
        self,
        subjects: Sequence[Subject],
        seconds: float | None,
        workers: int,
        clock: Callable[[], float] = time.monotonic,
    ) -> None:
        self._seconds, self._workers, self._clock = seconds, workers, clock
        self._deadline = clock() + _WHOLE_SECONDS
        self._variants = Counter((each.library, each.function) for each in subjects)
        self._weights = _weights(subjects)
        self._least = _LEAST_SHARE * _WHOLE_SECONDS * workers / (sum(self._weights.values()) or 1)

    def take(self, subject: Subject, queue: Sequence[Subject]) -> float:
        """Return the seconds for a subject, which is next in the `queue` of one worker."""
        if self._seconds is not None:
            return self._seconds / self._variants[subject.library, subject.function]
        waiting = self._weights.copy()  # other threads take theirs meanwhile
        load = max(sum(waiting.values()) / self._workers, sum(waiting.get(s, 0) for s in queue))
        unit = max((self._deadline - self._clock()) / load, min(self._least, _WHOLE_SECONDS / load))
        return min(_MOST_SECONDS, _SEARCH_SHARE * unit * self._weights.pop(subject))

    def weight(self, subjects: Sequence[Subject]) -> float:
        return sum(self._weights[subject] for subject in subjects)


def _weights(subjects: Sequence[Subject]) -> dict[Subject, float]:
    variants = Counter((each.group, each.function) for each in subjects)
    shares = {each: variants[each.group, each.function] ** -0.5 for each in subjects}
    groups, problems = defaultdict[object, float](float), defaultdict[str, float](float)
    for each, share in shares.items():
        groups[each.group] += share
    shares = {each: share / groups[each.group] ** 0.5 for each, share in shares.items()}
    for each, share in shares.items():
        problems[each.problem] += share
    return {
        each: share / problems[each.problem] ** 0.5 * _CARE.get(each.problem, 1)
        for each, share in shares.items()
    }
