"""Racing libraries: patterns for solvers, and the `libraries` campaign."""

from dataclasses import replace

import pytest

import tightcut
from tightcut._campaigns.planning import assign_solvers
from tightcut._campaigns.reading import read_campaign
from tightcut._lookup import find_solver, library_solvers
from tightcut._outside.solver import LibrarySolver
from tightcut.solvers.ranges import first_excess


def test_a_pattern_stands_for_the_solvers_that_match():
    cases = read_campaign("quick", ["max-flow"])
    chosen = assign_solvers(cases, ["scipy.*-dinic", "tun*"])[0].solvers
    assert chosen[0] == "tuned"
    assert "scipy.maximum_flow-dinic" in chosen
    assert not any("edmonds" in name for name in chosen)
    with pytest.raises(tightcut.InputError, match="no installed solver matches 'scypi"):
        assign_solvers(cases, ["scypi.*"])


def test_the_league_has_each_library_and_poses_it_only_what_it_takes(monkeypatch):
    monkeypatch.setattr(LibrarySolver, "installed", True)
    cases = {case.source.problem: case for case in read_campaign("libraries")}
    assert set(cases) == set(filter(library_solvers, tightcut.list_problems()))
    for problem, case in cases.items():
        assert (round(case.source.size, -3), case.drops_after_timeout) == (100_000, True)
        instance = replace(case.source, size=100).build()
        for name in case.solvers[1:]:
            assert first_excess(find_solver(problem, name).call.declaration, instance) is None, name


def test_the_league_leaves_out_what_is_not_installed(monkeypatch):
    monkeypatch.setattr(LibrarySolver, "installed", False)
    assert {case.solvers for case in read_campaign("libraries")} == {("tuned",)}
