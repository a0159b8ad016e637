"""Weight regimes, a choice that is separate from the graph. None gives a negative weight."""

from collections.abc import Callable
from typing import TypeAlias

from tightcut.generators.rng import Rng
from tightcut.generators.shape import Shape
from tightcut.problems.numbers import Number, ratio, read_number

Weights: TypeAlias = Callable[[Shape, Rng], list[Number]]


def independent(draw: Callable[[Rng], Number]) -> Weights:
    """Return the regime that draws each edge's weight on its own."""
    return lambda shape, rng: [draw(rng) for _ in shape.edges]


def between(low: int, high: int) -> Weights:
    return independent(lambda rng: rng.between(low, high))


def near_power(bits: int) -> Weights:
    """Near-ties just above 2^bits, which an integer or a float of that width cannot tell apart."""
    return independent(lambda rng: (rng.between(1, 3) << bits) + rng.below(8))


def cyclically_even(shape: Shape, rng: Rng) -> list[Number]:
    """Colour the vertices 0 or 1, and make an edge odd exactly when its ends differ."""
    colour = [rng.below(2) for _ in range(shape.n)]
    return [2 * rng.between(1, 50) - (colour[u] ^ colour[v]) for u, v in shape.edges]


def _double(rng: Rng) -> Number:
    """A double from 1 to 1,000 with all its digits, as a length from a map would be."""
    return read_number(1 + 999 * (rng.below(2**53) / 2**53))


def _spread_double(rng: Rng) -> Number:
    """A double from 10⁻¹⁰ to 10¹⁰, each decimal order of magnitude being as likely."""
    return read_number(float(f"{rng.between(10**17, 10**18 - 1)}e{rng.between(-27, -8)}"))


def _log_uniform(rng: Rng) -> Number:
    """An integer below 2^40, each number of bits being as likely."""
    least = 1 << rng.below(40)
    return least + rng.below(least)


REGIMES: dict[str, Weights] = {
    "unit": independent(lambda rng: 1),
    "ties": between(1, 3),
    "zeros": independent(lambda rng: 0 if rng.chance(0.3) else rng.between(1, 9)),
    "uniform": between(1, 1000),
    "cyclically-even": cyclically_even,
    "fractions": independent(lambda rng: ratio(rng.between(1, 60), rng.between(1, 7))),
    "decimals": independent(lambda rng: ratio(rng.between(1, 12), 10)),
    "2^24": near_power(24),
    "2^32": near_power(32),
    "2^53": near_power(53),
    "2^64": near_power(64),
    "huge": between(1, 2**70),
    "log-uniform": independent(_log_uniform),
    "doubles": independent(_double),
    "spread-doubles": independent(_spread_double),
}
