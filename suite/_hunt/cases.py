"""An instance on its way through a hunt, and what came of it."""

import time
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from tightcut._judging import Finding, NoProof, as_proof, examine
from tightcut._lookup import find_solver
from tightcut.problems.answer import Answer
from tightcut.problems.errors import Unsupported
from tightcut.problems.instance import GraphInstance, Instance
from tightcut.solvers.counters import Counters
from tightcut.solvers.machine import kernels_are
from tightcut.solvers.solver import Algorithm

FAILURES = ("wrong", "crash", "timeout", "memory")
MISSHAPEN = "misshapen"
"""The manner of a reply that is no answer at all, which is the adapter's mistake."""
TRAITS = (
    "zero",
    "negative number",
    "fraction",
    "large number",
    "loop",
    "parallel edges",
    "no edges",
)

_LARGE = 2**24
_SMALL = 300
"""Up to so many edges, a proof is not worth the wait for a compiler."""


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
    def traits(self) -> frozenset[str]:
        return traits(self.instance)

    @cached_property
    def proof(self) -> Finding | NoProof:
        start, (_, proof) = time.thread_time(), prove(self.instance)
        if getattr(proof, "trusted_sense", None):
            self.reference_seconds = time.thread_time() - start
        return proof


def traits(instance: Instance) -> frozenset[str]:
    """Return the oddities of an instance. Those that survive shrinking point to the cause."""
    numbers = instance.amounts()
    found = {
        "zero": 0 in numbers,
        "negative number": any(x.numerator < 0 for x in numbers),
        "fraction": any(x.denominator > 1 for x in numbers),
        "large number": any(abs(x.numerator) >= _LARGE * x.denominator for x in numbers),
    }
    if isinstance(instance, GraphInstance):
        graph = instance.graph
        pairs = [(u, v) if graph.directed or u < v else (v, u) for u, v, _ in graph.edges()]
        found["loop"] = any(u == v for u, v in pairs)
        found["parallel edges"] = len(set(pairs)) < len(pairs)
        found["no edges"] = not pairs
    return frozenset(name for name, holds in found.items() if holds)


def prove(instance: Instance) -> tuple[Answer | None, Finding | NoProof]:
    """Return the default solver's answer if it is a proof, and what it proves."""
    solver, is_small = find_solver(instance.problem), instance.dimensions()["m"] <= _SMALL
    try:
        if isinstance(solver, Algorithm):  # nothing is timed, so it needs no warming up
            with kernels_are("interpreted" if is_small else None):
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
    claim: str = ""
    """The status and the value of a wrong answer."""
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
