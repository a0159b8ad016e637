"""Many T-joins on one graph, as in decoding a quantum code, against PyMatching."""

import tightcut

from ..data import data_file
from .race import Lap, Laps, Race, Scratched, timed


def _shots() -> Laps:
    """Both sides have loaded the model and the shots beforehand."""
    try:
        import pymatching
        import stim
    except ImportError as error:
        raise Scratched(f"{error.name} is not installed") from None
    file = data_file("stim/surface_13.dem")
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


RACES = [Race("t-join, 1,000 shots of a surface code", "PyMatching", _shots)]
