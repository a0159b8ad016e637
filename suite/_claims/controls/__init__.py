"""Real algorithms that are worse than the papers', to show that an experiment can fail.

Those that users may want for their own sake are solvers, and are named as controls directly.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from tightcut.problems.answer import Answer
from tightcut.problems.instance import Instance
from tightcut.solvers.counters import Counters


def counting(function: Callable[[Any, Counters], Answer]) -> Callable[[Instance], Answer]:
    """Return a function that solves an instance, and puts its counters into the answer."""

    def solve(instance: Instance) -> Answer:
        count = Counters()
        return replace(function(instance, count), counters=dict(count))

    return solve
