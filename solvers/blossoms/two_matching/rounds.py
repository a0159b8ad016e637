"""The cutting-plane loop."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from tightcut.problems.answer import Answer
from tightcut.problems.instance import Instance
from tightcut.solvers.blossoms.two_matching.relaxation import Relaxation


@dataclass(frozen=True)
class Round:
    """One optimum of the LP, and its separation."""

    point: Instance
    answer: Answer
    """Verified: its list is truly violated, and nothing is violated more."""
    cost: float
    bound: int | None
    """The best proved lower bound on every 2-matching, and so on every tour; None at first."""


def rounds(relaxation: Relaxation, separate: Callable[[Instance], Answer]) -> Iterator[Round]:
    """Add violated blossoms, and edges once there are none, until neither is left."""
    while True:
        point = relaxation.solve()
        answer = separate(point)
        violated: list[Any] = (answer.solution or {})["violated"]
        added = relaxation.add(violated) if violated else relaxation.price()
        yield Round(point, answer, relaxation.cost, relaxation.bound)
        if violated and not added:
            raise RuntimeError(f"{point.name} violates rows that GLOP holds to be satisfied")
        if not added:
            return
