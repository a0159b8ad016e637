"""The classes that asv looks for.

Each solve has classes of its own. asv finds a parameter by its position, so with one parameterised
class a commit that adds a solver would have its results filed under the wrong names.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, suppress
from dataclasses import replace
from typing import Any, ClassVar

from tightcut._instructions.counting import Counting
from tightcut._runner.attempt import attempt
from tightcut._runner.sandbox import Sandbox, Stopped
from tightcut._tracking.solves import Solve, solving_time
from tightcut.problems.errors import Unsupported, unknown

_SECONDS = 600


class _Measure:
    solve: ClassVar[Solve]
    suite: ClassVar[Sequence[Solve]]
    timeout = _SECONDS
    version = "1"
    """Or else asv would drop a user's history whenever the text of this file changes."""

    def setup(self, *_: object) -> None:
        """asv records a wrong answer as a failure, and skips what is out of the solver's range."""
        try:
            self.counters = self.solve.verified.counters
        except Unsupported as refusal:
            raise NotImplementedError(str(refusal)) from None


class _Time(_Measure):
    timer = staticmethod(solving_time)
    # With fewer than seven samples in all, asv's rank test can call no slowdown significant.
    rounds, number, repeat, warmup_time = 2, 1, (5, 10, 0.3), 0

    def time_solve(self) -> None:
        self.solve.run()


class _Memory(_Measure):
    unit = "bytes"

    def track_memory(self) -> int:
        """The peak of a process that does nothing but solve."""
        solve = self.solve
        with closing(Sandbox()) as sandbox:
            made = attempt(sandbox, solve.instance, solve.solver, _SECONDS, is_for_timing=True)
        solve.require(made.answer)
        return round(made.peak_megabytes * 2**20)


class _Counters(_Measure):
    unit = "operations"

    def track_counters(self) -> int:
        """The solver's `operations`, or if it has no such total, the sum of its counters."""
        return self.counters.get("operations", sum(self.counters.values()))


class _Instructions(_Measure):
    unit = "instructions"

    def setup_cache(self) -> dict[tuple[str, ...], int]:
        """Count the whole suite in one worker, since Valgrind is slow to start one."""
        counts: dict[tuple[str, ...], int] = {}
        with closing(Counting.best()) as counting:
            for solve in self.suite:
                with suppress(Stopped, AssertionError):  # its own benchmark will say why
                    counts[solve.words] = _count(counting, replace(solve))
        return counts

    setup_cache.timeout = 24 * 3600  # type: ignore[attr-defined]

    def track_instructions(self, counts: Mapping[tuple[str, ...], int]) -> int:
        """asv keeps one cache for all suites, so it may be another's."""
        if self.solve.words in counts:
            return counts[self.solve.words]
        with closing(Counting.best()) as counting:
            return _count(counting, self.solve)


_MEASURES = {"time": _Time, "memory": _Memory, "instructions": _Instructions, "counters": _Counters}


def classes_for(
    solves: Sequence[Solve], measures: Sequence[str], module: Mapping[str, Any]
) -> Iterator[tuple[str, type]]:
    for measure in [measures] if isinstance(measures, str) else measures:
        if measure not in _MEASURES:
            raise unknown("measure", measure, _MEASURES)
        for solve in solves:
            name = re.sub(r"\W", "_", "__".join([*solve.words, measure]))
            while name in module:
                name += "_"
            own = {"solve": solve, "suite": solves, "__module__": module["__name__"]}
            yield name, type(name, (_MEASURES[measure],), own)


def _count(counting: Counting, solve: Solve) -> int:
    count = counting.count(solve.instance, solve.solver)
    first = solve.require(count.attempts[0].answer)
    for made in count.attempts:
        if made.answer != first:
            solve.require(made.answer)
    return count.instructions
