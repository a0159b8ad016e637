"""Last-digit noise is no fault, and it excuses nothing else."""

import random
from fractions import Fraction
from itertools import count

import networkx as nx
import pytest

import tightcut
from judging.in_doubles import judged, noisy, right_reply, with_amounts
from support import edges, many
from tightcut._judging import prove_here
from tightcut._judging.causes import cause_of, is_near_miss, without_rounding
from tightcut.generators.family import families_of


def instances(problem, *regimes):
    families = list(families_of(problem))
    for regime in regimes:
        for seed in range(many(1, 10)):
            family = random.Random(f"{seed} {regime}").choice(families)
            try:
                instance = tightcut.generate(problem, family, 8, seed, regime)
                yield instance, right_reply(instance)
            except (tightcut.InputError, tightcut.Unsupported):
                continue


@pytest.mark.parametrize("problem", tightcut.list_problems())
def test_noise_in_the_last_digit_is_no_fault(problem):
    outcomes = set()
    for instance, reply in instances(problem, "decimals", "fractions", "spread-doubles", "2^53"):
        rounded = with_amounts(reply, noisy(random.Random(0)))
        outcomes.add(judged(instance, rounded).outcome)
        if "solution" in rounded and rounded.pop("value", None) is not None:
            outcomes.add(judged(instance, rounded).outcome)
    assert outcomes - {"unchecked"} == {"verified"}


def with_largest_amount_spoilt(solution):
    amounts, places = [], count()
    with_amounts(solution, amounts.append)
    largest = amounts.index(max(amounts, key=abs)) if any(amounts) else None
    spoilt = with_amounts(solution, lambda x: float(x) * (1.001 if next(places) == largest else 1))
    return None if largest is None else spoilt


@pytest.mark.parametrize(
    "problem", ["max-flow", "min-cost-flow", "shortest-paths", "multiflow", "path-packing"]
)
def test_a_wrong_amount_is_wrong_whatever_the_rounding(problem):
    verdicts = set()
    for instance, reply in instances(problem, "uniform", "decimals", "doubles", "2^53", "huge"):
        if solution := with_largest_amount_spoilt(reply.get("solution")):
            judgement = judged(instance, with_amounts(reply, float) | {"solution": solution})
            verdicts.add((judgement.outcome, judgement.is_rounding))
    assert verdicts == {("wrong", False)}


TRIANGLE = edges("a-b:0.1 b-c:0.2 a-c:0.4")
FORK = {"edges": TRIANGLE[:2], "left": ["b"]}
ARCS = {"arcs": [*TRIANGLE, ["c", "a", "0.3"]]}


@pytest.mark.parametrize(
    ("problem", "fields", "value", "right", "wrong"),
    [
        ("spanning-tree", {"edges": TRIANGLE}, 0.1 + 0.2, {"edges": [0, 1]}, {"edges": [0, 2]}),
        ("min-cut", {"edges": TRIANGLE}, 0.1 + 0.2, {"vertices": ["b"]}, {"vertices": ["a"]}),
        ("matching", {"edges": TRIANGLE}, 0.7 - 0.3, {"edges": [2]}, {"edges": [1]}),
        ("assignment", FORK, 0.3 - 0.2, {"edges": [0]}, {"edges": [1]}),
        ("arborescence", ARCS, 0.1 + 0.2, {"arcs": [0, 1]}, {"arcs": [0, 2]}),
        ("min-mean-cycle", ARCS, (0.1 + 0.2 + 0.3) / 3, {"arcs": [0, 1, 3]}, {"arcs": [2, 3]}),
    ],
)
def test_a_wrong_set_is_wrong_with_a_rough_value_or_none(problem, fields, value, right, wrong):
    instance = tightcut.load(fields, problem)
    for stated in ({"value": value}, {}):
        assert judged(instance, stated | {"solution": right}).outcome == "verified"
        judgement = judged(instance, stated | {"solution": wrong})
        assert (judgement.outcome, judgement.is_rounding) == ("wrong", False)


def test_a_value_past_53_bits_is_rounded_though_every_number_is_small():
    amount = 2**30 + 1
    fields = {"arcs": [["a", "b", amount, amount]], "supplies": {"a": amount, "b": -amount}}
    instance = tightcut.load(fields, "min-cost-flow")
    value = float(amount) ** 2
    assert judged(instance, value).outcome == "unchecked"
    assert judged(instance, {"value": value, "solution": {"flow": [amount]}}).outcome == "verified"
    assert judged(instance, value * (1 + 1e-12)).outcome == "wrong"


def test_large_integers_that_cancel_exactly_excuse_no_error():
    instance = tightcut.load({"arcs": [[0, 1, 2**40], [1, 0, -(2**40) - 2]]}, "min-mean-cycle")
    assert judged(instance, -1.0).outcome == "verified"
    assert judged(instance, -1.001).outcome == "wrong"


def in_doubles(data):
    graph = nx.Graph()
    graph.add_weighted_edges_from((u, v, float(weight)) for u, v, weight in data["edges"])
    return graph


def dijkstra(data):
    found = [nx.single_source_dijkstra_path_length(in_doubles(data), s) for s in data["sources"]]
    return {"solution": {"distances": dict(zip(data["sources"], found, strict=True))}}


def augmenting_paths(data):
    ends, method = (data["source"], data["sink"]), nx.flow.edmonds_karp
    value, flow = nx.maximum_flow(in_doubles(data), *ends, "weight", flow_func=method)
    return {
        "value": value,
        "solution": {"flow": [flow[u][v] - flow[v][u] for u, v, _ in data["edges"]]},
    }


@pytest.mark.parametrize("regime", ["decimals", "fractions", "doubles", "spread-doubles"])
def test_real_arithmetic_in_doubles_passes(regime):
    for seed in range(many(3, 50)):
        rows = tightcut.generate("spanning-tree", "grid", 25, seed, regime).to_dict()["edges"]
        rows = [[u, v, abs(Fraction(str(weight)))] for u, v, weight in rows]
        for problem, fields, solver in (
            ("shortest-paths", {"sources": [0, 7]}, dijkstra),
            ("max-flow", {"source": 6, "sink": 18}, augmenting_paths),
        ):
            instance = tightcut.load({"edges": rows} | fields, problem)
            judgement = judged(instance, solver(instance.to_dict(exact=True)))
            assert judgement.outcome == "verified", (problem, seed, judgement.reason)


def test_a_near_tie_taken_for_a_tie_is_wrong_but_known_as_a_near_miss():
    rows = [["a", "b", 2**53 + 1], ["a", "b", 2**53], ["a", "b", 2**54]]
    instance = tightcut.load({"edges": rows}, "spanning-tree")
    for reply, is_near in (
        ({"solution": {"edges": [0]}}, True),
        ({"solution": {"edges": [0]}, "value": 2**53 + 1}, True),
        ({"solution": {"edges": [2]}}, False),
        ({"solution": {"edges": []}}, False),
    ):
        assert judged(instance, reply).outcome == "wrong"
        answer = tightcut.solve(instance, lambda _, reply=reply: reply)
        assert is_near_miss(instance, answer, prove_here(instance)) == is_near


def shortest_if_tight(data):
    """Take the direct edge unless the way round saves exactly its first edge."""
    first, second, direct = (float(weight) for _, _, weight in data["edges"])
    return first + second if first + second == direct - first else direct


def truncating(data):
    return float(sum(int(weight) for _, _, weight in data["edges"][:2]))


@pytest.mark.parametrize(
    ("text", "solver", "cause"),
    [
        ("a-b:0.7 b-c:0.2 a-c:1.6", shortest_if_tight, "decision"),
        ("a-b:0.7 b-c:0.2 a-c:1.3", shortest_if_tight, "not rounding"),
        ("a-b:7 b-c:2 a-c:13", shortest_if_tight, "not rounding"),
        ("a-b:0.7 b-c:0.2 a-c:1.6", truncating, "not rounding"),
    ],
)
def test_rounding_that_changes_a_decision_is_told_from_a_plain_fault(text, solver, cause):
    def outcome_on(instance):
        return judged(instance, solver(instance.to_dict(exact=True))).outcome

    instance = tightcut.load({"edges": edges(text), "terminals": ["a", "c"]}, "t-join")
    assert outcome_on(instance) == "wrong"
    assert cause_of(instance, prove_here(instance), outcome_on) == cause


@pytest.mark.parametrize("regime", ["fractions", "doubles", "huge"])
def test_the_twin_has_exact_sums_and_numbers_of_the_same_size(regime):
    instance = tightcut.generate("max-flow", "grid", 16, 0, regime)
    numbers, twins = instance.amounts(), without_rounding(instance).amounts()
    assert Fraction(sum(map(float, twins))) == sum(twins)
    assert all(0.49 < twin / number < 1.01 for number, twin in zip(numbers, twins, strict=True))
