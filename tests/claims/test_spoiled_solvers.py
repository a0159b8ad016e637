"""Every claim can fail: a worse solver contradicts it, or else it says that it cannot tell."""

from dataclasses import replace

import pytest

import tightcut
from claims import spoilers
from tightcut._claims.claim import CountedBound
from tightcut._claims.running import checked_run
from tightcut._claims.testing import papers_claims, put_to_test

CLAIMS = {claim.id: claim for claim in papers_claims()}
COUNTED = [c for c in CLAIMS.values() if isinstance(c, CountedBound) and not c.misprinted]

ENDINGS = {
    spoilers.timid_steps: (
        *("barahona-iterations", "barahona-flows", "-member-calls", "-calls-corrected"),
        *("-cover-calls", "-dicut-calls", "-saturating-corrected"),
    ),
    spoilers.every_flow_twice: ("-flow", "-flows"),
    spoilers.flows_in_a_subdivision: ("-vertices", "-edges", "-auxiliary-nodes"),
    spoilers.depth_first_flows: ("-scaled-capacities",),
    spoilers.forgetting_tight_cuts: ("-splittings",),
    spoilers.paths_in_portions: ("-paths",),
    spoilers.storing_a_cut_at_every_step: ("barahona-family", "dijoins-family", "-uncrossing"),
    spoilers.bisection: ("-newton-steps", "-newton-ladder"),
    spoilers.every_matching_twice: ("-step-1-matchings", "-step-1-nodes"),
    spoilers.joins_with_circuits: ("-join-size",),
    spoilers.no_uncrossing: ("-cross-free",),
    spoilers.second_stage_twice: ("-iterations",),
    spoilers.unit_dual_steps: ("karzanov-steps",),
    spoilers.keeping_destroyed_sets: ("karzanov-family",),
    spoilers.lifting_by_units: ("karzanov-cuts",),
    spoilers.cuts_in_thirds: ("karzanov-half-integral", "karzanov-integral", "circuit-integral"),
    spoilers.in_thirds: ("-integral", "-support"),
    spoilers.dijoins_with_every_arc: ("dijoins-size",),
}
"""A claim gets the first spoiler that lists the end of its id."""

LOLLIPOP = [["a", "b", 1], ["b", "c", 5], ["c", "d", 5], ["d", "b", 5]]
ROOM_TO_SPARE = {
    "barahona-join-size": {"problem": "t-join-packing", "edges": LOLLIPOP, "terminals": ["a", "b"]},
    "matsuoka-dijoins-size": {"problem": "dijoin-packing", "arcs": [*LOLLIPOP[:2], LOLLIPOP[1]]},
}
"""In the claims' own instances nearly every edge is tight, so no member could be padded."""


def outcome(claim, folder):
    return put_to_test(claim, is_full=False, witnesses=folder)


@pytest.mark.parametrize("claim", COUNTED, ids=lambda claim: claim.id)
def test_a_spoiled_solver_breaks_each_counted_bound(claim, monkeypatch, tmp_path):
    spoil = next(spoiler for spoiler, ends in ENDINGS.items() if claim.id.endswith(ends))
    fields = ROOM_TO_SPARE.get(claim.id)
    instances = [tightcut.load(fields)] if fields else claim.instances(False)
    with monkeypatch.context() as patch:
        change = spoil(patch) or (lambda answer: answer)

        def spoiled(instance):
            return change(checked_run(claim.solver, instance).answer)

        for instance in instances:
            narrowed = replace(claim, instances=lambda _, only=instance: [only])
            result = outcome(replace(narrowed, solver=spoiled), tmp_path)
            if result.verdict == "contradicted":
                break
    assert (result.verdict, result.is_surprise) == ("contradicted", True)
    assert outcome(narrowed, tmp_path).verdict == "holds"


@pytest.mark.parametrize(
    ("name", "worse"),
    [
        ("karzanov-fast-growth-in-p", "karzanov"),
        ("grotschel-holland-growth-in-n", "padberg-rao"),
        ("grotschel-holland-growth-in-m", "padberg-rao"),
    ],
)
def test_the_algorithm_that_a_paper_improves_on_contradicts_it(name, worse, tmp_path):
    swapped = replace(CLAIMS[name], solver=worse, control=None)
    assert outcome(swapped, tmp_path).verdict == "contradicted"


@pytest.mark.parametrize(
    "name", [name for name in CLAIMS if name.endswith(("in-capacities", "in-bits"))]
)
def test_depth_first_flows_depend_on_the_capacities(name, monkeypatch, tmp_path):
    spoilers.depth_first_flows(monkeypatch)
    assert outcome(CLAIMS[name], tmp_path).verdict == "contradicted"


def test_a_control_that_passes_leaves_the_claim_open(tmp_path):
    claim = replace(CLAIMS["t-cut-growth-of-flows"], values=(6, 10, 16, 24), seeds=1)
    result = outcome(claim, tmp_path)
    assert (result.verdict, result.control["verdict"]) == ("consistent", "contradicted")

    result = outcome(replace(claim, control=replace(claim.control, solver=claim.solver)), tmp_path)
    assert (result.verdict, result.control["verdict"]) == ("inconclusive", "consistent")
    assert "cannot tell them apart" in result.evidence
