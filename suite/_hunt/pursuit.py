"""Shrink a failure and make sure of it, and tell it from those already caught."""

import logging
from dataclasses import dataclass

from tightcut._hunt.cases import MISSHAPEN, Probe, prove, traits
from tightcut._hunt.probing import Prober
from tightcut._hunt.shrinking import shrink
from tightcut.problems.answer import Answer
from tightcut.problems.instance import Instance

log = logging.getLogger(__name__)

_BRIEFEST_SECONDS = 0.03
_PATIENT_SECONDS = 0.2
_TINY = {"n": 8, "m": 12}
"""Up to this size a time-out is a failure, even if the solver would have finished in the end."""


@dataclass
class Catch:
    first: Probe
    smallest: Probe
    answer: Answer | None
    """The proved answer to the smallest instance."""
    is_minimal: bool
    recurs: bool
    """Whether it failed again when it was tried afresh."""
    times: int = 1
    """How many instances of the hunt failed so."""

    def explains(self, probe: Probe) -> bool:
        """Whether a failure is of the same manner, on an instance with all that this one needs."""
        needed = traits(self.smallest.instance)
        return probe.fails_like(self.first) and needed <= traits(probe.instance)


def brief_seconds(prober: Prober, usual: float) -> float:
    """Return a time-out for when hangs are expected, given how long an answer usually takes."""
    return min(prober.limits.seconds, max(_BRIEFEST_SECONDS, 20 * usual))


def pursue(
    first: Probe, prober: Prober, seconds: float, usual: float, is_given: bool
) -> Catch | None:
    """Return None for a time-out that turns out to be mere slowness.

    A hang is shrunk under a brief time-out, and if need be under a longer one. If the result still
    ends within the whole time-out, the time grows with the instance, as for a correct brute force.
    """
    if first.manner == MISSHAPEN:
        return Catch(first, first, prove(first.instance)[0], False, True)
    log.info("%s on %s; shrinking", first.outcome, first.instance.name or "the instance")
    whole, limits = prober.limits.seconds, list[float | None]([None])
    if first.outcome == "timeout":
        brief = brief_seconds(prober, usual)
        limits = [*dict.fromkeys([brief, min(whole, max(brief, _PATIENT_SECONDS, whole / 10))])]
    for limit in limits:
        smallest, is_minimal = _shrunk(first, prober, seconds, limit)
        again = prober.afresh(smallest.instance)
        if again.fails_like(first):
            return Catch(first, again, prove(again.instance)[0], is_minimal, True)
    if first.outcome != "timeout":
        return Catch(first, smallest, prove(smallest.instance)[0], is_minimal, False)
    is_tiny = all(first.instance.dimensions()[key] <= most for key, most in _TINY.items())
    if (is_given or is_tiny) and prober.afresh(first.instance).fails_like(first):
        return Catch(first, first, prove(first.instance)[0], False, True)
    return None


def _shrunk(
    first: Probe, prober: Prober, seconds: float, limit: float | None
) -> tuple[Probe, bool]:
    smallest = first
    if first.outcome != "wrong":
        prober.expect_deaths()

    def still_fails(instance: Instance) -> bool:
        nonlocal smallest
        probe = prober.probe(instance, limit)
        smallest = probe if probe.fails_like(first) else smallest
        return probe.fails_like(first)

    _, is_minimal = shrink(first.instance, still_fails, seconds)
    return smallest, is_minimal
