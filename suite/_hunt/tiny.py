"""Tiny instances of any problem, drawn straight from the types of its fields.

Rare faults need a coincidence, such as a tie or a circuit of length 0, and few different numbers
make coincidences common. So each instance has a palette and a shape of its own, rather than a
little of everything. The first draws are broad, and meet the odd sizes and numbers that shallow
faults need. Most later ones are knotty: well connected, with many circuits and many ties.
"""

import math
import random
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from itertools import combinations, count, pairwise, permutations
from typing import Any, TypeVar

from tightcut._hunt.cases import Case
from tightcut._hunt.shaping import finished, mended, shaped_pairs, size_bound, with_shaped_graph
from tightcut.generators.rng import Rng
from tightcut.generators.shape import Pair
from tightcut.generators.tidying import IN_PAIRS, TIDYING
from tightcut.problems.catalogue import kind_of
from tightcut.problems.errors import InputError, Unsupported
from tightcut.problems.field_types import Amount
from tightcut.problems.field_types.base import Sampler
from tightcut.problems.numbers import Number, magnitude, ratio
from tightcut.solvers.declaration import Declaration
from tightcut.solvers.ranges import first_excess

T = TypeVar("T")

TINY = "tiny"
"""The name by which a hunt knows them, as if they were a family."""

_FIRST_SIZES = (3, 2, 1, 4, 0, 2, 1, 3, 2, 3) * 5
"""There are few different graphs of these sizes, so they are soon done with."""
_SIZES = (
    0,
    1,
    2,
    2,
    *[3] * 5,
    *[4] * 11,
    *[5] * 14,
    *[6] * 13,
    *[7] * 7,
    *[8] * 5,
    9,
    9,
    10,
    10,
    12,
)
_KNOTTY_SIZES = (4, 5, 5, 5, 6, 6, 6, 7, 7, 8)
_BROAD_DRAWS = 120
_KNOTTY_SHARE = 0.8
_WIDE_EVERY = 16
"""One draw in so many takes the next of the wide palettes, so that a short hunt meets them all."""
_TRIES = 8
_TYPICAL_COUNT = 12
"""Of an instance's numbers, when a bound on their sum is shared out."""


def _over(denominator: int, numerators: Iterable[int]) -> list[Number]:
    return [ratio(numerator, denominator) for numerator in numerators]


_SMALL: list[Sequence[Number]] = [
    [1],
    [0, 1],
    [1, 2],
    [1, 1, 1, -1],
    [1, -1],
    [-1, 0, 1],
    [-2, -1, 0, 0, 1, 1, 2],
    [-2, -1, 0, 1, 1, 2, 2, 3, 3],
    [0, 0, 1, 2, 3],
    [1, 2, 3],
    range(1, 10),
    range(-3, 10),
    range(-9, 10),
    range(1, 101),
]
_BROKEN: list[Sequence[Number]] = [
    _over(10, range(1, 11)),
    _over(10, range(1, 11)),
    _over(10, range(1, 8)),
    _over(10, [1, 2, 3]),
    _over(10, [-3, -2, -1, 1, 2, 3, 3]),
    _over(10, range(-10, 11)),
    _over(10, range(-4, 25)),
    _over(100, range(1, 300)),
    _over(2, range(-1, 6)),
    _over(21, [3, 7, 10, 14, 21, -7]),
]
_WIDE: list[Sequence[Number]] = [
    palette
    for bits in (8, 16, 24, 30, 31, 31, 32, 53, 62, 63, 64)
    for edge in [[2**bits - 1, 2**bits, 2**bits + 1]]
    for palette in ([*edge, 1, 1, 2, 0], [edge[0], edge[0] - 1, -edge[0], -edge[1], 1])
]
_PALETTES = [*_WIDE, *_SMALL * 7, *_BROKEN * 7]
_TIED: list[Sequence[Number]] = [
    [1, -1],
    [1, 1, 1, -1],
    [-1, 0, 1],
    [-2, -1, 0, 0, 1, 1, 2],
    [-2, -1, 0, 1, 1, 2, 2, 3, 3],
    [1, 2],
    [1, 2, 3],
    range(-3, 10),
    *[_over(10, range(1, 11))] * 3,
    *[_over(10, range(1, 8))] * 2,
    _over(10, [-3, -2, -1, 1, 2, 3, 3]),
    _over(10, range(-4, 11)),
]


class _QuickRng(Rng):
    """As repeatable as its parent, but only for small bounds."""

    def __init__(self, seed: int) -> None:
        source = random.Random(seed)
        self._uniform, self.start_again = source.random, source.seed

    def below(self, bound: int) -> int:
        return int(self._uniform() * bound)

    def choice(self, items: Sequence[T]) -> T:
        return items[int(self._uniform() * len(items))]

    def shuffled(self, items: Iterable[T]) -> list[T]:
        uniform = self._uniform
        return sorted(items, key=lambda _: uniform())

    def choices(self, items: Sequence[T], count: int) -> list[T]:
        uniform, size = self._uniform, len(items)
        return [items[int(uniform() * size)] for _ in range(count)]


class TinyDraws:
    def __init__(self, problem: str, seed: int, declared: Declaration) -> None:
        self.kind, self.declared, self.rng = kind_of(problem), declared, _QuickRng(seed)
        self._tidy = TIDYING.get(problem)
        self._seed, self._numbers_drawn = seed, count()
        fields = self.kind.declaration
        self._needed = {*declared.needs, *declared.single}
        self._graphs = [key for key in fields.graphs if key not in declared.without]
        self._graphs = [key for key in self._graphs if key in self._needed] or self._graphs
        self._free = [
            n for n in fields.others if n in fields.optional and n not in declared.without
        ]
        self._knotty_sizes = [n + n // 2 * (problem in IN_PAIRS) for n in _KNOTTY_SIZES]
        self._palette = cache(self._mended_palette)

    def draw(self) -> Case | None:
        return self.draw_at(0, next(self._numbers_drawn))

    def draw_at(self, lane: int, number: int) -> Case | None:
        """Return a case in range if a few tries find one; or else one outside it, or none."""
        case = None
        self.rng.start_again((abs(self._seed) << 1 | (self._seed < 0)) << 64 | lane << 48 | number)
        turn, place = divmod(number + 1, _WIDE_EVERY)
        wide = None if place else (turn + lane) % len(_WIDE)
        for attempt in range(_TRIES):
            is_early = number < len(_FIRST_SIZES) and attempt < _TRIES // 2
            is_knotty = wide is None and number >= _BROAD_DRAWS and self.rng.chance(_KNOTTY_SHARE)
            sizes = self._knotty_sizes if is_knotty else _SIZES
            n = _FIRST_SIZES[number] if is_early else self.rng.choice(sizes)
            n = max(n, self.declared.fewest_vertices)
            try:
                instance = self.kind.read(self._fields(n, is_knotty, wide))
            except (InputError, Unsupported):
                continue
            vars(instance)["name"] = f"{TINY}-{number + 1}"
            case = Case(instance, first_excess(self.declared, instance))
            if case.excess is None:
                break
        return case

    def _fields(self, n: int, is_knotty: bool, palette: int | None) -> dict[str, Any]:
        rng = self.rng
        share = rng.choice([0, 0.5, 1])
        wanted = {*self._needed, *(name for name in self._free if rng.chance(share))}
        wanted.add(rng.choice(self._graphs or ["edges"]))
        is_directed = "arcs" in wanted
        pairs = (_knot if is_knotty else _pairs)(n, is_directed, rng)
        pairs = shaped_pairs(n, pairs, is_directed, self.declared, rng)
        fields = self.kind.declaration.sample(
            Sampler(rng, n, pairs, self._numbers(is_knotty, palette)), wanted
        )
        if self._tidy is not None:
            fields = with_shaped_graph(
                self.kind.declaration, self._tidy(fields, rng), self.declared, rng
            )
        return finished(fields, self.declared, rng)

    def _numbers(self, is_knotty: bool, common: int | None) -> Callable[[Amount], Number]:
        """One palette for the instance, or else one for each kind of number."""
        rng, count = self.rng, len(_TIED if is_knotty else _PALETTES)
        is_mixed = common is None and rng.chance(0.5)
        shared = rng.below(count) if common is None else common
        drawn: dict[str, list[Number]] = {}
        indices: dict[str, int] = {}

        def number(amount: Amount) -> Number:
            if not (ready := drawn.get(amount.about)):
                index = indices.setdefault(amount.about, rng.below(count) if is_mixed else shared)
                palette = self._palette(is_knotty, index, amount)
                ready = drawn[amount.about] = rng.choices(palette, _TYPICAL_COUNT)
            return ready.pop()

        return number

    def _mended_palette(self, is_tied: bool, index: int, amount: Amount) -> list[Number]:
        bound = size_bound(self.declared, _TYPICAL_COUNT)
        numbers = (
            x if amount.signed else magnitude(x) for x in (_TIED if is_tied else _PALETTES)[index]
        )
        return [
            mended(math.ceil(x) if amount.whole else x, amount, self.declared, bound)
            for x in numbers
        ]


def _pairs(n: int, is_directed: bool, rng: Rng) -> list[Pair]:
    """Random edges, perhaps over a tree or a circuit, and perhaps with loops and parallels."""
    if n == 0:
        return []
    below, style = rng.below, rng.below(10)
    pairs: list[Pair] = []
    if style < 5:
        order = rng.shuffled(range(n))
        if style < 3:
            pairs = [(order[below(v)], order[v]) for v in range(1, n)]
        elif n > 1:
            pairs = [*pairwise(order), (order[-1], order[0])]
    if every := _every_pair(n, is_directed):
        most = len(every) if style == 9 and n < 7 else n + 2 if pairs else 2 * n + 3
        pairs += [rng.choice(every) for _ in range(below(most + 1))]
    if not is_directed:
        pairs = [(u, v) if u < v else (v, u) for u, v in pairs]
    if rng.chance(0.7):
        pairs = list(dict.fromkeys(pairs))
    if rng.chance(0.15 if n > 1 else 0.5):
        pairs += [(v, v) for v in {below(n), below(n)}]
    if not is_directed:
        pairs = [pair if below(2) else (pair[1], pair[0]) for pair in pairs]
    return rng.shuffled(pairs)


def _knot(n: int, is_directed: bool, rng: Rng) -> list[Pair]:
    """Paths of up to four edges, each between vertices that are there already; then some chords.

    Now and then a path has a loose end, so that not everything reaches everything.
    """
    below, order, pairs, reached = rng.below, rng.shuffled(range(n)), list[Pair](), 1
    longest = 1 + below(3)
    while reached < n:
        inner = order[reached : reached + 1 + below(longest)]
        path = [order[below(reached)], *inner, order[below(reached)]]
        pairs += pairwise(path if below(6) else path[:-1])
        reached += len(inner)
    every = _every_pair(n, is_directed)
    pairs += [rng.choice(every) for _ in range(below(n))]
    if below(5):
        pairs = list({p if is_directed else frozenset(p): p for p in pairs}.values())
    return rng.shuffled(pairs)


@cache
def _every_pair(n: int, is_directed: bool) -> list[Pair]:
    return list(permutations(range(n), 2) if is_directed else combinations(range(n), 2))
