"""Fit an exponent to measurements, and compare it with a claimed one."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

MARGIN = 0.3
"""How far lower-order terms may lift a fitted exponent. An extra factor of n lifts it by 1."""
_RESAMPLES = 2000


@dataclass(frozen=True)
class Fit:
    """A least-squares slope on log–log axes, with its 95% bootstrap interval."""

    exponent: float
    low: float
    high: float

    def __str__(self) -> str:
        return f"{self.exponent:.2f} ({self.low:.2f} to {self.high:.2f})"

    def verdict(self, claimed: float) -> str:
        if self.low > claimed + MARGIN:
            return "contradicted"
        return "consistent" if self.high <= claimed + MARGIN else "inconclusive"


def fit(
    values: Sequence[float], samples: Sequence[float], bounds: Sequence[float] | None = None
) -> Fit:
    """`samples[i]` was measured at `values[i]`, on an instance whose bound is `bounds[i]`.

    Residuals are resampled, so the interval covers bends as well as scatter. They are taken from
    the samples over their bounds, so that what the bound explains does not count as scatter.
    """
    x, y = np.log(np.array(values, float)), np.log(np.array(samples, float))
    x -= x.mean()
    unexplained = y if bounds is None else y - np.log(np.array(bounds, float))
    residuals = unexplained - unexplained.mean() - x @ unexplained / (x @ x) * x
    residuals *= np.sqrt(len(x) / max(1, len(x) - 2))  # a fitted line is closer than the true one
    slope, resampled = (
        x @ y / (x @ x),
        np.random.default_rng(0).choice(residuals, (_RESAMPLES, len(x))),
    )
    low, high = np.quantile(slope + resampled @ x / (x @ x), [0.025, 0.975])
    return Fit(*(round(float(figure), 3) for figure in (slope, low, high)))
