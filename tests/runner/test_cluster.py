"""Runs on a real Dask cluster, all of it on the loopback interface."""

import contextlib
import json
import logging
import shutil
import socket
import sys
from pathlib import Path

import psutil
import pytest

from support import thorough
from tightcut._runner.cluster import _Flight

distributed = pytest.importorskip("distributed")

GATED = """
def solve(instance):
    size = len(instance["vertices"])
    if size == 3: os.abort()
    if size == 6 and not Path("victim").exists():
        Path("victim.partial").write_text(f"{os.getppid()} {os.getpid()}")
        Path("victim.partial").rename("victim")
        time.sleep(600)
    return right(instance)
"""


def local_cluster(workers):
    return distributed.LocalCluster(
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        n_workers=workers,
        threads_per_worker=1,
        silence_logs=logging.CRITICAL,
    )


@pytest.fixture(scope="module")
def cluster():
    with local_cluster(2) as running:
        yield running


def essentials(records):
    timed = ("seconds", "times", "efforts", "megabytes")
    kept = ({name: None if name.endswith(timed) else r[name] for name in r} for r in records)
    return sorted(kept, key=lambda record: (record["instance"], record["solver"]))


def test_a_worker_killed_in_mid_run_costs_no_record(
    cli, campaign, cluster, records, start, wait_until, is_gone
):
    words = campaign(GATED, cases=10), "--solver", "mine.py:solve", "--solver", "karzanov"
    address = cluster.scheduler_address
    runner = start(
        "tightcut", "run", *words, "--timeout", 600, "--scheduler", address, "--out", "out"
    )
    wait_until(Path("victim").exists)
    worker, solver = map(int, Path("victim").read_text().split())
    assert worker in [nanny.pid for nanny in cluster.workers.values()]
    psutil.Process(worker).kill()
    assert runner.wait(600) == 1
    wait_until(lambda: is_gone(solver))
    assert cli("run", *words, "--out", "local")[0] == 1
    assert essentials(records()) == essentials(records("local"))
    assert [record["outcome"] for record in records()].count("crash") == 1


def test_limits_and_resume_hold_on_a_cluster(cli, campaign, cluster, records):
    words = "--solver", "mine.py:solve", "--scheduler", cluster.scheduler_address, "--out", "out"
    code = "def solve(i): time.sleep(600 * (len(i['edges']) == 2)); return right(i)"
    assert cli("run", campaign(code), *words, "--timeout", 2)[0] == 0
    first = records()
    assert sorted(record["outcome"] for record in first) == ["timeout", "verified", "verified"]
    assert cli("run", campaign("def solve(i): return 0", cases=5), *words, "--resume")[0] == 1
    assert records()[:3] == first
    assert [record["outcome"] for record in records()[3:]] == ["wrong"] * 2
    assert json.loads(Path("out/run.json").read_text())["workers"]


def test_an_own_problem_runs_on_a_cluster(cli, cluster, records):
    shutil.copy(Path(__file__).parents[2] / "examples" / "own_problem.py", "own.py")
    words = "--problem", "own.py:PROBLEM", "--solver", "own.py:greedy", "--out", "out"
    assert cli("run", *words, "--scheduler", cluster.scheduler_address)[0] == 1
    assert {record["outcome"] for record in records()} == {"verified", "wrong"}
    assert {record["rests_on"] for record in records()} == {"reference"}


def test_a_conjecture_sweep_runs_on_a_cluster(cli, cluster):
    Path("graphs.g6").write_text("IheA@GUAo\nC~\n")
    words = "conjecture", "berge-fulkerson", "graphs.g6", "--out"
    local = cli(*words, "local")[1].replace("local", "out")
    status, out, _ = cli(*words, "out", "--scheduler", cluster.scheduler_address)
    # Findings are printed as they arrive.
    assert (status, sorted(out.splitlines())) == (0, sorted(local.splitlines()))


@thorough
def test_a_run_waits_for_a_dask_worker_and_stops_if_the_scheduler_goes(
    campaign, records, start, wait_until
):
    code = "def solve(i): time.sleep(600 * (len(i['edges']) == 3)); return right(i)"
    with local_cluster(0) as empty:
        address = empty.scheduler_address
        words = "--solver", "mine.py:solve", "--timeout", 600, "--scheduler", address
        runner = start("tightcut", "run", campaign(code), *words, "--out", "out")
        wait_until(Path("out/run.json").exists)
        local = "--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"
        worker = start("dask", "worker", address, "--nthreads", 3, *local)
        wait_until(lambda: len(records()) == 2)
        family = worker.children(recursive=True)
    assert runner.wait(600) == 2
    assert [record["outcome"] for record in records()] == ["verified"] * 2
    for process in psutil.wait_procs([worker, *family], timeout=0)[1]:
        with contextlib.suppress(psutil.NoSuchProcess):
            process.kill()


def test_no_scheduler_and_no_dask_are_one_line(cli, campaign, monkeypatch):
    monkeypatch.setattr("tightcut._runner.cluster._CONNECT_SECONDS", 0.5)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        status, _, err = cli("run", campaign(), "--scheduler", address)
        assert (status, err.count("\n"), "no Dask scheduler" in err) == (2, 1, True)
        monkeypatch.setitem(sys.modules, "distributed", None)
        assert "`dask` extra" in cli("run", "small.toml", "--scheduler", address)[2]
    assert not Path("tightcut-runs").exists()


@pytest.mark.parametrize(
    ("stranger", "source", "words"),
    [
        ("worker", "__version__ = '0.0.1'", "has tightcut 0.0.1"),
        pytest.param("scheduler", "raise ImportError", "scheduler has no tightcut", marks=thorough),
    ],
)
def test_a_cluster_without_this_version_is_refused(
    cli, campaign, start, wait_until, monkeypatch, stranger, source, words
):
    Path("other").mkdir()
    Path("other/tightcut.py").write_text(source)
    local = "--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"

    def start_dask(role, *options):
        with monkeypatch.context() as patch:
            if role == stranger:
                patch.setenv("PYTHONPATH", str(Path("other").resolve()))
            start("dask", role, "--scheduler-file", "cluster.json", *local, *options)

    start_dask("scheduler", "--port", 0)
    wait_until(lambda: Path("cluster.json").exists() and Path("cluster.json").read_text())
    real_submit, joining = _Flight.submit, [stranger]

    def submit(*arguments):
        real_submit(*arguments)
        if joining:  # only now, so that a task is waiting for it
            start_dask(joining.pop(), "--no-nanny", "--nthreads", 1)

    monkeypatch.setattr(_Flight, "submit", submit)
    address = json.loads(Path("cluster.json").read_text())["address"]
    status, _, err = cli("run", campaign(), "--solver", "karzanov", "--scheduler", address)
    assert (status, words in err) == (2, True)
