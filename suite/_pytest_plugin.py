"""The pytest plugin: a fixture and two options. It imports nothing of tightcut until it is used.

PYTEST_DONT_REWRITE
"""

from collections.abc import Callable
from typing import Any

import pytest


def pytest_addoption(parser: pytest.Parser) -> None:
    add = parser.getgroup("tightcut").addoption
    add("--tightcut-cases", type=int, metavar="N", help="instances for each solver under test")
    add("--tightcut-seed", type=int, metavar="K", help="the seed of those instances")


@pytest.fixture
def assert_solves(request: pytest.FixtureRequest) -> Callable[..., None]:
    """`assert_solves(problem, solver)` fails with a shrunk instance if the solver is wrong."""
    from tightcut import testing

    def check(problem: str, solver: Any, **settings: Any) -> None:
        __tracebackhide__ = True
        testing.assert_solves(problem, solver, **testing._with_overrides(request.config, settings))

    return check
