"""Every solver and every LP of every problem, against brute force."""

import json
import random

import pytest

import tightcut
from by_problem import oracle_for
from support import many
from tightcut.certificates.lp._estimate import Skipped, estimate
from tightcut.problems.catalogue import kind_of

PROBLEMS = tightcut.list_problems()
OURS, PEERS = many(500, 2000), many(200, 2000)
"""How many instances each solver gets."""


def tiny_instances(problem, count):
    oracle = oracle_for(problem)
    for seed in range(count):
        instance = tightcut.load(oracle.draw(random.Random(seed)))
        yield instance, oracle.best(instance.to_dict(exact=True))


@pytest.mark.parametrize("problem", PROBLEMS)
def test_solvers_equal_brute_force(problem):
    solvers = tightcut.list_solvers(problem)
    answered = dict.fromkeys((solver.name for solver in solvers), 0)
    # Where an instance has either edges or arcs, a solver may take only one of the two.
    ways = 3 if len(kind_of(problem).declaration.graphs) > 1 else 2
    for seed, (instance, truth) in enumerate(tiny_instances(problem, OURS * ways // 2)):
        for solver in [s for s in solvers if s.certifying or seed < PEERS * ways // 2]:
            try:
                answer = tightcut.solve(instance, solver.name)
            except tightcut.Unsupported:
                assert solver is not solvers[0], f"the default refused {instance.to_dict()}"
                continue
            answered[solver.name] += 1
            sent = json.loads(json.dumps(answer.to_dict()))
            verdict = tightcut.check(instance, sent)
            wanted = ("verified",) if solver.certifying else ("verified", "unproved")
            assert verdict.kind in wanted, (solver.name, verdict.reason, instance.to_dict())
            assert (answer.status, answer.value) == truth, (solver.name, instance.to_dict())
    assert all(2 * answered[s.name] >= (OURS if s.certifying else PEERS) for s in solvers), answered


@pytest.mark.parametrize("problem", PROBLEMS)
def test_lp_equals_brute_force_and_refuses_a_near_miss(problem):
    judged = 0
    for instance, (status, value) in tiny_instances(problem, 200):
        try:
            found = estimate(instance)
        except Skipped:
            continue
        judged += 1
        assert found.agrees(status, value), (found, status, value, instance.to_dict())
        miss = ("other", None) if value is None else (status, value + found.unit)
        assert found.is_relaxation or not found.agrees(*miss)
    assert judged >= 100


@pytest.mark.parametrize("problem", PROBLEMS)
def test_instances_survive_json_and_answers_can_be_described(problem):
    for seed in range(60):
        instance = tightcut.load(oracle_for(problem).draw(random.Random(seed)))
        assert tightcut.load(json.loads(json.dumps(instance.to_dict()))) == instance
        assert all(line.isprintable() for line in instance.describe(tightcut.solve(instance)))
