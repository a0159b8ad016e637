"""The ways to make an instance smaller. Each yields its boldest proposals first, unevaluated."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from itertools import combinations
from typing import TypeAlias

from tightcut._hunt.edits import Draft
from tightcut.problems.graph import Label
from tightcut.problems.numbers import Number, common_denominator, ratio

Proposals: TypeAlias = Iterator[Callable[[], Draft]]

_FEW = 12  # among this many things, every pair is worth a try


def delete_vertices(draft: Draft) -> Proposals:
    yield from _drop_vertices(draft.without_vertices, draft.vertices)


def drop_terminals(draft: Draft) -> Proposals:
    yield from _drop_vertices(draft.without_roles, draft.named_vertices())


def _drop_vertices(drop: Callable[[set[Label], int], Draft], vertices: list[Label]) -> Proposals:
    """Pairs matter because parity does: a matching or a T-join survives losing two vertices."""
    for positions in _parts(len(vertices)):
        yield from (partial(drop, {vertices[i] for i in positions}, least) for least in (1, 2))


def delete_entries(draft: Draft) -> Proposals:
    """Whole optional fields; edges and elements; demands, members, sets and entries of tables."""
    for name, kind in draft.problem.others.items():
        if name in draft.data and kind.optional:
            yield partial(draft.without_entries, (), [name])
        if name in draft.data and kind.is_indexed:
            runs = _runs(len(draft.data[name]))
            yield from (partial(draft.without_positions, name, run) for run in runs)
    yield from (partial(draft.without_positions, "edges", p) for p in _parts(len(draft.rows)))
    for place, node in draft.collections():
        parts = ([key] for key in node) if isinstance(node, dict) else _parts(len(node))
        yield from (partial(draft.without_entries, place, part) for part in parts)


def contract(draft: Draft) -> Proposals:
    """An edge; or a path of two, which keeps the parity of the vertices; or any two vertices."""
    edges = list(dict.fromkeys((u, v) for u, v, *_ in draft.rows if u != v))
    pairs = combinations(draft.vertices, 2) if len(draft.vertices) <= _FEW else ()
    for u, v in dict.fromkeys([*edges, *pairs]):
        yield partial(draft.merged, u, v, cancel=False)
        yield partial(draft.merged, u, v, cancel=True)
        yield partial(_absorbed, draft, u, v)
    for first, second in combinations(edges, 2) if len(edges) <= 3 * _FEW else ():
        if len(path := list(dict.fromkeys(first + second))) == 3:
            yield partial(_absorbed, draft, *path)


def _absorbed(draft: Draft, stays: Label, *others: Label) -> Draft:
    """Merge vertices into one that keeps only its own roles and numbers."""
    draft = draft.without_roles(others, 2)
    for other in others:
        draft = draft.merged(stays, other, cancel=False)
    return draft


def simplify_all_numbers(draft: Draft) -> Proposals:
    numbers = sorted(set(draft.numbers()))
    scale = common_denominator(numbers)
    divisor = math.gcd(*(int(number * scale) for number in numbers)) or 1
    rank = {size: i for i, size in enumerate(sorted({0, *(max(x, -x) for x in numbers)}))}
    changes: list[Callable[[Number], Number]] = [
        lambda x: 1,
        lambda x: rank[x] if x >= 0 else -rank[-x],
        lambda x: int(x * scale) // divisor,
        math.ceil,
        lambda x: ratio(round(10 * x), 10),
        lambda x: x // 1024,
        lambda x: x // 2,
        lambda x: 2 - math.ceil(x) % 2,
        _halved_keeping_parity,
    ]
    yield from (partial(draft.with_numbers, change) for change in changes)
    for number in numbers if len(numbers) <= _FEW else ():
        for simpler in _simpler(number):
            yield partial(draft.with_numbers, partial(_replaced, number, simpler))


def _halved_keeping_parity(number: Number) -> Number:
    """Eulerian instances stay so."""
    return number - 2 * ((number + 1) // 4)


def _replaced(old: Number, new: Number, number: Number) -> Number:
    return new if number == old else number


def simplify_one_number(draft: Draft) -> Proposals:
    for index, number in enumerate(draft.numbers()):
        yield from (partial(draft.with_number, index, simpler) for simpler in _simpler(number))


def _simpler(number: Number) -> list[Number]:
    sign, top, bottom = -1 if number < 0 else 1, abs(number.numerator), number.denominator
    tops = [1, 1 << top.bit_length() >> 1, top >> 16, top // 2, top * 3 // 4, top * 15 // 16]
    tops += [top & (top - 1)] + [top - 1] * (0 < top <= 64)
    plain: list[Number] = [1, 0, 2, sign, sign * number, math.floor(number), math.ceil(number)]
    plain += [ratio(round(10 * number), 10), *(ratio(sign * less, bottom) for less in tops)]
    plain.append(_halved_keeping_parity(number))
    return [simpler for simpler in dict.fromkeys(plain) if simpler != number]


def _runs(count: int) -> Iterator[range]:
    """Yield the whole, its halves, its quarters, and so on to single positions."""
    length = count
    while length:
        yield from (range(i, min(i + length, count)) for i in range(0, count, length))
        length = (length + 1) // 2 if length > 1 else 0


def _parts(count: int) -> Iterator[range | tuple[int, int]]:
    yield from _runs(count)
    yield from combinations(range(count), 2) if count <= _FEW else ()


MOVES = (
    delete_vertices,
    delete_entries,
    drop_terminals,
    contract,
    simplify_all_numbers,
    simplify_one_number,
)
