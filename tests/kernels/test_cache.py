"""Compiled kernels are kept on disk, and nothing that happens to the disk stops a solve."""

import errno
import logging
import os
import subprocess
import sys
from pathlib import Path

import pytest

from tightcut.solvers import compiler
from tightcut.solvers.kernels import cache
from tightcut.solvers.machine import compiled_machine, kernel


@kernel
def _first_and_last(values):
    return values[0] + values[len(values) - 1]


@pytest.fixture
def compiles(tmp_path, monkeypatch, caplog):
    """Run the kernel as a new process would, and return whether it had to be compiled."""
    monkeypatch.setenv("TIGHTCUT_CACHE", str(tmp_path))
    monkeypatch.setattr(cache, "failures", [])
    monkeypatch.setattr(compiler, "_compiled", compiler._compiled.__wrapped__)

    def run():
        caplog.clear()
        machine = compiled_machine()
        with caplog.at_level(logging.WARNING):
            assert machine.run(_first_and_last, machine.array([2, 9, 3])) == 5
        return "compiling" in caplog.text

    return run


def files_in(folder):
    return sorted(path for path in folder.rglob("*") if path.is_file())


def refuse_writes(monkeypatch, number):
    """Permissions would not stop root, who runs many a CI job."""

    def write_half(path, data):
        if number == errno.ENOSPC:
            with path.open("wb") as file:
                file.write(data[: len(data) // 2])
        raise OSError(number, errno.errorcode[number])

    monkeypatch.setattr(Path, "write_bytes", write_half)


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: data[: len(data) // 2],
        lambda data: data[:999] + bytes([data[999] ^ 1]) + data[1000:],
    ],
    ids=["emptied", "cut-short", "one-bit"],
)
def test_a_damaged_cache_heals(compiles, tmp_path, damage):
    assert [compiles(), compiles()] == [True, False]
    [file] = files_in(tmp_path)
    file.write_bytes(damage(file.read_bytes()))
    assert [compiles(), compiles()] == [True, False]


def test_a_full_disk_leaves_the_kernel_in_memory(compiles, tmp_path, monkeypatch, caplog):
    refuse_writes(monkeypatch, errno.ENOSPC)
    assert compiles()
    assert "cannot keep compiled kernels" in caplog.text
    assert files_in(tmp_path) == []


def test_a_filled_read_only_cache_is_used(compiles, monkeypatch, caplog):
    compiles()
    refuse_writes(monkeypatch, errno.EROFS)
    assert not compiles()
    assert caplog.text == ""


def test_nothing_is_written_beside_the_source_for_want_of_a_folder(compiles, tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("TIGHTCUT_CACHE", str(tmp_path / "file"))
    assert compiles()
    assert not [*Path(__file__).parent.rglob("*_first_and_last*")]


def test_tightcut_compile_leaves_nothing_to_compile(tmp_path):
    def run(*words):
        environment = os.environ | {"TIGHTCUT_CACHE": str(tmp_path), "TIGHTCUT_KERNELS": "compiled"}
        command = [sys.executable, "-m", "tightcut", *words]
        return subprocess.run(command, env=environment, capture_output=True, text=True, check=True)

    assert "ready for 64 bits" in run("compile", "spanning-tree", "--bits", "64").stdout
    filled = files_in(tmp_path / "kernels")
    (tmp_path / "path.json").write_text('{"problem": "spanning-tree", "edges": [[0, 1, 5]]}')
    assert "compiling" not in run("solve", str(tmp_path / "path.json")).stderr
    assert files_in(tmp_path / "kernels") == filled != []


def test_tightcut_compile_says_that_it_cannot_write(cli, compiles, monkeypatch):
    refuse_writes(monkeypatch, errno.ENOSPC)
    compiles()
    status, _, error = cli("compile", "clutter-packing")
    assert status == 2
    assert "cannot write to" in error
