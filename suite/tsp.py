"""Real points to separate: the 2-matching relaxation of a travelling salesman problem.

cities = tightcut.tsp.read_cities("berlin52.tsp")
for step in tightcut.tsp.cutting_planes(cities):
    print(step.cost, step.answer.value)
"""

import re
from collections.abc import Iterator
from os import PathLike
from pathlib import Path

from tightcut._api import check, solve
from tightcut.problems.answer import Answer
from tightcut.problems.errors import InputError, located
from tightcut.problems.formats.json_files import read_text
from tightcut.problems.formats.tsplib import Cities, parse_cities, parse_tour
from tightcut.problems.formats.writing import json_text, write_whole
from tightcut.problems.instance import Instance
from tightcut.solvers.blossoms.two_matching.relaxation import Relaxation
from tightcut.solvers.blossoms.two_matching.rounds import Round, rounds

__all__ = [
    "Cities",
    "Relaxation",
    "Round",
    "cutting_planes",
    "read_cities",
    "read_tour",
    "save_points",
]


def read_cities(path: str | PathLike[str]) -> Cities:
    """Read a symmetric TSPLIB problem."""
    with located(str(path)):
        return parse_cities(read_text(Path(path)))


def read_tour(path: str | PathLike[str]) -> list[int]:
    """Read a TSPLIB tour."""
    with located(str(path)):
        return parse_tour(read_text(Path(path)))


def cutting_planes(
    cities: Cities, solver: str | None = None, neighbours: int = 8
) -> Iterator[Round]:
    """Add violated blossoms, and edges once there are none, until neither is left.

    The last round's point is a shortest 2-matching, and its answer proves that it violates
    nothing. `solver` names a certifying solver of `blossom-separation`.
    """

    def separate(point: Instance) -> Answer:
        answer = solve(point, solver)
        if not (verdict := check(point, answer)):
            raise RuntimeError(f"the separation of {point.name} was {verdict}")
        return answer

    yield from rounds(Relaxation(cities, neighbours), separate)


def save_points(cities: Cities, folder: str | PathLike[str]) -> list[Path]:
    """Write each round's point into `folder`, for `tightcut run`, and return the files."""
    files = []
    try:
        Path(folder).mkdir(parents=True, exist_ok=True)
        for step in cutting_planes(cities):
            stem = re.sub(r"[^\w-]", "_", step.point.name or "")
            files.append(Path(folder, f"{stem}.json"))
            write_whole(files[-1], json_text(step.point.to_dict()))
    except OSError as error:
        raise InputError(f"{folder}: {error.strerror}") from None
    return files
