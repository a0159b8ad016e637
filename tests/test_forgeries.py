"""Each condition of each checker is the only thing that stops some forged answer."""

import ast
import pkgutil
from collections import Counter
from importlib import import_module
from pathlib import Path

import pytest

import tightcut
from by_problem import forgeries_for
from tightcut.certificates import checks
from tightcut.certificates.checks._verdict import reject


def modules_of(package):
    names = (module.name for module in pkgutil.iter_modules(package.__path__))
    return [import_module(f"{package.__name__}.{name}") for name in names]


FORGERIES = [forgery for problem in tightcut.list_problems() for forgery in forgeries_for(problem)]


@pytest.mark.parametrize("forgery", FORGERIES, ids=lambda forgery: forgery.condition)
def test_only_its_own_condition_rejects_a_forgery(forgery, monkeypatch):
    verdict = tightcut.check(forgery.instance, forgery.answer)
    assert not verdict
    assert verdict.condition == forgery.condition, verdict.reason

    def reject_the_rest(condition, reason):
        if condition != forgery.condition:
            reject(condition, reason)

    for module in modules_of(checks):
        if hasattr(module, "reject"):
            monkeypatch.setattr(module, "reject", reject_the_rest)
    verdict = tightcut.check(forgery.instance, forgery.answer)
    assert verdict, verdict.reason


def test_every_condition_has_one_call_and_a_forgery():
    calls = Counter(
        node.args[0].value
        for file in Path(checks.__file__).parent.glob("*.py")
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", None) == "reject"
    )
    assert [condition for condition, count in calls.items() if count > 1] == []
    assert set(calls) == {forgery.condition for forgery in FORGERIES}
