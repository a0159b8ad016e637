"""Random changes to an instance of any problem. None knows an algorithm; the reader has the veto.

They are the hunt's edits and shrinking moves, and their opposites, which make an instance grow.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from tightcut._hunt.edits import Draft
from tightcut._hunt.moves import MOVES
from tightcut.generators.rng import Rng
from tightcut.problems.field_types.base import Change
from tightcut.problems.instance import Instance
from tightcut.problems.numbers import Number, common_denominator, magnitude, ratio
from tightcut.problems.problem import rewrite_each


@dataclass(frozen=True)
class Room:
    """The most that an instance may have. Bits are those of any numerator or denominator."""

    n: int
    m: int
    bits: int

    def admits(self, instance: Instance) -> bool:
        sizes, limit = instance.dimensions(), 1 << self.bits
        return (
            sizes["n"] <= self.n
            and sizes["m"] <= self.m
            and all(abs(x.numerator) < limit > x.denominator for x in instance.amounts())
        )


class Parent:
    """An instance to be mutated. Its vertices become 0 to n − 1."""

    def __init__(self, instance: Instance, room: Room, rng: Rng) -> None:
        self.instance, self.room, self.rng = instance, room, rng

    @cached_property
    def draft(self) -> Draft:
        return Draft.of(self.instance).renumbered()

    @cached_property
    def numbers(self) -> list[Number]:
        return self.instance.amounts() or [1]

    @cached_property
    def unit(self) -> Number:
        return ratio(1, common_denominator(self.numbers))

    def child(self) -> Draft:
        """Make one change or a few: some gains take two steps, of which the first is a loss."""
        draft = self.draft
        choices = _ON_GRAPHS if draft.rows else _ON_ANYTHING
        while True:
            draft = self.rng.choice(choices)(draft, self)
            if self.rng.chance(0.6) or (choices is _ON_GRAPHS and not draft.rows):
                return draft

    def step(self) -> Number:
        """Return a difference of either sign, at any scale that the instance has, or just above."""
        rng, model = self.rng, magnitude(self.rng.choice(self.numbers))
        if rng.chance(0.3):
            size = model
        else:
            bits = int(model / self.unit).bit_length() + 1 - rng.choice([0, 0, 1, 1, 2, 3, 5, 99])
            size = self.unit * rng.between(1, 1 << max(bits, 0))
        return size if rng.chance(0.5) else -size

    def varied(self, number: Any) -> Any:
        """Return a number near this one, or near another of the instance's."""
        rng = self.rng
        if isinstance(number, str) or rng.chance(0.25):  # "inf" has no neighbours
            return rng.choice(self.numbers) + rng.between(-1, 1) * self.unit
        if rng.chance(0.6):
            return number + self.step()
        halved = number // (2 * self.unit) * self.unit
        return rng.choice([2 * number, 3 * number, halved, -number, self.step(), 0 * number])

    def row(self, u: Any, v: Any, like: list[Any]) -> list[Any]:
        return [u, v, *(self.varied(x) if self.rng.chance(0.6) else x for x in like[2:])]


def _change_number(draft: Draft, parent: Parent) -> Draft:
    if not (numbers := draft.numbers()):
        return draft
    index = parent.rng.below(len(numbers))
    return draft.with_number(index, parent.varied(numbers[index]))


def _change_edge(draft: Draft, parent: Parent) -> Draft:
    """The commonest change, so it does without a pass over all fields."""
    rows, rng = draft.rows, parent.rng
    index = rng.below(len(rows))
    row = rows[index] = list(rows[index])
    if len(row) > 2:
        column = rng.between(2, len(row) - 1)
        row[column] = parent.varied(row[column])
    return draft.with_rows(rows)


def _double_numbers(draft: Draft, parent: Parent) -> Draft:
    """All of them, or the large ones. That makes room for new numbers between the old."""
    least = magnitude(parent.rng.choice([0, parent.rng.choice(parent.numbers)]))
    return draft.with_numbers(lambda x: 2 * x if magnitude(x) >= least else x)


def _shift_across_cut(draft: Draft, parent: Parent) -> Draft:
    """Add to the edges that leave a set of vertices. Arcs that enter it lose as much, or stay."""
    rng, rows = parent.rng, draft.rows
    inside = {rng.choice(rows)[rng.below(2)]}
    while rng.chance(0.5):
        inside.update(rng.choice([row for row in rows if not inside.isdisjoint(row[:2])])[:2])
    step, back = parent.step(), rng.choice([-1, -1, 0]) if "arcs" in draft.data else 1
    signs = ((u in inside) - (v in inside) for u, v, *_ in rows)
    steps = {i: step * (1 if sign > 0 else back) for i, sign in enumerate(signs) if sign}
    return _shifted(draft, steps, rng)


def _shift_along_walk(draft: Draft, parent: Parent) -> Draft:
    rng, rows, step = parent.rng, draft.rows, parent.step()
    here, walk, ends = rng.choice(rows)[0], dict[int, Number](), 1 if "arcs" in draft.data else 2
    while onward := [i for i, row in enumerate(rows) if here in row[:ends] and i not in walk]:
        walk[index := rng.choice(onward)] = step
        here = rows[index][rows[index][0] == here]
        if rng.chance(0.25):
            break
    return _shifted(draft, walk, rng)


def _shifted(draft: Draft, steps: dict[int, Number], rng: Rng) -> Draft:
    rows = draft.rows
    column = rng.between(2, max(2, len(rows[0]) - 1))
    for index, step in steps.items():
        row = rows[index] = list(rows[index])
        if column < len(row) and not isinstance(row[column], str):
            row[column] += step
    return draft.with_rows(rows)


def _add_edge(draft: Draft, parent: Parent) -> Draft:
    """Between any two vertices, or as a short cut past one. With no room, another edge goes."""
    rng, rows = parent.rng, draft.rows
    like = rng.choice(rows)
    u, v = rng.choice(draft.vertices), rng.choice(draft.vertices)
    if rng.chance(0.4) and (onward := [row for row in rows if row[0] == like[1]]):
        u, v = like[0], rng.choice(onward)[1]
    if len(rows) >= parent.room.m:
        del rows[rng.below(len(rows))]
    rows.insert(rng.below(len(rows) + 1), parent.row(u, v, like))
    return draft.with_rows(rows)


def _delete_edge(draft: Draft, parent: Parent) -> Draft:
    return draft.without_positions("edges", [parent.rng.below(len(draft.rows))])


def _redirect_edge(draft: Draft, parent: Parent) -> Draft:
    rows, other = draft.rows, parent.rng.choice(draft.vertices)
    u, v, *numbers = rows[index := parent.rng.below(len(rows))]
    rows[index] = [*parent.rng.choice([(u, other), (other, v), (v, u)]), *numbers]
    return draft.with_rows(rows)


def _reorder_edges(draft: Draft, parent: Parent) -> Draft:
    """Order breaks a solver's ties."""
    rows = draft.rows
    moved = rows.pop(parent.rng.below(len(rows)))
    rows.insert(parent.rng.below(len(rows) + 1), moved)
    return draft.with_rows(rows)


def _swap_vertices(draft: Draft, parent: Parent) -> Draft:
    """Two vertices trade their places in the order, or only their roles, such as the source's."""
    u, v = parent.rng.choice(draft.vertices), parent.rng.choice(draft.vertices)
    swap = Change(lambda vertex: v if vertex == u else u if vertex == v else vertex)
    if parent.rng.chance(0.5):
        return replace(draft, data=draft.changed(swap).data | {"vertices": draft.vertices})
    return replace(draft, data=draft.data | rewrite_each(draft.problem.others, draft.data, swap))


def _add_vertex(draft: Draft, parent: Parent) -> Draft:
    """Put one on an edge or beside it, or make it another's twin. With no room, one goes first."""
    rng = parent.rng
    if len(draft.vertices) >= parent.room.n:
        draft = draft.without_vertices([rng.choice(draft.vertices)], 1).renumbered()
    if not (rows := draft.rows):
        return draft
    u, v, *_ = like = rows[index := rng.below(len(rows))]
    new, twin = max(map(int, draft.vertices)) + 1, rng.choice([u, v])
    if rng.chance(0.5):
        added = [parent.row(u, new, like), parent.row(new, v, like)]
        rows[index : index + rng.below(2)] = added
    else:
        around = [row for row in rows if twin in row[:2]]
        copies = ([new if end == twin else end for end in row[:2]] + row[2:] for row in around)
        rows += [row if rng.chance(0.7) else parent.row(row[0], row[1], row) for row in copies]
        rows.insert(index, parent.row(*rng.choice([(new, twin), (twin, new)]), like))
    while len(rows) > parent.room.m:
        del rows[rng.below(len(rows))]
    # It takes its twin's entry in each table, such as a weight for every vertex.
    renamed = draft.changed(Change(lambda vertex: new if vertex == twin else vertex)).data
    tables = {key: part | renamed[key] for key, part in draft.data.items() if type(part) is dict}
    data = draft.with_rows(rows).data | tables | {"vertices": [*draft.vertices, new]}
    return replace(draft, data=data)


def _add_entries(draft: Draft, parent: Parent) -> Draft:
    """Lengthen a list, such as the terminals, by entries like its own. Two keep a parity."""
    rng, longest = parent.rng, max(parent.room.n, parent.room.m)
    lists = [(place, node) for place, node in draft.collections() if type(node) is list and node]
    if not lists or len((chosen := rng.choice(lists))[1]) >= longest:
        return draft
    place, node = chosen
    if len(place) > 1:
        return draft
    name = str(place[0])
    kind, data = draft.problem.others[name], list(node)
    for _ in range(rng.between(1, 2)):
        change = Change(lambda _: rng.choice(draft.vertices), amount=lambda x, _: parent.varied(x))
        entries = kind.rewrite([rng.choice(node)], change)
        if type(entries) is list:
            at = rng.below(len(data) + 1)
            data[at:at] = entries
    return replace(draft, data=draft.data | {name: data})


def _shrink(draft: Draft, parent: Parent) -> Draft:
    """One of the hunt's moves. Deleting and contracting clear away what does no work."""
    proposals = list(parent.rng.choice(MOVES)(draft))
    return parent.rng.choice(proposals)().renumbered() if proposals else draft


_Mutation = Callable[[Draft, Parent], Draft]
_ON_ANYTHING: list[_Mutation] = [*[_change_number] * 3, _double_numbers, _add_entries, _shrink]
_ON_GRAPHS: list[_Mutation] = [
    *_ON_ANYTHING,
    *[_change_edge] * 8,
    *[_shift_across_cut, _add_edge] * 5,
    *[_shift_along_walk, _redirect_edge, _reorder_edges, _add_vertex] * 3,
    *[_delete_edge, _swap_vertices] * 2,
]
