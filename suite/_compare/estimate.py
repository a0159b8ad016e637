"""A ratio of new to old with its interval, and what that decides."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

Verdict: TypeAlias = Literal["slower", "faster", "same", "inconclusive"]

CONFIDENCE = 0.99
_WIDEST = 20.0  # a margin that says nothing, and whose exponential JSON can still hold


@dataclass(frozen=True)
class Estimate:
    log_ratio: float
    error: float = math.inf
    """The standard error of the logarithm."""
    freedom: float = math.inf
    among: int = 1
    """How many intervals are to hold together at the stated confidence (Bonferroni)."""

    @property
    def ratio(self) -> float:
        return math.exp(self.log_ratio)

    @property
    def interval(self) -> tuple[float, float]:
        from scipy.special import stdtrit

        tail = (1 - CONFIDENCE) / 2 / self.among
        margin = min(_WIDEST, self.error * float(stdtrit(min(self.freedom, 1e6), 1 - tail)))
        return math.exp(self.log_ratio - margin), math.exp(self.log_ratio + margin)

    def verdict(self, threshold: float) -> Verdict:
        low, high = self.interval
        if self.ratio > threshold and low > 1:
            return "slower"
        if self.ratio < 1 / threshold and high < 1:
            return "faster"
        return "same" if 1 / threshold <= self.ratio and high <= threshold else "inconclusive"

    def is_above(self, threshold: float) -> bool:
        return self.interval[0] > threshold

    def is_decided(self, threshold: float) -> bool:
        """Whether it has a verdict, and the whole interval is on one side of the threshold."""
        low, high = self.interval
        return not low <= threshold < high and self.verdict(threshold) != "inconclusive"

    def to_dict(self) -> dict[str, Any]:
        interval = [_rounded(end) for end in self.interval] if self.error < math.inf else None
        return {"ratio": _rounded(self.ratio), "interval": interval}


def gravest(verdicts: Iterable[Verdict]) -> Verdict:
    order: list[Verdict] = ["slower", "inconclusive", "faster", "same"]
    return min(verdicts, key=order.index, default="inconclusive")


def _rounded(amount: float) -> float:
    return float(f"{amount:.5g}")
