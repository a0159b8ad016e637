"""Benchmarks for asv and pytest-benchmark, from a campaign and some solvers.

    from tightcut.benchmarks import add_asv_benchmarks

    add_asv_benchmarks(globals(), "trees.toml", "adapter.py:solve")

Every answer is verified before it is timed, and an adapter's `untimed()` stretches are left out.
Files are named from the folder of the calling module.
"""

from collections.abc import Sequence
from typing import Any

from tightcut._tracking.solves import solves_of

__all__ = ["add_asv_benchmarks", "add_pytest_benchmarks"]


def add_asv_benchmarks(
    module: dict[str, Any],
    campaign: str,
    *solvers: str,
    problem: str | None = None,
    measures: Sequence[str] = ("time", "memory"),
) -> None:
    """Add to a `module`, given as its `globals()`, a benchmark for each solve and each measure.

    The measures are `time`, `memory`, `instructions` and `counters`. `solvers` replace the
    campaign's own, and `problem` leaves out the others, as they do in `tightcut run`.
    """
    from tightcut._tracking.for_asv import classes_for

    module.update(classes_for(solves_of(module, campaign, solvers, problem), measures, module))


def add_pytest_benchmarks(
    module: dict[str, Any],
    campaign: str,
    *solvers: str,
    problem: str | None = None,
    rounds: int = 5,
) -> None:
    """Add to a `module`, given as its `globals()`, a test that times each solve `rounds` times."""
    from tightcut._tracking.for_pytest import timing_test

    name = "test_speed"
    while name in module:
        name += "_"
    module[name] = timing_test(solves_of(module, campaign, solvers, problem), rounds)
