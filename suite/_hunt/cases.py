"""An instance on its way through a hunt, and what came of it."""

import time
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from tightcut._judging import Finding, NoProof, as_proof, examine
from tightcut._lookup import find_solver
from tightcut.problems.answer import Answer
from tightcut.problems.errors import Unsupported
from tightcut.problems.instance import Instance
from tightcut.solvers.counters import Counters
from tightcut.solvers.solver import Algorithm

FAILURES = ("wrong", "crash", "timeout", "memory")
MISSHAPEN = "misshapen"
"""The manner of a reply that is no answer at all, which is the adapter's mistake."""


class Case:
    """It is proved at most once, however many solvers meet it."""

    def __init__(self, instance: Instance, excess: str | None = None) -> None:
        self.instance = instance
        self.excess = excess
        """Why it is outside the solver's range, if it is."""
        self.passed: set[str] = set()
        """The replies that were verified, where several solvers share it."""
        self.reference_seconds = 0.0
        """What a user's reference took, which is often a brute force."""

    @cached_property
    def proof(self) -> Finding | NoProof:
        start, (_, proof) = time.thread_time(), prove(self.instance)
        if getattr(proof, "trusted_sense", None):
            self.reference_seconds = time.thread_time() - start
        return proof


def prove(instance: Instance) -> tuple[Answer | None, Finding | NoProof]:
    """Return the default solver's answer if it is a proof, and what it proves."""
    solver = find_solver(instance.problem)
    try:
        if isinstance(solver, Algorithm):  # nothing is timed, so it needs no warming up
            answer = solver.function(instance, Counters())
        else:
            answer = solver.prepare(instance)()
    except Unsupported as refusal:
        return None, NoProof.after(solver.name, "unsupported", str(refusal))
    except Exception as error:
        return None, NoProof.after(solver.name, "crash", f"{type(error).__name__}: {error}")
    proof = as_proof(solver.name, examine(instance, answer))
    return answer if isinstance(proof, Finding) else None, proof


@dataclass(slots=True)
class Probe:
    instance: Instance
    outcome: str
    reason: str = ""
    manner: str = ""
    """Two failures with one outcome and one manner count as the same failure."""
    seconds: float = 0.0
    cpu_seconds: float | None = None
    counters: Mapping[str, int] = field(default_factory=dict)
    has_floats: bool = False
    output: object = None
    """The reply as the solver gave it, if it was wrong."""
    has_right_claim: bool = False
    """It is wrong only in its solution: the status and the value are the proved ones."""
    proof_seconds: float = 0.0
    is_unproved: bool = False
    """A user's reference declined it, as it may any that is so large."""
    caveat: str | None = None
    """Set if it is verified, but not by a proof."""
    is_our_fault: bool = False
    """It is unchecked because tightcut's own solver or checker failed."""

    @property
    def is_failure(self) -> bool:
        return self.outcome in FAILURES

    def fails_like(self, other: "Probe") -> bool:
        return (self.outcome, self.manner) == (other.outcome, other.manner)
