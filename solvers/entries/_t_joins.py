"""The T-join engines, each of which serves every problem that reduces to T-joins."""

from collections.abc import Callable
from typing import Any

from tightcut.problems.answer import Answer
from tightcut.solvers.counters import Counters
from tightcut.solvers.libraries._peers import joins
from tightcut.solvers.solver import Algorithm, using
from tightcut.solvers.t_joins.engine import Engine
from tightcut.solvers.t_joins.karzanov import stages
from tightcut.solvers.t_joins.sparse import solver as sparse


def through_t_joins(reduction: Callable[[Any, Counters, Engine], Answer]) -> list[Algorithm]:
    return [
        Algorithm(
            name="tuned",
            summary="regions that grow and shrink on the graph itself, compiled when it is large",
            cost="polynomial; usually close to linear",
            function=using(reduction, sparse.shortest_join),
            warm_up=sparse.warm_up,
        ),
        Algorithm(
            name="karzanov-fast",
            summary="Karzanov's section 4, with ordered structures",
            cost="O(pm log n + p³ log p)",
            function=using(reduction, stages.with_ordered_structures),
        ),
        Algorithm(
            name="karzanov",
            summary="Karzanov's three stages, sections 2 and 3",
            cost="O(pnm + p⁴)",
            function=using(reduction, stages.with_scans),
        ),
        Algorithm(
            name="rustworkx",
            summary="rustworkx's Dijkstra and matching on the terminals' metric closure",
            function=using(reduction, joins.by_rustworkx),
            certifying=False,
            requires=("rustworkx",),
        ),
        Algorithm(
            name="pymatching",
            summary="PyMatching's sparse blossom, for lengths below 2^24",
            function=using(reduction, joins.by_pymatching),
            certifying=False,
            requires=("pymatching",),
        ),
        Algorithm(
            name="networkx",
            summary="networkx's Dijkstra and matching on the terminals' metric closure",
            function=using(reduction, joins.by_networkx),
            certifying=False,
            requires=("networkx",),
        ),
    ]
