"""Symmetric travelling salesman problems and their tours, as Reinelt's TSPLIB writes them."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from tightcut.problems.errors import InputError, located, quote, unknown
from tightcut.problems.numbers import read_number

Integers: TypeAlias = NDArray[np.int64]
Reals: TypeAlias = NDArray[np.float64]
Lines: TypeAlias = list[tuple[int, list[str]]]
"""The number and the words of each line of a section."""

_LARGEST = 10**12
"""Of a coordinate or a weight. TSPLIB defines distances in doubles, which must keep the units."""
LARGEST_DISTANCE = 6 * _LARGEST
_KEYWORD = re.compile(r"([A-Z][A-Z_]+)\s*(?::\s*(.*))?")


@dataclass(frozen=True, eq=False)
class Cities:
    """Cities 1 to `n`, numbered as in their file, with whole symmetric distances."""

    name: str | None
    n: int
    fixed_edges: tuple[tuple[int, int], ...]
    """Pairs of cities that the file wants every tour to join."""
    _measure: Callable[[Integers, Integers], Integers] = field(repr=False)
    only_edges: tuple[tuple[int, int], ...] | None = None
    """The pairs that are joined, if the file says that the graph is not complete."""

    def distances(self, starts: ArrayLike, ends: ArrayLike) -> Integers:
        """Return the distances between two arrays of cities, which broadcast as in NumPy."""
        u, v = np.asarray(starts, np.int64), np.asarray(ends, np.int64)
        for cities in (u, v):
            if cities.size and not 1 <= cities.min() <= cities.max() <= self.n:
                raise InputError(f"the cities are numbered from 1 to {self.n}")
        return np.where(u == v, 0, self._measure(u - 1, v - 1))

    def distance(self, start: int, end: int) -> int:
        """Return the distance between two cities."""
        return int(self.distances(start, end))

    def edges(self) -> Iterator[list[int]]:
        """Yield [u, v, distance] for every pair of cities u < v that is joined."""
        if self.only_edges is not None:
            yield from ([u, v, self.distance(u, v)] for u, v in self.only_edges)
            return
        for u in range(1, self.n):
            row = self.distances(u, np.arange(u + 1, self.n + 1)).tolist()
            yield from ([u, v, distance] for v, distance in enumerate(row, u + 1))

    def tour_length(self, tour: Sequence[int]) -> int:
        """Return the length of a closed tour, which lists every city once."""
        if sorted(tour) != list(range(1, self.n + 1)):
            raise InputError(f"a tour lists each of the cities 1 to {self.n} once")
        return sum(self.distances(tour, np.roll(tour, 1)).tolist())


def parse_cities(text: str) -> Cities:
    """Read the text of a `.tsp` file."""
    file = _File(text, "TSP")
    n, metric = file.dimension(), file.header("EDGE_WEIGHT_TYPE")
    if metric == "EXPLICIT":
        measure = partial(_look_up, _matrix(file, n))
    elif metric in _METRICS:
        measure = partial(_measure, _METRICS[metric], _coordinates(file, n, metric))
    else:
        raise unknown("EDGE_WEIGHT_TYPE", metric, ["EXPLICIT", *_METRICS])
    fixed = _cities_listed(file.sections.get("FIXED_EDGES_SECTION", []), n)
    if len(fixed) % 2:
        raise InputError("FIXED_EDGES_SECTION: the last edge has one end")
    pairs = tuple(zip(fixed[0::2], fixed[1::2], strict=True))
    return Cities(file.headers.get("NAME"), n, pairs, measure, _edge_data(file, n))


def _edge_data(file: "_File", n: int) -> tuple[tuple[int, int], ...] | None:
    """Read EDGE_DATA_SECTION: pairs, or lists of a city and its neighbours that end in −1."""
    if "EDGE_DATA_SECTION" not in file.sections:
        return None
    layout, lines = file.header("EDGE_DATA_FORMAT"), file.section("EDGE_DATA_SECTION")
    if layout == "EDGE_LIST":
        ends = _cities_listed(lines, n)
        if len(ends) % 2:
            raise InputError("EDGE_DATA_SECTION: the last edge has one end")
        pairs = list(zip(ends[0::2], ends[1::2], strict=True))
    elif layout == "ADJ_LIST":
        pairs, city = [], None
        for number, words in lines:
            with located(f"line {number}"):
                for word in words:
                    if city is None or word == "-1":
                        city = None if word == "-1" else _city(word, n)
                    else:
                        pairs.append((city, _city(word, n)))
    else:
        raise unknown("EDGE_DATA_FORMAT", layout, ["EDGE_LIST", "ADJ_LIST"])
    return tuple(dict.fromkeys((min(pair), max(pair)) for pair in pairs))


def parse_tour(text: str) -> list[int]:
    """Read the text of a `.tour` file, and return its first tour."""
    file = _File(text, "TOUR")
    tour = _cities_listed(file.section("TOUR_SECTION"), _LARGEST)
    n = file.dimension() if "DIMENSION" in file.headers else max(tour, default=1)
    if len(tour) != n or sorted(tour) != list(range(1, n + 1)):
        raise InputError(f"TOUR_SECTION: a tour lists each of the cities 1 to {n} once")
    return tour


class _File:
    """The `KEY : value` headers and the data sections."""

    def __init__(self, text: str, wanted_type: str) -> None:
        self.headers: dict[str, str] = {}
        self.sections: dict[str, Lines] = {}
        lines: Lines | None = None
        for number, line in enumerate(map(str.strip, text.splitlines()), 1):
            keyword = _KEYWORD.fullmatch(line)
            if line == "EOF":
                break
            if keyword and keyword[1] in (self.headers.keys() - {"COMMENT"}) | self.sections.keys():
                raise InputError(f"line {number}: {keyword[1]} is given twice")
            if keyword and keyword[1].endswith("_SECTION"):
                lines = self.sections[keyword[1]] = [(number, (keyword[2] or "").split())]
            elif keyword and keyword[2] is not None:
                self.headers[keyword[1]], lines = keyword[2], None
            elif lines is not None:
                lines.append((number, line.split()))
            elif line:
                raise InputError(f"line {number}: expected KEYWORD : value, not {quote(line)}")
        stated = self.headers.get("TYPE", wanted_type)
        if stated.split()[:1] != [wanted_type]:
            raise InputError(f"TYPE: expected {wanted_type}, not {quote(stated)}")

    def header(self, key: str) -> str:
        if key not in self.headers:
            raise InputError(f"the file gives no {key}")
        return self.headers[key]

    def section(self, key: str) -> Lines:
        if key not in self.sections:
            raise InputError(f"the file has no {key}")
        return [(number, words) for number, words in self.sections[key] if words]

    def dimension(self) -> int:
        stated = self.header("DIMENSION")
        if not re.fullmatch(r"0*[1-9][0-9]{0,8}", stated):
            raise InputError(f"DIMENSION: expected a number of cities, not {quote(stated)}")
        return int(stated)


def _whole(word: str) -> int:
    number = (
        int(word) if word.isascii() and word.isdigit() and len(word) < 20 else read_number(word)
    )
    if not isinstance(number, int) or abs(number) > _LARGEST:
        raise InputError(f"expected a whole number of at most 10^12, not {quote(word)}")
    return number


def _city(word: str, n: int) -> int:
    if not 1 <= (city := _whole(word)) <= n:
        raise InputError(f"there is no city {city}")
    return city


def _cities_listed(lines: Lines, n: int) -> list[int]:
    """Read cities up to the −1 that ends the list."""
    cities: list[int] = []
    for number, words in lines:
        with located(f"line {number}"):
            for word in words:
                if word == "-1":
                    return cities
                cities.append(_city(word, n))
    return cities


def _coordinates(file: _File, n: int, metric: str) -> Reals:
    width = 3 if metric.endswith("3D") else 2
    points: dict[int, list[float]] = {}
    for number, words in file.section("NODE_COORD_SECTION"):
        with located(f"line {number}"):
            if len(words) != 1 + width:
                raise InputError(f"expected a city and {width} coordinates")
            city, point = _city(words[0], n), list(map(read_number, words[1:]))
            if city in points:
                raise InputError(f"city {city} is given twice")
            if not -_LARGEST <= min(point) <= max(point) <= _LARGEST:
                raise InputError("a coordinate is beyond 10^12")
            points[city] = list(map(float, point))
    if len(points) < n:
        raise InputError(f"NODE_COORD_SECTION: expected {n} cities, not {len(points)}")
    return np.array([points[city] for city in range(1, n + 1)])


def _matrix(file: _File, n: int) -> Integers:
    layout = file.header("EDGE_WEIGHT_FORMAT")
    if layout != "FULL_MATRIX" and layout not in _TRIANGLES:
        raise unknown("EDGE_WEIGHT_FORMAT", layout, ["FULL_MATRIX", *_TRIANGLES])
    weights: list[int] = []
    for number, words in file.section("EDGE_WEIGHT_SECTION"):
        with located(f"line {number}"):
            weights += map(_whole, words)
    diagonal = n if "DIAG" in layout else 0
    wanted = n * n if layout == "FULL_MATRIX" else n * (n - 1) // 2 + diagonal
    if len(weights) != wanted:
        raise InputError(f"EDGE_WEIGHT_SECTION: expected {wanted} weights, not {len(weights)}")
    matrix = np.zeros((n, n), np.int64)
    if layout == "FULL_MATRIX":
        matrix.flat[:] = weights
    else:
        rows, columns = _TRIANGLES[layout](n)
        matrix[rows, columns] = matrix[columns, rows] = weights
    for u, v in np.argwhere(matrix != matrix.T)[:1] + 1:
        raise InputError(f"EDGE_WEIGHT_SECTION: from {u} to {v} is not as far as from {v} to {u}")
    return matrix


# In a symmetric matrix, one triangle by columns is the other by rows.
_TRIANGLES = {
    "UPPER_ROW": partial(np.triu_indices, k=1),
    "LOWER_COL": partial(np.triu_indices, k=1),
    "LOWER_ROW": partial(np.tril_indices, k=-1),
    "UPPER_COL": partial(np.tril_indices, k=-1),
    "UPPER_DIAG_ROW": partial(np.triu_indices, k=0),
    "LOWER_DIAG_COL": partial(np.triu_indices, k=0),
    "LOWER_DIAG_ROW": partial(np.tril_indices, k=0),
    "UPPER_DIAG_COL": partial(np.tril_indices, k=0),
}


def _look_up(matrix: Integers, u: Integers, v: Integers) -> Integers:
    return matrix[u, v]


def _measure(
    metric: Callable[[Reals, Reals], Reals], points: Reals, u: Integers, v: Integers
) -> Integers:
    return np.asarray(metric(points[u], points[v])).astype(np.int64)


def _squared(p: Reals, q: Reals) -> Reals:
    squares: Reals = np.square(p - q).sum(axis=-1)
    return squares


def _geographic(p: Reals, q: Reals) -> Reals:
    """Kilometres between points given as degrees.minutes, with TSPLIB's own π and radius."""
    p, q = (3.141592 * (np.trunc(r) + 5.0 * (r - np.trunc(r)) / 3.0) / 180.0 for r in (p, q))
    across = np.cos(p[..., 1] - q[..., 1])
    apart, together = np.cos(p[..., 0] - q[..., 0]), np.cos(p[..., 0] + q[..., 0])
    cosine = 0.5 * ((1.0 + across) * apart - (1.0 - across) * together)
    kilometres: Reals = np.floor(6378.388 * np.arccos(np.clip(cosine, -1, 1)) + 1.0)
    return kilometres


_METRICS: dict[str, Callable[[Reals, Reals], Reals]] = {
    "ATT": lambda p, q: np.ceil(np.sqrt(_squared(p, q) / 10.0)),
    "CEIL_2D": lambda p, q: np.ceil(np.sqrt(_squared(p, q))),
    "GEO": _geographic,
    **dict.fromkeys(("EUC_2D", "EUC_3D"), lambda p, q: np.floor(np.sqrt(_squared(p, q)) + 0.5)),
    **dict.fromkeys(("MAN_2D", "MAN_3D"), lambda p, q: np.floor(abs(p - q).sum(axis=-1) + 0.5)),
    **dict.fromkeys(("MAX_2D", "MAX_3D"), lambda p, q: np.floor(abs(p - q).max(axis=-1) + 0.5)),
}
