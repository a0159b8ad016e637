"""Controls for Karzanov's algorithm: his three stages, with one done in the textbook way."""

from collections.abc import Callable
from functools import partial
from typing import Any

from tightcut._claims.claim import Control
from tightcut._claims.controls import counting
from tightcut.problems.answer import Answer
from tightcut.solvers.counters import Counters
from tightcut.solvers.solver import using
from tightcut.solvers.t_joins import t_join
from tightcut.solvers.t_joins.engine import Engine
from tightcut.solvers.t_joins.karzanov.distances import ShortestChains
from tightcut.solvers.t_joins.karzanov.excesses import ScannedExcesses
from tightcut.solvers.t_joins.karzanov.family import OddSet
from tightcut.solvers.t_joins.karzanov.lifting import ScanningLifting
from tightcut.solvers.t_joins.karzanov.stages import three_stages


class AllPairs(ShortestChains):
    def distances(self, terminals: list[int]) -> list[list[int]]:
        """Floyd and Warshall: O(n³) however few the terminals."""
        n, far = len(self.around), sum(self.lengths) + 1
        table = [[far] * n for _ in range(n)]
        for u, row in enumerate(table):
            row[u] = 0
            for v, edge in self.around[u]:
                row[v] = min(row[v], self.lengths[edge])
        for via, onward in enumerate(table):
            for row in table:
                first = row[via]
                row[:] = [min(old, first + rest) for old, rest in zip(row, onward, strict=True)]
                self.count["stage1_operations"] += len(row)
        return [[table[s][t] for t in terminals] for s in terminals]


class SummedExcesses(ScannedExcesses):
    def _excess(self, s: int, t: int) -> int:
        """Add up λ(st) by its definition, over the sets around s and around t: O(p) each time."""
        excess, steps = self.h[s][t], 0
        for end in (s, t):
            odd_set: OddSet | None = self.family.singletons[end]
            while odd_set is not None:
                excess -= odd_set.weight
                odd_set = odd_set.parent
                steps += 1
        self.count["stage2_operations"] += steps
        return excess


_stages = partial(three_stages, excesses=ScannedExcesses, lifting=ScanningLifting)


def on_floyd_warshall(solve: Callable[[Any, Counters, Engine], Answer]) -> Control:
    """`solve` takes a T-join algorithm, as `t_join.solve` and the applications do."""
    engine = partial(_stages, shortest_chains=AllPairs)
    return Control("karzanov on Floyd–Warshall distances", counting(using(solve, engine)))


SUMMED_LOADS = Control(
    "karzanov with each load summed from its definition",
    counting(using(t_join.solve, partial(_stages, excesses=SummedExcesses))),
)
