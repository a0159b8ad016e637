"""T-joins on the inputs that people bring: doubles, hubs, and many shots on one graph."""

import os
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

import tightcut

from .race import Lap, Race, Scratched, solving, timed

Laps = tuple[Callable[[], Lap], Callable[[], Lap]]


def _side_by_side(one: tightcut.Instance, other: tightcut.Instance) -> Laps:
    """Their values differ, so each is vouched for by its own proof alone."""
    first, second = solving(one), solving(other)
    return lambda: replace(first(), value=None), lambda: replace(second(), value=None)


def _doubles(problem: str, family: str) -> Laps:
    make = partial(tightcut.generate, problem, family, 30_000)
    return _side_by_side(make(weights="doubles"), make(weights="uniform"))


def _wheel() -> Laps:
    make = partial(tightcut.generate, "t-join", size=30_000)
    return _side_by_side(make("wheel"), make("grid"))


def _shots() -> Laps:
    """Both sides have loaded the model and the shots beforehand."""
    try:
        import pymatching
        import stim
    except ImportError as error:
        raise Scratched(f"{error.name} is not installed") from None
    file = Path(os.environ.get("TIGHTCUT_DATA", ""), "stim", "surface_13.dem")
    if not file.exists():
        raise Scratched("TIGHTCUT_DATA has no stim/surface_13.dem")
    model = stim.DetectorErrorModel.from_file(file)
    shots, _ = stim.read_shot_data_file(
        path=file.with_name("surface_13_shots.b8"),
        format="b8",
        num_detectors=model.num_detectors,
        num_observables=model.num_observables,
        separate_observables=True,
    )
    graph = tightcut.load(file, "t-join", terminals=[])
    fired = ([f"D{detector}" for detector in shot.nonzero()[0]] for shot in shots)
    instances = [graph.with_fields({"terminals": terminals}) for terminals in fired]
    decoder = pymatching.Matching.from_detector_error_model(model)
    tightcut.solve(graph)
    decoder.decode(shots[0])

    def ours() -> Lap:
        seconds, answers = timed(lambda: list(map(tightcut.solve, instances)))
        if not all(map(tightcut.check, instances, answers)):
            raise AssertionError("refusing to time a wrong answer")
        return Lap(seconds, sum(answer.value for answer in answers))

    def theirs() -> Lap:
        seconds, (_, weights) = timed(lambda: decoder.decode_batch(shots, return_weights=True))
        return Lap(seconds, float(weights.sum()))

    return ours, theirs


RACES = [
    *(
        Race(
            f"{problem}, {family}, 30,000 vertices, doubles",
            "ourselves, on integers to 1,000",
            1 / 5,
            1 / 2.5,
            partial(_doubles, problem, family),
        )
        for problem, family in (("t-join", "grid"), ("matching", "grid"), ("assignment", "planted"))
    ),
    Race("t-join, wheel, 30,000 vertices", "ourselves, on a grid", 1 / 3, 1, _wheel),
    Race("t-join, 1,000 shots of a surface code", "PyMatching, no proof", 1 / 10, 1 / 3, _shots),
]
