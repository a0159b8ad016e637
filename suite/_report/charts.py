"""Line charts, as figures for Plotly. The page draws each when it comes into view."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from html import escape
from math import ceil, floor, log10, sqrt
from typing import Any

Point = tuple[float, float]

_MOST_TICKS = 6


@dataclass(frozen=True)
class Line:
    label: str
    colour: str
    points: Sequence[Point]
    style: str = "measured"
    """`measured` joins its dots, and `dots` does not. `claimed` is dashed, and `steps` square."""
    owner: str = ""
    """The solver whose checkbox shows and hides it."""


@dataclass(frozen=True)
class Axis:
    label: str
    spell: Callable[[float], str]
    is_share: bool = False
    """From 0 to 1 on a linear scale; any other axis is logarithmic."""


@dataclass(frozen=True)
class Chart:
    title: str
    lines: Sequence[Line]
    figure: dict[str, Any]


def plot(title: str, x: Axis, y: Axis, lines: Sequence[Line]) -> Chart:
    xs, ys = zip(*(point for line in lines for point in line.points), strict=True)
    # A flat line gets a decade of room, or its noise would look like a trend.
    room = 1 if y.is_share else sqrt(max(1, 10 * min(ys) / max(ys)))
    layout = {
        "xaxis": _axis(x, min(xs), max(xs)),
        "yaxis": _axis(y, min(ys) / room, max(ys) * room),
    }
    return Chart(title, lines, {"data": [_trace(line, x, y) for line in lines], "layout": layout})


def compact(number: float) -> str:
    for unit, suffix in ((1e9, "G"), (1e6, "M"), (1e3, "k")):
        if unit <= number < 1e12:
            return f"{number / unit:.4g}{suffix}"
    return f"{number:.4g}"


def _trace(line: Line, x: Axis, y: Axis) -> dict[str, Any]:
    """Plotly reads some HTML in its texts, so they are escaped."""
    is_claimed = line.style == "claimed"
    return {
        "x": [float(f"{a:.4g}") for a, _ in line.points],
        "y": [float(f"{b:.4g}") for _, b in line.points],
        "text": [escape(f"{line.label}: {y.spell(b)} at {x.spell(a)}") for a, b in line.points],
        "hoverinfo": "text",
        "meta": line.owner,
        "mode": {"measured": "lines+markers", "dots": "markers"}.get(line.style, "lines"),
        "line": {
            "color": line.colour,
            "width": 1 if is_claimed else 2,
            "dash": "dash" if is_claimed else "solid",
            "shape": "hv" if line.style == "steps" else "linear",
        },
    }


def _axis(axis: Axis, low: float, high: float) -> dict[str, Any]:
    first, last = (0.0, 1.0) if axis.is_share else (log10(low), log10(high))
    margin = 0.04 * (last - first) or 0.3
    first, last = first - margin, last + margin
    ticks = [0, 0.25, 0.5, 0.75, 1] if axis.is_share else _round_numbers(first, last)
    return {
        "type": "linear" if axis.is_share else "log",
        "title": {"text": escape(axis.label), "standoff": 6},
        "range": [first, last],
        "tickvals": ticks,
        "ticktext": list(map(axis.spell, ticks)),
    }


def _round_numbers(first: float, last: float) -> list[float]:
    """Return the finest set of round numbers between two logarithms that is not crowded."""
    powers = range(floor(first), ceil(last) + 1)
    for digits in ((1, 1.5, 2, 3, 4, 5, 6, 8), (1, 2, 5), (1,)):
        ticks = [d * 10.0**p for p in powers for d in digits if first <= log10(d) + p <= last]
        if len(ticks) <= _MOST_TICKS:
            break
    return ticks[:: ceil(len(ticks) / _MOST_TICKS) or 1]
