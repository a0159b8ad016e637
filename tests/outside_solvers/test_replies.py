"""What a function may return, and what is made of it."""

from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

import tightcut
from support import edges
from tightcut._judging import assess_here
from tightcut._lookup import find_solver
from tightcut.generators.family import families_of
from tightcut.testing import declare


def t_join(text, terminals="ab"):
    return tightcut.load({"edges": edges(text), "terminals": list(terminals)}, "t-join")


def outcome(instance, reply, **declared):
    answer = tightcut.solve(instance, declare(**declared)(lambda _: reply))
    return assess_here(instance, answer).outcome


def joined(value, *chosen):
    return {"value": value, "solution": {"edges": chosen}}


TRIANGLE = t_join("a-c:3 c-b:4 a-b:9")
PROVED = tightcut.solve(TRIANGLE)


@pytest.mark.parametrize(
    "reply",
    [
        *(7, 7.0, Fraction(7), Decimal(7), "14/2", np.int32(7), np.float32(7), np.array(7)),
        *({"value": 7}, joined(7, 1, 0), PROVED, PROVED.to_dict()),
        {"value": 7, "solution": {"edges": np.arange(2)}},
        {"value": 7, "solution": {"edges": {0, 1}}, "note": "as a set"},
    ],
    ids=repr,
)
def test_right_replies(reply):
    assert outcome(TRIANGLE, reply) == "verified"


def endless():
    nest = []
    nest.append(nest)
    return nest


@pytest.mark.parametrize(
    "reply",
    [
        *(9, None, True, "seven", [7], {}, object, float("nan"), float("inf"), 7 + 0j, b"7"),
        pytest.param(10**5000, id="vast"),
        *(joined(9, 2), joined(7, 2), joined(7, 0, 0), joined(7, 0, 1.5), joined(None, 0, 1)),
        {"value": 7, "edges": [2]},
        {"value": 7, "solution": {}},
        {"value": 7, "solution": endless()},
        {"value": 7, "status": ["optimal"]},
        {"value": 7, "status": "feasible"},
        {"value": 7, "problem": "postman"},
        {"value": 7, "seconds": -1},
        {"value": 7, "certificate": PROVED.certificate | {"denominator": 1000}},
    ],
    ids=repr,
)
def test_wrong_and_malformed_replies(reply):
    assert outcome(TRIANGLE, reply) == "wrong"


def test_problems_without_a_value_take_true_and_false():
    circuit = tightcut.load({"edges": [["a", "b", 1], ["a", "b", -2]]}, "negative-circuit")
    replies = True, np.True_, {"solution": {"edges": [0, 1]}}, False, None, -1
    assert [outcome(circuit, reply) for reply in replies] == ["verified"] * 3 + ["wrong"] * 3
    assert outcome(t_join("a-c b-d"), None) == "verified"


@pytest.mark.parametrize(
    ("text", "reply", "expected"),
    [
        ("a-c:0.1 c-b:0.2", 0.1 + 0.2, "verified"),
        ("a-c:1/3 c-b:1/7", 1 / 3 + 1 / 7, "verified"),
        ("a-c:0.1 c-b:0.2", 0.300001, "wrong"),
        # An exact number gets no tolerance.
        ("a-c:0.1 c-b:0.2", Fraction(0.1 + 0.2), "wrong"),
        ("a-c:0.1 c-b:0.2", Decimal("0.30000000000000004"), "wrong"),
        (f"a-b:{2**64}", 2**64 + 1, "wrong"),
        # Within the tolerance, but the length of another join, which a double can tell apart.
        (f"a-b:{10**12} a-b:{10**12 + 1}", 1e12 + 1, "wrong"),
        (f"a-b:{10**12} a-b:{10**12 + 1}", joined(1e12, 1), "wrong"),
        (f"a-b:{10**12} a-b:{10**12 + 1}", joined(1e12 + 1, 0), "wrong"),
        (f"a-b:{10**9}.1 a-b:{10**9}.2", 1e9 + 0.2, "wrong"),
        # One huge edge does not widen the tolerance.
        (f"a-b:2 a-b:{10**18}", 2.1, "wrong"),
        # Past 2^53 a float counts only if it is the very value, or comes with a best solution.
        (f"a-b:{2**64}", 2.0**64, "verified"),
        (f"a-b:{2**53 + 1}", 2.0**53, "unchecked"),
        (f"a-b:{2**53 + 1}", 2.0**54, "wrong"),
        (f"a-b:{2**64 + 1} a-b:{2**64 + 2}", joined(2.0**64, 0), "verified"),
        (f"a-b:{2**64 + 1} a-b:{2**64 + 2}", joined(2.0**64, 1), "wrong"),
        (f"a-b:{2**64 - 1} a-b:{2**64}", joined(2.0**64, 1), "wrong"),
        (f"a-b:{2**64 + 1}", {"value": 2.0**64, "certificate": {"junk": 1}}, "wrong"),
        # Lengths that were doubles to begin with.
        (f"a-c:{2**0.5} c-b:{3**0.5}", 2**0.5 + 3**0.5, "verified"),
        (f"a-c:{2**0.5} c-b:{3**0.5}", 2**0.5 + 3**0.5 + 1e-11, "unchecked"),
        (f"a-c:{2**0.5} c-b:{3**0.5}", 2**0.5 + 3**0.5 + 1e-7, "wrong"),
    ],
    ids=repr,
)
def test_floats(text, reply, expected):
    assert outcome(t_join(text), reply) == expected


def test_the_tolerance_can_be_declared():
    third = t_join("a-b:1/3")
    assert outcome(third, 0.333333) == "wrong"
    assert outcome(third, 0.333333, tolerance=1e-5) == "verified"
    assert outcome(third, 1 / 3, tolerance=0) == "wrong"
    assert outcome(t_join(f"a-b:{2**53 + 1}"), 2.0**53, tolerance=0) == "wrong"
    assert outcome(t_join("a-b:5000 a-b:5001"), 5001.0, tolerance=1e-3) == "wrong"
    with pytest.raises(tightcut.InputError, match="tolerance"):
        declare(tolerance=0.5)


@pytest.mark.parametrize(
    ("text", "links", "expected"),
    [
        ("a-b:0.1 a-b:0.2 b-c:0.7", [("a", "b", 0.1 + 0.2), ("b", "c", 0.7)], "verified"),
        ("a-b:0.1 a-b:0.2 b-c:0.7", [("a", "c", 0.1 + 0.2), ("b", "c", 0.7)], "wrong"),
        ("a-b:0.1 a-b:0.2 b-c:0.7", [("a", "b", 0.7), ("b", "c", 0.1 + 0.2)], "wrong"),
        (f"a-b:{2**53 + 1}", [("a", "b", 2.0**53)], "unchecked"),
        (f"a-b:{2**53 + 1}", [("a", "b", 2.0**52)], "wrong"),
    ],
)
def test_floats_inside_a_solution(text, links, expected):
    reply = {"value": sum(link[2] for link in links), "solution": {"tree": links}}
    assert outcome(tightcut.load({"edges": edges(text)}, "cut-tree"), reply) == expected


def test_an_answer_that_nothing_proves_is_unchecked():
    ring = [[v, (v + 1) % 6, 2] for v in range(6)]
    triangles = [[0, 2], [2, 4], [0, 4], [1, 3], [3, 5], [1, 5]]
    fields = {"edges": ring, "terminals": list(range(6)), "demand_edges": triangles}
    instance = tightcut.load(fields, "multiflow")
    with pytest.raises(tightcut.Unsupported):
        tightcut.solve(instance)
    assert outcome(instance, 6) == "unchecked"
    assert outcome(instance, {"value": 6, "solution": {"paths": []}}) == "wrong"


@pytest.mark.parametrize(
    ("declared", "inside", "outside"),
    [
        ({"integers": True}, [[0, 1, -3]], [[0, 1, 0.5]]),
        ({"decimals": True}, [[0, 1, "1/40"]], [[0, 1, "1/3"]]),
        ({"nonnegative": True}, [[0, 1, 0]], [[0, 1, -1]]),
        ({"positive": True}, [[0, 1, 0.1]], [[0, 1, 0]]),
        ({"largest": 9}, [[10, 11, 9]], [[0, 1, -10]]),
        ({"simple": True}, [[0, 1, 1], [1, 2, 1]], [[0, 1, 1], [1, 0, 1]]),
        ({"simple": True}, [], [[0, 0, 1]]),
        ({"connected": True}, [[0, 1, 1]], [[0, 1, 1], [2, 3, 1]]),
    ],
)
def test_a_solver_is_spared_what_is_outside_its_range(declared, inside, outside):
    calls = []
    solver = declare(**declared)(lambda instance: calls.append(instance))
    tightcut.solve({"problem": "perfect-matching", "edges": inside}, solver)
    with pytest.raises(tightcut.Unsupported, match="declared"):
        tightcut.solve({"problem": "perfect-matching", "edges": outside}, solver)
    assert len(calls) == 1


def test_a_range_covers_problems_optional_fields_and_numbers_outside_the_graph():
    clutter = {"problem": "clutter-packing", "weights": [1, 1, 1], "members": [[0, 2]]}
    demands = {"problem": "planar-multiflow", "edges": [[0, 1, 1]], "demands": [[0, 1, 2]]}
    solver = declare(largest=1, positive=True, without="integral")(lambda _: 1)
    assert tightcut.solve(clutter, solver).value == 1
    for instance in (clutter | {"integral": True}, demands):
        with pytest.raises(tightcut.Unsupported):
            tightcut.solve(instance, solver)
    with pytest.raises(tightcut.Unsupported, match="only postman"):
        tightcut.solve(clutter, declare("postman")(lambda _: 1))


@pytest.mark.parametrize("problem", tightcut.list_problems())
def test_a_solver_that_wrecks_its_dict_harms_nothing(problem):
    def wreck(node):
        if isinstance(node, dict | list):
            for child in list(node.values() if isinstance(node, dict) else node):
                wreck(child)
            node.clear()

    def solver(given):
        seen.append(repr(given))
        wreck(given)

    family = next(iter(families_of(problem)))
    instance, seen = tightcut.generate(problem, family, 8), []
    solve = find_solver(problem, solver).prepare(instance)
    solve()
    solve()
    assert seen == [repr(tightcut.generate(problem, family, 8).to_dict(exact=True))] * 2


def test_only_sound_counters_are_kept():
    counters = {"steps": np.int64(3), "whole": 2.0, "half": 0.5, "flag": True, "less": -1}
    counters |= {"vast": 2**63, "text": "7", "list": [1], 5: 1, "two\nlines": 1, "x" * 99: 1}
    answer = tightcut.solve(TRIANGLE, lambda _: {"value": 7, "counters": counters})
    assert answer.counters == {"steps": 3, "whole": 2}
    assert "left out" in answer.note
    assert tightcut.solve(TRIANGLE, lambda _: {"value": 7, "counters": [1]}).counters == {}
