"""Stim's detector error models, as the graph that a matching decoder works on."""

import math
from collections.abc import Iterator
from itertools import accumulate
from typing import Any

from tightcut.problems.errors import InputError, quote
from tightcut.problems.formats.limits import (
    MOST_EDGES,
    MOST_LINES,
    MOST_NESTING,
    MOST_VERTICES,
    within,
)
from tightcut.problems.formats.lines import filled_lines
from tightcut.problems.formats.notes import note
from tightcut.problems.formats.options import Options
from tightcut.problems.formats.table import Table, edge_table

BOUNDARY = "boundary"


def read_detectors(text: str, options: Options) -> Table:
    try:
        import stim
    except ImportError:
        raise InputError("a detector error model needs stim: install tightcut[stim]") from None
    code = "\n".join(line.partition("#")[0] for _, line in filled_lines(text, ("#",)))
    depths = accumulate((mark == "{") - (mark == "}") for mark in code if mark in "{}")
    within(max(depths, default=0), "levels of nesting", MOST_NESTING)
    try:
        model = stim.DetectorErrorModel(code + "\n")
    except (ValueError, IndexError) as error:
        raise InputError(f"this is no detector error model: {quote(str(error))}") from None
    return detector_table(model)


def detector_table(model: Any) -> Table:
    """An error is an edge between its two detectors, or from its only one to the boundary."""
    within(_unrolled(model), "instructions once repeats are unrolled", MOST_LINES)
    n = within(model.num_detectors, "detectors", MOST_VERTICES)
    chances: dict[tuple[str, str], float] = {}
    for ends, p in _errors(model):
        q = chances.get(ends, 0.0)
        chances[ends] = p * (1 - q) + q * (1 - p)
        within(len(chances), "edges", MOST_EDGES)
    if certain := [ends for ends, p in chances.items() if p in (0, 1)]:
        raise InputError(f"the error at {' '.join(certain[0])} is certain, so it has no weight")
    note("an edge weighs ln((1 − p)/p) as a double, with parallel errors merged as independent")
    return edge_table(
        [(ends, *ends, math.log((1 - p) / p)) for ends, p in chances.items()],
        directed=False,
        origin_word="edge",
        vertices=[*(f"D{detector}" for detector in range(n)), BOUNDARY],
        fields={"boundary": [BOUNDARY]},
    )


def _unrolled(model: Any) -> int:
    return sum(
        item.repeat_count * (1 + _unrolled(item.body_copy())) if item.type == "repeat" else 1
        for item in model
    )


def _errors(model: Any) -> Iterator[tuple[tuple[str, str], float]]:
    """Yield the ends and the probability of each part of each error. `^` stands between parts."""
    for error in model.flattened():
        if error.type != "error" or not (p := error.args_copy()[0]):
            continue
        parts: list[set[int]] = [set()]
        for target in error.targets_copy():
            if target.is_separator():
                parts.append(set())
            elif target.is_relative_detector_id():
                parts[-1] ^= {target.val}
        for part in filter(None, parts):
            if len(part) > 2:
                raise InputError(
                    f"{quote(str(error))} sets off {len(part)} detectors, so it is no edge;"
                    " make the model with decompose_errors=True"
                )
            u, v, *_ = (*(f"D{detector}" for detector in sorted(part)), BOUNDARY)
            yield (u, v), p
