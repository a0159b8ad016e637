"""Postman routes that others have published."""

import json
from fractions import Fraction

import pytest

import tightcut
from support import certifying, proved, thorough


@pytest.mark.parametrize("solver", certifying("postman"))
@pytest.mark.parametrize(
    ("file", "options", "length"),
    [
        ("edgelist_sleeping_giant.csv", {"where": "required=1"}, "33.25"),
        ("edgelist_sleeping_giant.csv", {"optional": "required=0"}, "32.12"),
        ("edgelist_sleeping_giant.csv", {}, "36.98"),
        ("edgelist_seven_bridges.csv", {}, "39"),
    ],
)
def test_trails(data, solver, file, options, length):
    instance = tightcut.load(data / "road_csv" / file, "postman", **options)
    assert proved(instance, solver).value == Fraction(length)


@pytest.mark.parametrize("solver", certifying("postman"))
def test_jgrapht_cases(data, solver):
    cases = json.loads((data / "peer_cases" / "jgrapht_chinese_postman.json").read_text())
    undirected = [case for case in cases if not case["directed"]]
    assert undirected
    for case in undirected:
        answer = proved({"problem": "postman", "edges": case["edges"]}, solver)
        assert answer.value == case["expected_postman_length"]


def test_jgrapht_one_way_cases(data):
    cases = json.loads((data / "peer_cases" / "jgrapht_chinese_postman.json").read_text())
    directed = [case for case in cases if case["directed"]]
    assert directed
    for case in directed:
        answer = proved({"problem": "postman", "arcs": case["edges"]})
        assert answer.value == case["expected_postman_length"]


@thorough
def test_the_postman_route_of_new_york(data):
    instance = tightcut.load(data / "pace_gr" / "NY.gr.xz", "postman")
    answer = tightcut.solve(instance)
    assert tightcut.check(instance, answer)
    assert (instance.graph.m, answer.value) == (365_050, 480_880)
