"""Who leads, and what a time is compared with."""

import pytest

from report.records import record
from tightcut._report.ranking import profile, rank
from tightcut._report.rendering import colour


def standings(*records):
    ranking = rank(records, limit=60)
    return ranking.leader.name, {each.name: each.relative for each in ranking.entrants}


def test_a_solver_that_takes_only_small_instances_is_compared_on_those():
    wide = [record("wide", size) for size in (1, 10, 100, 1000)]
    narrow = (
        record("narrow", 1, seconds=0.003),
        record("narrow", 10, outcome="unsupported", seconds=None),
    )
    assert standings(*wide, *narrow) == ("wide", {"wide": 1, "narrow": pytest.approx(3)})


def test_a_wrong_answer_keeps_its_time_and_does_not_lead():
    hasty = record("hasty", 8, outcome="wrong", seconds=0.002)
    assert standings(record("sound", 8), hasty) == (
        "sound",
        {"hasty": pytest.approx(0.25), "sound": 1},
    )


def test_a_time_out_counts_as_the_limit():
    slow = record("slow", 1000, outcome="timeout", seconds=None)
    assert standings(record("quick", 1000), slow)[1]["slow"] == pytest.approx(60)


def test_compiled_and_interpreted_times_are_kept_apart():
    records = [record("tuned", size, kernels="compiled") for size in (100, 200)]
    records += [record("tuned", 400, outcome="timeout"), record("tuned", 10, kernels="interpreted")]
    assert {each.name: len(each.times) for each in rank(records, 60).entrants} == {
        "tuned": 3,
        "tuned (interpreted)": 1,
    }


def test_a_profile_never_credits_a_failure():
    records = [record("a", 1000), record("a", 4000), record("b", 1000, seconds=2)]
    records.append(record("b", 4000, outcome="wrong", seconds=0.1))
    assert {line.label: line.points for line in profile(rank(records, 60).entrants).lines} == {
        "a": [(1, 1), (2.4, 1)],
        "b": [(1, 0), (2, 0.5), (2.4, 0.5)],
    }


def test_colours_do_not_repeat():
    assert len(set(map(colour, range(200)))) == 200
