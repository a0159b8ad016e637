"""What the types do for every problem, with no knowledge of any."""

import random
import subprocess
import sys
from contextlib import suppress

import pytest

import tightcut
from by_problem import oracle_for
from tightcut._hunt.edits import Draft
from tightcut._outside.plain import read_plain
from tightcut.generators.rng import Rng
from tightcut.problems.catalogue import kind_of
from tightcut.problems.field_types.base import Change, Sampler

each_problem = pytest.mark.parametrize("problem", tightcut.list_problems())


def tiny(problem):
    return [tightcut.load(oracle_for(problem).draw(random.Random(seed))) for seed in range(25)]


@each_problem
def test_relabelling_changes_no_answer(problem):
    for instance in tiny(problem):
        renamed = Draft.of(instance).changed(Change(lambda label: f"x{label}")).instance()
        answers = map(tightcut.solve, (instance, renamed))
        assert len({(answer.status, answer.value) for answer in answers}) == 1


@each_problem
def test_an_edit_meets_every_amount_and_nothing_else(problem):
    for instance in tiny(problem):
        assert set(Draft.of(instance).numbers()) | {0} == set(instance.amounts()) | {0}


@each_problem
def test_a_checked_solution_is_adopted_as_it_is(problem):
    for instance in tiny(problem):
        if solution := tightcut.solve(instance).to_dict()["solution"]:
            assert instance.adopt(solution) == solution


@each_problem
def test_sampled_fields_are_often_valid(problem):
    kind, rng, valid = kind_of(problem), Rng(0), 0
    for _ in range(200):
        pairs = [(rng.below(4), rng.below(4)) for _ in range(rng.below(5))]
        wanted = [name for name in kind.declaration.optional if rng.chance(0.3)]
        fields = kind.declaration.sample(Sampler(rng, 4, pairs, lambda _: rng.below(3)), wanted)
        with suppress(tightcut.InputError):
            valid += bool(kind.read(fields))
    assert valid >= 20


def test_deleting_an_edge_moves_the_positions_that_name_others():
    rows = [["a", "b", 1], ["b", "c", 2], ["c", "a", 3]]
    draft = Draft.of(tightcut.load({"edges": rows, "optional": [0, 2]}, "postman"))
    assert draft.without_positions("edges", [0]).data["optional"] == [1]
    assert draft.without_vertices(["c"]).data["optional"] == [0]
    clutter = Draft.of(
        tightcut.load({"weights": [7, 8, 9], "members": [[0, 2]]}, "clutter-packing")
    )
    assert clutter.without_positions("weights", [0]).data == {"weights": [8, 9], "members": [[1]]}


def test_other_terminals_keep_the_very_graph():
    instance = tightcut.generate("t-join", "grid", 9)
    other = instance.with_fields({"terminals": [0, 1]})
    assert other.graph is instance.graph
    assert other.terminals == (0, 1)


def test_a_line_of_a_solution_is_never_taken_for_a_print():
    flow = tightcut.load({"arcs": [[0, 1, 1], [0, 1, 0]], "source": 0, "sink": 1}, "max-flow")
    assert read_plain("value 1\nflow 99 -5", flow) == (
        {"value": 1, "solution": {"flow": [99, -5]}},
        [],
    )
    with pytest.raises(tightcut.InputError, match="has lines 'edges', not 'flow'"):
        read_plain("value 1\nflow 99 -5", tightcut.generate("t-join", "grid", 4))
    assert "'flwo' were taken for prints" in read_plain("value 1\nflwo 99 -5", flow)[0]["note"]


@pytest.mark.parametrize(
    ("tried", "meant"),
    [
        ("maxflow", "max-flow"),
        ("mst", "spanning-tree"),
        ("global-min-cut", "min-cut"),
        ("negative-cycle", "negative-circuit"),
        ("Gomory_Hu", "cut-tree"),
    ],
)
def test_a_near_miss_suggests_the_problem(tried, meant):
    with pytest.raises(tightcut.InputError, match=f"did you mean '{meant}'"):
        tightcut.list_solvers(tried)


def test_checking_loads_neither_shrinking_nor_drawing():
    script = """
import sys, tightcut
instance = {"problem": "t-join", "edges": [[0, 1, 1]], "terminals": []}
assert tightcut.check(instance, {"status": "optimal", "value": 0}).kind == "unproved"
print([m for m in sys.modules if m.startswith(("tightcut._hunt", "tightcut._report"))])
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "[]\n"
