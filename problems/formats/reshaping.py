"""Changes to a graph between the file and the instance. Each says what it did."""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from itertools import chain
from typing import Any, TypeAlias, TypeVar

from tightcut.problems.formats.notes import note
from tightcut.problems.numbers import Number, ratio

Row: TypeAlias = tuple[Any, ...]
"""Two ends, then the weights."""
Vertex = TypeVar("Vertex", bound=Hashable)


def without_opposites(rows: Sequence[Row], one_way: Sequence[bool]) -> list[int]:
    """Return the rows that stay when each two opposite arcs of equal weight become one edge.

    Decimals that agree to 12 digits are equal: they are one sum of floats, taken in two orders.
    """
    waiting: dict[Row, list[int]] = {}
    merged: set[int] = set()
    for position, row in enumerate(rows):
        if one_way[position]:
            if earlier := waiting.get((row[1], row[0], *row[2:])):
                earlier.pop()
                merged.add(position)
            else:
                waiting.setdefault(row, []).append(position)
    if any(_is_noisy(weight) for row in waiting for weight in row[2:3]):
        merged.update(_nearly_opposite(rows, chain.from_iterable(waiting.values())))
    if any(one_way):
        note(
            "the file is directed and the problem is not: %d pairs of opposite arcs of equal"
            " weight became one edge each, and %d other arcs became edges",
            len(merged),
            sum(one_way) - 2 * len(merged),
        )
    return [position for position in range(len(rows)) if position not in merged]


def _nearly_opposite(rows: Sequence[Row], unpaired: Iterable[int]) -> Iterable[int]:
    waiting: dict[Row, list[int]] = {}
    for position in sorted(unpaired, key=lambda position: rows[position][2]):
        u, v, weight, *rest = rows[position]
        earlier = waiting.get((v, u, *rest))
        if earlier and _differ_by_noise(rows[earlier[-1]][2], weight):
            yield max(earlier.pop(), position)
        else:
            waiting.setdefault((u, v, *rest), []).append(position)


def _is_noisy(weight: object) -> bool:
    return getattr(weight, "denominator", 1) > 10**6


def _differ_by_noise(a: Number, b: Number) -> bool:
    return (_is_noisy(a) or _is_noisy(b)) and max(a - b, b - a) * 10**12 <= max(a, -a)


def note_opposites(rows: Sequence[Row], option: str) -> None:
    """Point out rows that may be the two directions of one edge."""
    ends = {row[:2] for row in rows}
    count = Counter(row for row in rows if row[0] != row[1] and (row[1], row[0]) in ends)
    pairs = sum(min(n, count[row[1], row[0], *row[2:]]) for row, n in count.items()) // 2
    if pairs:
        note(
            "%d of the edges appear again with their ends swapped, and count as parallel edges;"
            " pass %s if each such pair is the two ways along one edge",
            pairs,
            option,
        )


def to_millimetres(metres: Sequence[Number]) -> list[Number]:
    """OSMnx's lengths are sums of floats, between points that are known to a centimetre."""
    rounded = [ratio(round(length * 1000), 1000) for length in metres]
    if rounded != list(metres):
        note("the lengths from OSMnx are rounded to millimetres")
    return rounded


def largest_component(ends: Sequence[tuple[Vertex, Vertex]]) -> set[Vertex]:
    """Return the component with most vertices, then most edges, among those that have an edge."""
    neighbours: dict[Vertex, list[Vertex]] = {}
    for u, v in ends:
        neighbours.setdefault(u, []).append(v)
        neighbours.setdefault(v, []).append(u)
    best: tuple[tuple[int, int], list[Vertex]] = ((0, 0), [])
    seen: set[Vertex] = set()
    components = 0
    for start in neighbours:
        if start not in seen:
            seen.add(start)
            found = [start]
            for vertex in found:
                fresh = set(neighbours[vertex]) - seen
                seen |= fresh
                found.extend(fresh)
            size = len(found), sum(len(neighbours[vertex]) for vertex in found) // 2
            best = max(best, (size, found), key=lambda entry: entry[0])
            components += 1
    if components > 1:
        kept = f"{best[0][1]} of the {len(ends)} edges"
        note("kept the largest of %d components, with %s", components, kept)
    return set(best[1])
