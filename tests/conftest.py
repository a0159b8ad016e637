import os
from functools import cache
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from support import IS_THOROUGH
from tightcut._cli.main import main
from tightcut.solvers import machine

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@cache
def _interpreter_of_width(bits):
    stand_in = machine.Machine()
    stand_in.bits, stand_in.mode = bits, f"int{bits}"
    return stand_in


@pytest.fixture(autouse=True)
def _wide_kernels(request, monkeypatch):
    """Compiling every solver past 64 bits takes minutes, so only the thorough run does.

    Otherwise the interpreter stands in for a wide machine, except in the tests of the kernels.
    """
    if not IS_THOROUGH and request.path.parent.name != "kernels":
        real = machine.compiled_machine
        monkeypatch.setattr(
            machine,
            "compiled_machine",
            lambda bits=64: real(bits) if bits == 64 else _interpreter_of_width(bits),
        )


@pytest.fixture(scope="session")
def data():
    """The folder of published instances, which are not ours to ship."""
    folder = os.environ.get("TIGHTCUT_DATA")
    if not folder:
        pytest.skip("TIGHTCUT_DATA does not name a folder of published instances")
    return Path(folder)


@pytest.fixture
def cli(capfd, monkeypatch, tmp_path):
    """Run the command line in an empty folder; return its exit status, stdout and stderr."""
    monkeypatch.chdir(tmp_path)

    def run(*words):
        try:
            status = main(list(map(str, words)))
        except SystemExit as stop:
            status = stop.code
        return status, *capfd.readouterr()

    return run
