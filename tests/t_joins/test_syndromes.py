"""T-joins with a boundary: detector error models, and many shots on one graph."""

import math
import runpy
from pathlib import Path

import pytest

import tightcut
from support import edges, many, proved
from tightcut.solvers.t_joins.sparse import solver

EXAMPLE = Path(__file__).parents[2] / "examples" / "judge_decoder.py"
REPETITION = "error(0.1) D0\nerror(0.1) D0 D1\nerror(0.1) D1 D2\nerror(0.1) D2 L0\n"


@pytest.fixture
def example():
    pytest.importorskip("stim")
    pytest.importorskip("pymatching")
    return runpy.run_path(str(EXAMPLE))


@pytest.fixture
def model(tmp_path):
    pytest.importorskip("stim")
    (file := tmp_path / "repetition.dem").write_text(REPETITION)
    return str(file)


@pytest.mark.parametrize("each", tightcut.list_solvers("t-join"), ids=lambda each: each.name)
def test_each_solver_honours_the_boundary(each):
    instance = {"problem": "t-join", "edges": edges("x-a:1 a-b:9 b-y:2"), "boundary": ["x", "y"]}
    for terminals, length in (("a", 1), ("ab", 3), ("bx", 2), ("", 0)):
        assert tightcut.solve(instance | {"terminals": [*terminals]}, each.name).value == length


def test_one_detector_is_joined_to_the_boundary(model):
    instance = tightcut.load(model, "t-join", terminals="D0")
    assert math.isclose(proved(instance).value, math.log(9))


def test_a_graph_is_laid_out_once_for_all_its_shots(monkeypatch):
    layouts, lay_out = [], solver.lay_out
    monkeypatch.setattr(solver, "lay_out", lambda *args: layouts.append(1) or lay_out(*args))
    graph = tightcut.generate("t-join", "syndrome", 64, weights="doubles")
    shots = [graph.with_fields({"terminals": list(range(k, 64, 7))}) for k in range(5)]
    answers = list(map(proved, shots))
    assert len(layouts) == 1
    assert answers == [tightcut.solve(shot.to_dict()) for shot in shots]


def test_another_boundary_on_the_same_graph_is_not_taken_for_the_last():
    rows = edges("x-a:1 a-b:9 b-y:2")
    first = tightcut.load({"problem": "t-join", "edges": rows, "terminals": ["a"]})
    values = [proved(first.with_fields({"boundary": free})).value for free in (["x"], ["y"], [])]
    assert values == [1, 11, None]


def test_the_published_shots_have_their_weights(data, example):
    file = data / "stim" / "surface_13.dem"
    model = example["stim"].DetectorErrorModel.from_file(file)
    shots = example["read_shots"](model, str(file.with_name("surface_13_shots.b8")))
    weights = file.with_name("surface_13_weights.txt").read_text().split()
    assert len(shots) == len(weights) == 1000
    graph = tightcut.load(file, "t-join", terminals=[])
    for shot, weight in list(zip(shots, weights, strict=True))[:: many(10, 1)]:
        instance = graph.with_fields({"terminals": [f"D{d}" for d in shot.nonzero()[0]]})
        assert abs(proved(instance).value - float(weight)) < 1e-9


def test_the_example_passes_pymatching(example, model, capsys):
    assert example["main"](model) == 0
    assert capsys.readouterr().out == "100 lightest\n"


@pytest.mark.parametrize(
    ("correction", "outcome"),
    [
        ([(0, -1)], "lightest"),
        ([(0, 1), (1, 2), (2, -1)], "too heavy"),
        ([(0, 1)], "invalid"),
        ([(1, -1), (0, 1)], "invalid"),
        ([], "invalid"),
    ],
)
def test_the_example_catches_a_faulty_decoder(example, model, correction, outcome):
    shot = pytest.importorskip("numpy").array([True, False, False])
    assert example["judge"](model, [shot], lambda shot: correction) == {outcome: 1}
