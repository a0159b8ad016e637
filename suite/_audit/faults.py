"""A fault of a library, and when two failures are the same fault."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from tightcut._audit.subjects import Subject
from tightcut._hunt.cases import Probe, traits
from tightcut.problems.answer import Answer
from tightcut.problems.instance import Instance

OUTCOMES = {
    "wrong": "gives a wrong answer",
    "rounding": "is misled by rounding",
    "crash": "crashes",
    "hang": "hangs",
}

_FEW_EDGES = 3
_FIGURE = re.compile(r"[-0-9.]+")
_OF_NUMBERS = frozenset({"fraction", "large number"})


@dataclass
class Fault:
    subject: Subject
    outcome: str
    reason: str
    manner: str
    instance: Instance
    answer: Answer | None = None
    """The proved one."""
    symptom: str = ""
    reproducer: str = ""
    """Its text."""
    also: list[Subject] = field(default_factory=list)
    """The library's other functions and variants that fail in the same way."""
    is_known: bool = False

    @property
    def subjects(self) -> list[Subject]:
        return [self.subject, *self.also]

    def add(self, subjects: Iterable[Subject]) -> None:
        self.also += [subject for subject in subjects if subject not in self.subjects]

    def is_repeated_by(self, probe: Probe, subject: Subject) -> bool:
        """Whether a probe of this very instance shows the fault.

        Another function has to fail in just the same way, or it may have a fault of its own.
        """
        if not _is_alike(self.outcome, self.manner, outcome_of(probe), probe.manner):
            return False
        return self.has_function_of([subject]) or self.symptom == symptom_of(probe)

    def has_function_of(self, subjects: Iterable[Subject]) -> bool:
        return not {s.function for s in self.subjects}.isdisjoint(s.function for s in subjects)

    def may_be(self, other: "Fault") -> bool:
        """Whether a fault of the same function could have this one's cause."""
        is_alike = _is_alike(self.outcome, self.manner, other.outcome, other.manner)
        return is_alike and causes(self.instance) <= traits(other.instance)

    def covers(self, other: "Fault") -> bool:
        """Whether it most likely has. One overflow, say, breaks now the value and now the flow."""
        has_cause = bool(causes(self.instance) - {"negative number", "zero"})
        return self.may_be(other) and (has_cause or self.manner == other.manner)


def distinct(faults: Iterable[Fault]) -> list[Fault]:
    """Merge the faults that one function shows on different problems, where they are the same."""
    kept: list[Fault] = []
    for fault in faults:
        if same := next((earlier for earlier in kept if _is_met_again(earlier, fault)), None):
            same.add(fault.subjects)
        else:
            kept.append(fault)
    return kept


def _is_met_again(earlier: Fault, fault: Fault) -> bool:
    first, second = earlier.subject, fault.subject
    is_elsewhere = first.library == second.library and first.problem != second.problem
    is_relative = is_elsewhere and earlier.has_function_of(fault.subjects)
    return is_relative and (earlier.may_be(fault) or fault.may_be(earlier))


def outcome_of(probe: Probe) -> str:
    """On a tiny instance, memory runs out only in a loop that does not end."""
    return "hang" if probe.outcome in ("timeout", "memory") else probe.outcome


def symptom_of(probe: Probe) -> str:
    """Return what two functions must have in common, if they fail on one instance by one fault."""
    if probe.outcome == "wrong":
        return probe.manner if probe.has_right_claim or not probe.claim else probe.claim
    return _FIGURE.sub("", probe.reason) if probe.manner.isidentifier() else probe.manner


def causes(instance: Instance) -> frozenset[str]:
    """Return the oddities that a shrunk instance needs.

    One that stays larger needs a coincidence, which has a zero in one example and none in the next.
    """
    found = traits(instance)
    return found if instance.dimensions()["m"] <= _FEW_EDGES else found & _OF_NUMBERS


def _is_alike(outcome: str, manner: str, other_outcome: str, other_manner: str) -> bool:
    if {outcome, other_outcome} <= {"wrong", "rounding"}:
        return True
    return outcome == other_outcome and (outcome == "hang" or manner == other_manner)
