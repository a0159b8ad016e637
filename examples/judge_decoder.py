"""Judge a decoder against the proved lightest correction of each shot.

    python examples/judge_decoder.py MODEL.dem [SHOTS.b8]

Without a file of shots it samples 100. To judge your own decoder, pass it to `judge`.
"""

import sys
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any, TypeAlias

import pymatching
import stim

import tightcut

Decoder: TypeAlias = Callable[[Any], Iterable[Sequence[int]]]
"""From a shot to the edges of its correction: pairs of detectors, with −1 for the boundary."""

TOLERANCE = 1e-4
"""Of the weight. Decoders round their weights, and so may miss the lightest by a little."""


def judge(model_file: str, shots: Iterable[Any], decode: Decoder) -> Counter[str]:
    """Print each shot that `decode` gets wrong, and count the outcomes."""
    graph = tightcut.load(model_file, "t-join", terminals=[])
    weights = [weight for _, _, weight in graph.to_dict(exact=True)["edges"]]
    outcomes: Counter[str] = Counter()
    for index, shot in enumerate(shots):
        instance = graph.with_fields({"terminals": [f"D{d}" for d in shot.nonzero()[0]]})
        best = tightcut.solve(instance)
        assert tightcut.check(instance, best)
        assert best.value is not None, "no errors of the model explain this shot"

        pairs = [[f"D{d}" if d >= 0 else "boundary" for d in pair] for pair in decode(shot)]
        try:
            solution = instance.adopt(pairs)
        except tightcut.InputError as error:
            outcome, reason = "invalid", str(error)
        else:
            weight = sum(weights[edge] for edge in solution["edges"])
            # With no certificate, a correction that fits the shot is "unproved".
            verdict = tightcut.check(instance, tightcut.Answer("optimal", weight, solution))
            if verdict.kind != "unproved":
                outcome, reason = "invalid", verdict.reason
            elif weight > best.value + TOLERANCE:
                outcome, reason = "too heavy", f"{float(weight):.6f} > {float(best.value):.6f}"
            else:
                outcome, reason = "lightest", ""
        outcomes[outcome] += 1
        if reason:
            print(f"shot {index}: {outcome}: {reason}")
    return outcomes


def read_shots(model: stim.DetectorErrorModel, file: str) -> Any:
    """Each shot of the file holds its detectors, and then its observables."""
    sizes = {"num_detectors": model.num_detectors, "num_observables": model.num_observables}
    return stim.read_shot_data_file(path=file, format="b8", separate_observables=True, **sizes)[0]


def main(model_file: str, shots_file: str | None = None) -> int:
    model = stim.DetectorErrorModel(Path(model_file).read_text(encoding="utf-8"))
    if shots_file is None:
        shots = model.compile_sampler(seed=0).sample(100)[0]
    else:
        shots = read_shots(model, shots_file)
    decoder = pymatching.Matching.from_detector_error_model(model)
    outcomes = judge(model_file, shots, decoder.decode_to_edges_array)
    print(", ".join(f"{count} {outcome}" for outcome, count in outcomes.most_common()))
    return int(outcomes["lightest"] < len(shots))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
