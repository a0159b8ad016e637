"""Benchmark and verify min–max graph algorithms.

    instance = tightcut.load("roads.csv", problem="postman")
    answer = tightcut.solve(instance)
    assert tightcut.check(instance, answer)

Names load on first use, so that checking an answer imports no solver, no Numba and no OR-Tools.

PYTEST_DONT_REWRITE: pytest is not to warn when this was imported before its plugin.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from tightcut._api import check, generate, list_problems, list_solvers, load, solve
    from tightcut._report.frame import load_records
    from tightcut.certificates.checks._verdict import Verdict
    from tightcut.problems.answer import Answer
    from tightcut.problems.errors import InputError, Rejected, Unsupported
    from tightcut.problems.instance import Instance
    from tightcut.problems.problem import Problem

__all__ = [
    "Answer",
    "InputError",
    "Instance",
    "Problem",
    "Rejected",
    "Unsupported",
    "Verdict",
    "check",
    "generate",
    "list_problems",
    "list_solvers",
    "load",
    "load_records",
    "solve",
]

_HOMES = {
    "Answer": "tightcut.problems.answer",
    "InputError": "tightcut.problems.errors",
    "Instance": "tightcut.problems.instance",
    "Problem": "tightcut.problems.problem",
    "Rejected": "tightcut.problems.errors",
    "Unsupported": "tightcut.problems.errors",
    "Verdict": "tightcut.certificates.checks._verdict",
    "load_records": "tightcut._report.frame",
}
_MODULES = ("benchmarks", "clutters", "fields", "testing", "tsp")


def __getattr__(name: str) -> Any:
    if name == "__version__":
        return import_module("importlib.metadata").version("tightcut")
    if name in _MODULES:
        return import_module(f"tightcut.{name}")
    if name not in __all__:
        raise AttributeError(f"module 'tightcut' has no attribute {name!r}")
    return getattr(import_module(_HOMES.get(name, "tightcut._api")), name)


def __dir__() -> list[str]:
    return list(__all__)
