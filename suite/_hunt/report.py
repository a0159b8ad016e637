"""The tally of a hunt."""

import re
from collections import Counter
from dataclasses import dataclass, field

from tightcut._hunt.cases import Probe
from tightcut._hunt.pursuit import Catch

_FEWEST = 10
_LEAST_SHARE = 0.1
_PLENTY = 5000
"""So many judged instances are evidence, however many others were not judged."""
_FIGURE = re.compile(r"-?[0-9][0-9./e+-]*")


@dataclass
class Report:
    wanted: float = 0
    """How many instances were to be judged, where that alone ends the hunt."""
    fewest: float = _FEWEST
    outcomes: Counter[str] = field(default_factory=Counter)
    reasons: dict[str, str] = field(default_factory=dict)
    """The latest reason for each outcome."""
    asides: Counter[tuple[str, str]] = field(default_factory=Counter)
    """The instances that were not judged, by outcome and the first of like reasons."""
    largest: Counter[str] = field(default_factory=Counter)
    caveats: Counter[str] = field(default_factory=Counter)
    catches: list[Catch] = field(default_factory=list)
    our_fault: str | None = None
    """How tightcut's own solver or checker failed, if it did."""
    _examples: dict[str, str] = field(default_factory=dict)

    @property
    def catch(self) -> Catch | None:
        return self.catches[0] if self.catches else None

    @property
    def judged(self) -> int:
        return self.outcomes["verified"] + sum(catch.times for catch in self.catches)

    @property
    def is_conclusive(self) -> bool:
        """Whether finding no failure would mean something."""
        is_share_fair = self.judged >= min(_PLENTY, _LEAST_SHARE * self.outcomes.total())
        is_enough = self.judged >= max(1, self.wanted, self.fewest)
        return is_share_fair and is_enough and self.our_fault is None

    def add(self, probe: Probe) -> None:
        self.outcomes[probe.outcome] += 1
        self.reasons[probe.outcome] = probe.reason
        if probe.outcome == "verified":
            if probe.caveat is not None:
                self.caveats[probe.caveat] += 1
            for key, size in probe.instance.dimensions().items():
                if size > self.largest[key]:
                    self.largest[key] = size
        elif not probe.is_failure:
            self.set_aside(probe)

    def set_aside(self, probe: Probe) -> None:
        example = self._examples.setdefault(_FIGURE.sub("", probe.reason)[:80], probe.reason)
        self.asides[probe.outcome, example] += 1
        if probe.is_our_fault:
            self.our_fault = probe.reason
