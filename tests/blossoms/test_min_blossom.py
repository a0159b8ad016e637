import json
import math

import pytest

import tightcut
from support import certifying, proved

each_solver = pytest.mark.parametrize("solver", certifying("min-blossom"))


def problem(rows, terminals=()):
    return tightcut.load({"problem": "min-blossom", "edges": rows, "terminals": list(terminals)})


@each_solver
def test_an_odd_number_of_terminals_makes_the_whole_graph_a_blossom(solver):
    answer = proved(problem([[0, 1, 1, 1]], [0]), solver)
    assert (answer.value, answer.solution) == (0, {"vertices": [0, 1], "edges": []})


@each_solver
def test_there_may_be_no_finite_blossom(solver):
    instance = problem([["a", "b", 1, "inf"], ["b", "c", 0, math.inf], ["c", "c", 1, 1]])
    assert proved(instance, solver).status == "infeasible"


@each_solver
def test_an_edge_of_weight_zero_may_be_the_only_blossom(solver):
    answer = proved(problem([["a", "b", 0, 1]]), solver)
    assert (answer.value, answer.solution["edges"]) == (1, [0])


@each_solver
def test_a_flow_equivalent_tree_would_give_the_wrong_set(solver):
    fields = {"vertices": [0, 1, 2], "edges": [[0, 2, 6, "inf"], [1, 2, 5, "inf"]]}
    answer = proved({"problem": "min-blossom", **fields, "terminals": [0, 2]}, solver)
    assert answer.value == 6


@each_solver
def test_the_best_set_may_be_even_until_its_closest_edge_is_flipped(solver):
    heavy = [[u, v, 50, "inf"] for u, v in ("ab", "cd")]
    answer = proved(problem([*heavy, ["a", "c", 2, 9], ["b", "d", 3, 4]], "ab"), solver)
    assert (answer.value, answer.solution["edges"]) == (6, [3])


def test_clusters_have_minima_that_no_single_vertex_gives():
    for seed in range(10):
        instance = tightcut.generate("min-blossom", "clusters", 30, seed)
        assert 5 <= len(proved(instance).solution["vertices"]) <= 25


@each_solver
def test_with_infinite_second_weights_it_is_the_t_cut_of_jgraphts_cases(solver, data):
    for case in json.loads((data / "peer_cases/jgrapht_padberg_rao.json").read_text()):
        instance = problem([[*row, "inf"] for row in case["edges"]], case["T"])
        assert proved(instance, solver).value == case["computed_min_T_cut"]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (["a", "b", 1], r"edges\[0\]: expected \[u, v, weight c, weight c′\]"),
        (["a", "b", -1, 1], "the weight c -1 is negative"),
        (["a", "b", 1, -1], "the weight c′ -1 is negative"),
        (["a", "b", "inf", 1], "'inf' is not a number"),
        (["a", "b", 1, "-inf"], "'-inf' is not a number"),
    ],
)
def test_a_bad_edge_is_named(row, message):
    with pytest.raises(tightcut.InputError, match=message):
        problem([row])
