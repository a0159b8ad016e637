"""The T-cut checker's loads, and its words."""

import random

import tightcut
from by_problem._builders.t_joins import cuts, optimal
from by_problem.t_join.forgeries import DETOUR
from support import edges, proved
from tightcut.certificates.checks._t_cuts import check_loads, read_packing
from tightcut.certificates.checks._verdict import Rejection


def random_forest(rng, n, sets):
    parents = [rng.choice([None, *range(i + 1, min(sets, i + 4))]) for i in range(sets)]
    innermost = [rng.randrange(sets) for _ in range(n)]
    around = []
    for home in innermost:
        around.append(set())
        while home is not None:
            around[-1].add(home)
            home = parents[home]
    return parents, innermost, around


def test_an_edge_is_overloaded_exactly_when_its_cuts_outweigh_it():
    for seed in range(500):
        rng = random.Random(seed)
        parents, innermost, around = random_forest(rng, 2, rng.randint(1, 30))
        weights = [rng.randint(0, 5) for _ in parents]
        load = sum(weights[index] for index in around[0] ^ around[1])
        graph = tightcut.load({"problem": "postman", "edges": [[0, 1, 0]]}).graph
        packing = {
            "weights": weights,
            "parents": parents,
            "vertices": [0, 1],
            "innermost": innermost,
        }
        accepted = []
        for length in range(max(0, load - 1), load + 1):
            try:
                check_loads(graph, [length], *read_packing(graph, packing))
                accepted.append(length)
            except Rejection:
                pass
        assert accepted == [load]


def test_a_rejection_names_the_condition_the_object_and_the_numbers():
    verdict = tightcut.check(DETOUR, optimal(3, cuts(a="3/2", c="3/2"), edges=[2]))
    assert str(verdict) == "rejected: the T-cuts load edge 0 (a–b) with 3/2, but its length is 1"


def test_a_right_answer_without_its_certificate_is_not_verified():
    verdict = tightcut.check(DETOUR, proved(DETOUR).to_dict() | {"certificate": None})
    assert not verdict
    assert verdict.kind == "unproved"


def test_isolated_vertices_do_not_matter_to_the_postman_unless_he_starts_there():
    instance = {"problem": "postman", "vertices": ["far"], "edges": edges("a-b:2")}
    assert proved(instance).value == 4
    assert proved(instance | {"start": "far"}).status == "infeasible"
    assert proved({"problem": "postman", "edges": []}).value == 0
