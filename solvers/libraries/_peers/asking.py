"""Run an adapter on a subproblem, if that is in its declared range."""

from collections.abc import Sequence
from typing import Any

from tightcut.problems.catalogue import kind_of
from tightcut.problems.errors import Unsupported
from tightcut.solvers.counters import Counters
from tightcut.solvers.stopwatch import untimed


def ask(
    solver: str, problem: str, n: int, edges: Sequence[Sequence[int]], count: Counters, **more: Any
) -> dict[str, Any] | None:
    """Return the solution as the adapter gives it, or None if there is none."""
    with untimed():
        from tightcut.solvers.libraries import library
        from tightcut.solvers.libraries._mould.python import function_of
        from tightcut.solvers.ranges import first_excess

        calls = library(solver.partition(".")[0]).calls
        call = next(each for each in calls if (each.name, each.problem) == (solver, problem))
        fields = {"vertices": list(range(n)), "edges": list(map(list, edges)), **more}
        if excess := first_excess(call.declaration, kind_of(problem).read(fields)):
            raise Unsupported(f"{solver} takes {excess}, once all are integers. {call.note}")
        solve = function_of(call)
    reply = solve(fields)
    count.update(reply.get("counters", {}))
    solution: dict[str, Any] | None = reply.get("solution")
    return solution
