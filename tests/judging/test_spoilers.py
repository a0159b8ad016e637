"""No run and no hunt passes a solver that spoils a right answer, on any problem."""

import json
import random
from pathlib import Path

import pytest

import tightcut
from by_problem import oracle_for
from judging import spoilers
from judging.spoilers import SPOILERS
from support import IS_THOROUGH
from tightcut.testing import assert_solves

PROBLEMS = tightcut.list_problems()


def solvable_instance(problem):
    """Return a tiny instance with a solution to spoil, and sums that doubles can hold."""
    for seed in range(1000):
        instance = tightcut.load(oracle_for(problem).draw(random.Random(seed)))
        if max(map(abs, instance.amounts()), default=0) > 2**24:
            continue
        try:
            answer = tightcut.solve(instance)
        except tightcut.Unsupported:
            continue
        spoilt = spoilers.solution(instance.to_dict(exact=True))
        if "solution" in spoilt and answer.value != 0:
            return instance
    raise AssertionError(f"no {problem} instance has a solution to spoil")


def test_a_run_faults_every_spoilt_answer_and_no_other(cli):
    Path("all").mkdir()
    for problem in PROBLEMS:
        Path(f"all/{problem}.json").write_text(json.dumps(solvable_instance(problem).to_dict()))
    names = {f"{spoilers.__file__}:{name}": name for name in (*SPOILERS, "right")}
    chosen = [word for solver in names for word in ("--solver", solver)]
    assert cli("run", "all", *chosen, "--repeats", 3, "--out", "run")[0] == 1
    records = map(json.loads, Path("run/records.jsonl").read_text().splitlines())
    assert {(each["problem"], names[each["solver"]]): each["outcome"] for each in records} == {
        (problem, name): "verified" if name == "right" else "wrong"
        for problem in PROBLEMS
        for name in names.values()
    }


def hunts():
    """Each problem meets one spoiler in the usual run, and all of them in the thorough one."""
    ways = SPOILERS[:-1]  # a hunt asks once for each instance
    for index, problem in enumerate(PROBLEMS):
        for name in ways if IS_THOROUGH else [ways[index % len(ways)]]:
            yield problem, name


@pytest.mark.parametrize(("problem", "name"), list(hunts()))
def test_a_hunt_faults_every_spoiler(problem, name):
    with pytest.raises(AssertionError, match="wrong"):
        assert_solves(problem, getattr(spoilers, name))


def test_the_hunt_command_exits_with_a_fault(cli):
    solver = f"{spoilers.__file__}:rounding"
    assert cli("hunt", "--problem", "max-flow", "--solver", solver, "--cases", 20)[0] == 1
