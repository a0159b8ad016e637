"""Assignments beyond the reach of brute force. Work is counted, not timed."""

from statistics import mean

import pytest

import tightcut
from support import certifying, many, proved
from tightcut.generators.instances.assignment import FAMILIES
from tightcut.solvers.matchings.auction import solver as auction


@pytest.mark.parametrize("family", FAMILIES)
def test_both_solvers_prove_the_same_value(family):
    for seed in range(many(4, 80)):
        kinds = ("ties", "doubles", "log-uniform", "huge")
        weights = kinds[seed % 4] if FAMILIES[family].takes_weights else None
        instance = tightcut.generate("assignment", family, 40 + 3 * seed, seed, weights)
        assert len({proved(instance, solver).value for solver in certifying("assignment")}) == 1


def test_bottlenecks_give_both_outcomes_and_large_hall_sets():
    answers = [proved(tightcut.generate("assignment", "bottleneck", 60, k)) for k in range(12)]
    assert max(len(answer.certificate.get("hall_set", ())) for answer in answers) >= 10
    assert {answer.status for answer in answers} == {"optimal", "infeasible"}


@pytest.mark.parametrize("family", ["planted", "unbalanced", "bottleneck", "ladder"])
def test_compiled_kernels_give_the_interpreters_answer(family, monkeypatch):
    for seed in range(3):
        instance = tightcut.generate("assignment", family, 200, seed)
        monkeypatch.setenv("TIGHTCUT_KERNELS", "compiled")
        answer = proved(instance)
        monkeypatch.setenv("TIGHTCUT_KERNELS", "interpreted")
        assert tightcut.solve(instance) == answer


@pytest.mark.parametrize("weights", ["unit", "uniform", "log-uniform"])
@pytest.mark.parametrize("family", ["planted", "unbalanced", "chequerboard", "ladder", "path"])
def test_ten_times_the_size_takes_at_most_twenty_times_the_work(family, weights, monkeypatch):
    monkeypatch.setenv("TIGHTCUT_KERNELS", "compiled")

    def work_per_edge(n, seeds):
        instances = [tightcut.generate("assignment", family, n, s, weights) for s in range(seeds)]
        return mean(proved(each).counters["operations"] / each.graph.m for each in instances)

    assert work_per_edge(4096, seeds=many(3, 8)) < 2 * work_per_edge(400, seeds=8)


def test_an_auction_whose_prices_pass_their_ceiling_begins_again(monkeypatch):
    instance = tightcut.generate("assignment", "planted", 60)
    value = proved(instance).value
    ceilings, run = [], auction._Run

    def cramped(machine, task, extremes, ceiling):
        ceilings.append(ceiling)
        return run(machine, task, extremes, ceiling if len(ceilings) > 1 else 100)

    monkeypatch.setattr(auction, "_Run", cramped)
    assert proved(instance).value == value
    assert len(ceilings) == 2
    assert ceilings[1] > ceilings[0]
