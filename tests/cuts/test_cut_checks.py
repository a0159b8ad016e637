"""The checkers for cut trees and T-cuts, against every tree and against invented flows."""

import random
from collections import Counter
from itertools import product

import pytest

import tightcut
from by_problem._brute_force.cuts import all_cuts, capacity, connectivity
from by_problem._brute_force.graphs import reached
from support import edges, proved
from tightcut.certificates.checks._flows import proved_links
from tightcut.certificates.checks._verdict import Rejection


def small_graph(rng, n):
    rows = [[rng.randrange(n), rng.randrange(n), rng.randint(0, 3)] for _ in range(2 * n)]
    return {"problem": "cut-tree", "vertices": list(range(n)), "edges": rows}


def every_tree(graph, terminals):
    """Yield each tree on the terminals with each choice of homes, labelled by its own cuts."""
    others = [v for v in graph["vertices"] if v != terminals[0]]
    for parents in product(terminals, repeat=len(others)):
        pairs = [list(pair) for pair in zip(others, parents, strict=True)]
        if len(reached(pairs, terminals[0])) == len(graph["vertices"]):
            tree = [
                [u, v, capacity(graph["edges"], reached([p for p in pairs if p[0] != u], u))]
                for u, v in pairs
                if u in terminals
            ]
            yield {"tree": tree, "homes": [pair for pair in pairs if pair[0] not in terminals]}


def test_of_all_trees_exactly_the_cut_trees_are_accepted():
    seen = Counter()
    for seed in range(30):
        rng = random.Random(seed)
        graph = small_graph(rng, 5)
        terminals = rng.sample(range(5), rng.randint(2, 5))
        instance, cuts = tightcut.load(graph | {"terminals": terminals}), all_cuts(graph)
        truth = proved(instance).to_dict()
        for solution in every_tree(graph, terminals):
            is_cut_tree = all(connectivity(cuts, u, v) == w for u, v, w in solution["tree"])
            total = sum(weight for _, _, weight in solution["tree"])
            answer = truth | {"value": total, "solution": solution}
            assert bool(tightcut.check(instance, answer)) == is_cut_tree
            # So a tree that comes without flows can be judged by another solver's total.
            assert (total == truth["value"]) == is_cut_tree
            seen[is_cut_tree] += 1
    assert min(seen[True], seen[False]) > 50


def test_a_flow_equivalent_tree_is_wrong_even_without_flows():
    instance = {"problem": "cut-tree", "edges": edges("0-2:6 1-2:5")}
    answer = {"status": "optimal", "value": 11, "solution": {"tree": edges("1-0:5 2-0:6")}}
    verdict = tightcut.check(instance, answer)
    assert (verdict.kind, verdict.condition) == ("wrong", "tree-cut")


def invented_flow(rng, n, rows):
    ends, value = rng.sample(range(n), 2), rng.randint(1, 4)
    used = rng.sample(range(len(rows)), rng.randint(1, 3))
    return (*ends, value, used, [rng.choice([-value, -1, 1, value]) for _ in used])


@pytest.mark.parametrize("cumulative", [False, True])
def test_whatever_flows_are_accepted_prove_only_what_is_true(cumulative):
    accepted = 0
    for seed in range(25):
        rng = random.Random(seed)
        fields = small_graph(rng, 4)
        graph, cuts, flows = tightcut.load(fields).graph, all_cuts(fields), []
        for _ in range(400):
            trial = [*flows, invented_flow(rng, 4, fields["edges"])]
            sources, sinks, values, used, amounts = zip(*trial, strict=True)
            certificate = {
                "sources": sources,
                "sinks": sinks,
                "values": values,
                "sizes": list(map(len, used)),
                "edges": [edge for some in used for edge in some],
                "amounts": [amount for some in amounts for amount in some],
                "cumulative": cumulative,
            }
            try:
                links = proved_links(graph, certificate)
            except Rejection:
                continue
            assert all(connectivity(cuts, u, v) >= value for u, v, value in links)
            flows, accepted = trial, accepted + 1
    assert accepted > 50


@pytest.mark.parametrize(
    ("part", "change", "words"),
    [
        ("certificate", {"sizes": [2], "edges": [0, 0], "amounts": [1, 1]}, "an edge twice"),
        ("certificate", {"sizes": [1]}, "expected 1 entries"),
        ("certificate", {"values": [-1]}, "cannot be negative"),
        ("certificate", {"denominator": 0}, "positive integer"),
        ("certificate", {"cumulative": 1}, "true or false"),
        ("solution", {"homes": []}, "has no home"),
        ("solution", {"homes": [["b", "b"]]}, "b is not a terminal"),
        ("solution", {"homes": [["b", "a"], ["c", "a"]]}, "its own home"),
        ("solution", {"tree": [["a", "b", 1]]}, "b is not a terminal"),
    ],
)
def test_malformed_parts_are_named(part, change, words):
    instance = {"problem": "cut-tree", "edges": edges("a-b:2 b-c:1"), "terminals": ["a", "c"]}
    answer = proved(instance).to_dict()
    verdict = tightcut.check(instance, answer | {part: answer[part] | change})
    assert verdict.kind == "malformed"
    assert words in verdict.reason


def test_a_packing_of_t_joins_proves_a_t_cut_too():
    instance = {"problem": "t-cut", "edges": edges("a-b:2 b-c:1"), "terminals": ["a", "c"]}

    def verdict(shore, value, members):
        certificate = {"packing": [{"members": members, "weight": value}]}
        answer = {"value": value, "solution": {"vertices": shore}, "certificate": certificate}
        return tightcut.check(instance, answer | {"status": "optimal"})

    assert verdict(["c"], 1, [0, 1])
    assert verdict(["a"], 2, [0, 1]).condition == "packing-load"
    assert verdict(["a"], 2, [0]).condition == "packed-join"
