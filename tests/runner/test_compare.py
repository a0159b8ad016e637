"""The gate, on records whose times are drawn and not measured."""

import json
import math
import random
from pathlib import Path
from statistics import geometric_mean

import pytest

from tightcut._compare.findings import Thresholds
from tightcut._compare.gate import compare
from tightcut._compare.pairing import Run

MACHINE = {"processor": "one kind", "cores": 2}


def record(instance="a", **fields):
    envelope = {"format": 1, "problem": "t-join", "family": "grid", "solver": "mine"}
    answer = {"outcome": "verified", "status": "optimal", "value": 7, "lp": "agrees"}
    return envelope | answer | {"instance": instance, "seconds": 0.1, "counters": {}} | fields


def failed(outcome, **fields):
    return record(outcome=outcome, status=None, value=None, seconds=None, lp="skipped", **fields)


@pytest.fixture
def gate(cli):
    def run(old, new, *options, machine=MACHINE):
        for name, records, made_on in (("old", old, MACHINE), ("new", new, machine)):
            Path(name).mkdir(exist_ok=True)
            Path(name, "records.jsonl").write_text("".join(json.dumps(r) + "\n" for r in records))
            Path(name, "run.json").write_text(
                json.dumps({"machine": made_on, "limits": {"seconds": 60}})
            )
        return cli("compare", "old", "new", *options)

    return run


ROUGH = {"outcome": "unchecked", "tolerance": 1e-9}


@pytest.mark.parametrize(
    ("old", "new", "status", "words"),
    [
        (record(), record(), 0, "no regression"),
        (record(), record(outcome="wrong", value=8), 1, "wrong, was verified"),
        (record(), failed("crash"), 1, "crash"),
        (record(), failed("timeout"), 1, "timeout"),
        (record(), failed("memory"), 1, "memory"),
        (failed("timeout"), failed("crash"), 1, "crash, was timeout"),
        (record(), record(value="15/2"), 1, "value 15/2, was optimal with value 7"),
        (record(value=2**64), record(value=2**64 + 1), 1, "the answer is"),
        (record(), record(status="infeasible", value=None), 1, "infeasible"),
        (record(), record(lp="disagrees"), 1, "LP"),
        (record(value=2**64, **ROUGH), record(value=2**64 + 4096, **ROUGH), 0, "no regression"),
        (record(outcome="wrong", value=8), record(), 0, "no regression"),
        (failed("crash"), failed("crash"), 0, "failing as before"),
        (record(), failed("unsupported"), 0, "now unsupported"),
        (record(seconds=55), failed("timeout"), 0, "over half the limit"),
        (record(counters={"flows": 100}), record(counters={"flows": 120}), 1, "100 to 120"),
        (record(counters={"flows": 100}), record(counters={"flows": 105}), 0, "no regression"),
        (
            record(counters={"flows": 100}),
            record(counters={"flows": 200}, unsteady_counters=["flows"]),
            0,
            "no regression",
        ),
        (record(), record(seconds=0.5), 0, "--repeats"),
        (record(), record(seconds=5), 1, "slower"),
        (record(times="junk", efforts=[None]), record(counters={"x": "y"}), 0, "no regression"),
    ],
)
def test_one_result(gate, old, new, status, words):
    found, out, err = gate([old], [new])
    assert found == status
    assert words in out + err


def test_results_without_a_counterpart(gate):
    status, _, err = gate([record(), record("b")], [record()])
    assert (status, "old run only" in err) == (0, True)
    assert gate([record()], [record(), failed("wrong", instance="b")])[0] == 1
    edited = gate([record(), record("b", digest="1")], [record(), record("b", digest="2", value=9)])
    assert (edited[0], "has changed" in edited[2]) == (0, True)
    renamed = [record(solver="yours", value=8)]
    assert gate([record()], renamed)[0] == 2
    assert gate([record()], renamed, "--pair", "mine", "yours")[0] == 1
    assert gate([], [record()])[0] == 2


def test_it_warns_when_machines_differ(gate):
    assert "machines differ" not in gate([record()], [record()])[2]
    status, _, err = gate([record()], [record()], machine={"processor": "another"})
    assert (status, "machines differ" in err) == (0, True)


def drawn(rng, factors, repeats, load=1):
    """Each time has noise of its own, and shares more with its instance and with its run."""
    records, drift = {}, rng.gauss(0, 0.1)
    for index, factor in enumerate(factors):
        typical = 0.05 * (1 + index) * factor * math.exp(drift + rng.gauss(0, 0.1))
        efforts = [typical * math.exp(rng.gauss(0, 0.1)) for _ in range(repeats)]
        times = [effort * load for effort in efforts]
        records["t-join", str(index), "mine"] = record(str(index), times=times, efforts=efforts)
    return Run(records, {})


def alarms(factors, repeats, load=1, threshold=1.5):
    rng, ones = random.Random(0), [1] * len(factors)
    runs = ((drawn(rng, ones, repeats), drawn(rng, factors, repeats, load)) for _ in range(200))
    thresholds = Thresholds(threshold, 1.01, 1.25)
    return sum(bool(compare(old, new, thresholds).regressions) for old, new in runs)


@pytest.mark.parametrize(("instances", "repeats"), [(1, 1), (1, 5), (3, 1), (12, 1), (12, 5)])
def test_noise_and_a_busy_machine_raise_no_alarm(instances, repeats):
    assert alarms([1] * instances, repeats) <= 1
    assert alarms([1] * instances, repeats, load=20) <= 1


def test_slowdowns_are_caught():
    assert alarms([3] * 8, repeats=1) >= 195
    assert alarms([4], repeats=5) >= 195
    assert alarms([1] * 11 + [6], repeats=5) >= 195
    assert alarms([3] * 8, repeats=1, threshold=5) == 0


@pytest.mark.parametrize("truth", [0.5, 1, 1.2, 2])
def test_the_ratio_is_unbiased_and_its_interval_holds_the_truth(truth):
    rng, thresholds = random.Random(1), Thresholds(1.5, 1.01, 1.25)
    runs = ((drawn(rng, [1] * 6, 5), drawn(rng, [truth] * 6, 2)) for _ in range(200))
    found = [compare(old, new, thresholds).to_dict() for old, new in runs]
    assert geometric_mean(each["ratio"] for each in found) == pytest.approx(truth, rel=0.03)
    assert sum(each["interval"][0] < truth < each["interval"][1] for each in found) >= 190
    assert truth != 2 or sum(each["verdict"] == "slower" for each in found) >= 180


def test_tiny_times_and_efforts_of_zero_bend_no_ratio(gate):
    old = [record(str(i), times=[1e-4] * 3, efforts=[5, 0, 5]) for i in range(6)]
    new = [record(str(i), times=[2e-4] * 3, efforts=[0, 10, 10]) for i in range(6)]
    status, out, _ = gate(old, new, "--json")
    assert (status, json.loads(out)["ratio"], json.loads(out)["verdict"]) == (1, 2, "slower")


def memory(added, peak):
    return record(added_megabytes=added, peak_megabytes=peak)


def count(*counts, by="valgrind", **fields):
    return record(instructions=min(counts), instruction_counts=counts, counted_by=by, **fields)


@pytest.mark.parametrize(
    ("old", "new", "status", "words"),
    [
        (record(), record(seconds=0.16), 0, "inconclusive"),
        (memory(40, 90), memory(60, 110), 1, "from 40 to 60 MB"),
        (memory(0.1, 50), memory(5, 55), 0, "no regression"),
        (memory(0, 110), memory(60, 110), 0, "no regression"),
        (record(), memory(60, 110), 0, "no regression"),
        (count(10**7, 10**7), count(10_200_000, 10_200_000), 1, "1.020× slower in instructions"),
        (count(10**7, 10**7), count(10_005_000, 10_005_000, seconds=0.3), 0, "same"),
        (count(10**7, 10**7), count(10**7, 10**7, seconds=50), 1, "500.00× slower"),
        (count(10**7, 11 * 10**6), count(10_500_000, 12 * 10**6), 0, "inconclusive"),
        (count(10**7, 10**7), count(2 * 10**7, 2 * 10**7, by="hardware"), 0, "the time"),
        (record(kernels="compiled"), record(kernels="interpreted", seconds=9), 0, "not timed"),
    ],
)
def test_one_cost(gate, old, new, status, words):
    found, out, err = gate([old], [new])
    assert (found, words in out + err) == (status, True), out + err


def test_markdown_defuses_a_solvers_words_and_out_keeps_the_json(gate):
    crash = failed("crash", instance="b", reason="<img src=x> [a](b) | @all")
    runs = [record(), record("b")], [record(), crash]
    status, out, _ = gate(*runs, "--markdown", "--out", "kept")
    assert (status, "| t-join | mine | 1.00× the time" in out) == (1, True)
    assert r"\<img src=x\> \[a\](b) \|" in out
    assert "@all" not in out
    assert json.loads(Path("kept/compare.json").read_text()) == json.loads(gate(*runs, "--json")[1])


def test_real_runs(cli, campaign):
    code = "def solve(i): time.sleep(float(Path('pause').read_text())); return right(i)"
    for name, pause in (("old", 0), ("same", 0), ("slow", 0.2)):
        Path("pause").write_text(str(pause))
        words = "--solver", "mine.py:solve", "--repeats", 3, "--out", name
        assert cli("run", campaign(code), *words)[0] == 0
    assert cli("compare", "old", "same")[0] == 0
    assert cli("compare", "slow", "old")[0] == 0
    status, out, _ = cli("compare", "old", "slow")
    assert (status, "slower" in out) == (1, True)
