"""Test a solver of your own. Importing this module loads neither pytest nor any solver.

@tightcut.testing.solves("perfect-matching")
@tightcut.testing.declare(integers=True, largest=2**31 - 1)
def test_matching(instance):
    return mylib.matching_weight(instance["vertices"], instance["edges"])
"""

from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager
from typing import TYPE_CHECKING, Any, TypeAlias

from tightcut.solvers.declaration import declare

if TYPE_CHECKING:
    from tightcut.problems.problem import Problem

__all__ = ["assert_solves", "declare", "solves", "untimed"]

_Adapter: TypeAlias = Callable[[dict[str, Any]], Any]


def untimed() -> AbstractContextManager[None]:
    """Return a context for an adapter's conversions, which are not part of the solve's time."""
    from tightcut.solvers import stopwatch

    return stopwatch.untimed()


def assert_solves(
    problem: "str | Problem",
    solver: str | _Adapter,
    *,
    cases: int = 500,
    seed: int = 0,
    timeout: float = 5,
    families: Sequence[str] = (),
    weights: Sequence[str] = (),
    options: Mapping[str, str] | None = None,
    keep_going: bool = False,
    instance: Mapping[str, Any] | None = None,
) -> None:
    """Judge `cases` instances, and raise AssertionError with the shrunk one if any fails.

    It raises the same if too few of the instances that it draws can be judged. Given an
    `instance`, it tries that one alone.

    A function runs in this process. A solver given by name, as on the command line, runs in a
    process of its own, so that it may also abort or hang in compiled code.
    """
    __tracebackhide__ = True
    from tightcut._hunt.drawing import Ground
    from tightcut._hunt.hunt import Plan, hunt
    from tightcut._hunt.wording import failure_lines, tally_lines
    from tightcut._own.naming import resolve_problem
    from tightcut._runner.attempt import Limits
    from tightcut._runner.sandbox import Stopped
    from tightcut.problems.catalogue import read_instance
    from tightcut.problems.errors import InputError

    if not (cases >= 1 and timeout > 0):
        raise InputError("cases and timeout must be positive")
    name = resolve_problem(problem)
    plan = Plan(
        problem=name,
        solver=solver,
        cases=cases if instance is None else 1,
        start=None if instance is None else read_instance(instance, name),
        seed=seed,
        limits=Limits(timeout),
        ground=Ground(families, weights, options or {}),
        keeps_going=keep_going,
    )
    try:
        report = hunt(plan)
    except Stopped as stopped:
        raise AssertionError(str(stopped)) from None
    if report.catches:
        raise AssertionError("\n".join(failure_lines(report, in_full=True)))
    if not report.is_conclusive:
        raise AssertionError("\n".join(tally_lines(report)))


def solves(problem: "str | Problem", **settings: Any) -> Callable[[_Adapter], Callable[..., None]]:
    """Turn an adapter into a pytest test. The settings are those of `assert_solves`."""

    def as_test(adapter: _Adapter) -> Callable[..., None]:
        def test(request: Any) -> None:
            __tracebackhide__ = True
            vars(adapter).update(vars(test))  # a declaration may stand above this decorator
            assert_solves(problem, adapter, **_with_overrides(request.config, settings))

        # Not `functools.wraps`: pytest would read the adapter's argument as a fixture's name.
        for name in ("__module__", "__name__", "__qualname__", "__doc__"):
            setattr(test, name, getattr(adapter, name))
        vars(test).update(vars(adapter))
        return test

    return as_test


def _with_overrides(config: Any, settings: dict[str, Any]) -> dict[str, Any]:
    """Let the options that the pytest plugin adds take the place of a test's own settings."""
    given = {name: config.getoption(f"--tightcut-{name}", None) for name in ("cases", "seed")}
    return settings | {name: value for name, value in given.items() if value is not None}
