"""The tiny instances of one problem, each drawn and proved once for all the functions that take it.

That is most of what an instance costs. The instances lie in lanes, and which of them a function
meets depends only on the seed, its lane and its range.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from itertools import count

from tightcut._hunt.cases import Case
from tightcut._hunt.tiny import TinyDraws
from tightcut.solvers.declaration import DEFAULT_TOLERANCE, Declaration
from tightcut.solvers.ranges import first_excess

_ANY = Declaration()
_MOST_KEPT = 60_000


class Stock:
    def __init__(self, problem: str, seed: int) -> None:
        self.problem, self.seed = problem, seed
        self._draws: dict[Declaration, TinyDraws] = {}
        self._cases: dict[Declaration, dict[tuple[int, int], Case | None]] = {}

    def lane(self, lane: int, declared: Declaration) -> Callable[[], Case | None]:
        """Return a source of cases. Where the common one is out of range, one is drawn to fit."""
        limits = replace(declared, problems=(), refuses=(), tolerance=DEFAULT_TOLERANCE)
        common, fitted, numbers = self._source(_ANY), self._source(limits), count()

        def draw() -> Case | None:
            case = common(lane, number := next(numbers))
            is_taken = case is not None and first_excess(limits, case.instance) is None
            return case if is_taken else fitted(lane, number)

        return draw

    def _source(self, limits: Declaration) -> Callable[[int, int], Case | None]:
        draws = self._draws.setdefault(limits, TinyDraws(self.problem, self.seed, limits))
        kept = self._cases.setdefault(limits, {})
        others = sum(map(len, self._cases.values())) - len(kept)

        def case_at(lane: int, number: int) -> Case | None:
            if (lane, number) in kept:
                return kept[lane, number]
            case = draws.draw_at(lane, number)
            if others + len(kept) < _MOST_KEPT:
                kept[lane, number] = case
            return case

        return case_at


@lru_cache(maxsize=1)
def stock_of(problem: str, seed: int) -> Stock:
    """A worker goes through one problem at a time."""
    return Stock(problem, seed)
