"""Find room on a drawing for each label, so that none covers another or a vertex."""

import cmath
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, count, product
from typing import NamedTuple

LETTER, LINE = 7, 13
"""In pixels, no less than the width of a digit and the height of a line."""

_CELL, _TOP = 40, 36


class Word(NamedTuple):
    text: str
    colour: str


@dataclass(frozen=True)
class Label:
    words: Sequence[Word]
    centre: complex
    pointing_at: complex | None
    """Set if it had to move so far that a line must lead to what it names."""


class Sheet:
    """The rectangles that are taken. Points are complex numbers, and so is half a diagonal."""

    def __init__(self) -> None:
        self.labels: list[Label] = []
        self.corner = 0j
        self._taken: dict[tuple[int, int], list[tuple[complex, complex]]] = defaultdict(list)

    def reserve(self, centre: complex, half: complex) -> None:
        for cell in _cells(centre, half):
            self._taken[cell].append((centre, half))
        far = centre + half
        self.corner = complex(max(self.corner.real, far.real), max(self.corner.imag, far.imag))

    def write(self, words: Sequence[Word], wishes: Sequence[complex]) -> None:
        """Put a label at the first free one of the `wishes`, or else near the first."""
        if words:
            half = half_size(words)
            centre = next(p for p in chain(wishes, _around(wishes[0])) if self._is_free(p, half))
            self.reserve(centre, half)
            self.labels.append(Label(words, centre, None if centre in wishes else wishes[0]))

    def _is_free(self, centre: complex, half: complex) -> bool:
        if centre.real < half.real or centre.imag < _TOP + half.imag:
            return False
        return not any(
            abs((centre - other).real) < (half + size).real
            and abs((centre - other).imag) < (half + size).imag
            for cell in _cells(centre, half)
            for other, size in self._taken[cell]
        )


def half_size(words: Sequence[Word]) -> complex:
    return complex(LETTER * len(" ".join(word.text for word in words)) + 2, LINE) / 2


def _cells(centre: complex, half: complex) -> Iterator[tuple[int, int]]:
    low, high = (centre - half) / _CELL, (centre + half) / _CELL
    return product(
        range(int(low.real), int(high.real) + 1), range(int(low.imag), int(high.imag) + 1)
    )


def _around(point: complex) -> Iterator[complex]:
    """A spiral that fills the plane evenly, as a sunflower's seeds do."""
    return (point + cmath.rect(7 * step**0.5, 2.4 * step) for step in count(1))
