"""A worker's part of an audit: hunt one function, and sort what it catches into faults."""

import gc
import math
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import chain

from tightcut._audit.faults import Fault, outcome_of, symptom_of
from tightcut._audit.reproducing import call_of, reproduce
from tightcut._audit.stock import stock_of
from tightcut._audit.subjects import OURS, Subject
from tightcut._hunt.cases import MISSHAPEN, Probe, prove
from tightcut._hunt.drawing import Ground
from tightcut._hunt.guard import Guard
from tightcut._hunt.hunt import Plan, Search
from tightcut._hunt.probing import Prober
from tightcut._hunt.pursuit import Catch, brief_seconds
from tightcut._hunt.wording import tally_lines
from tightcut._judging import Finding
from tightcut._judging.causes import cause_of
from tightcut._outside.channels import Channels, Reply
from tightcut._outside.libraries import host_of, numbered
from tightcut._outside.solver import under
from tightcut._runner.attempt import Limits
from tightcut._runner.worker import Stopped
from tightcut.problems.errors import InputError
from tightcut.solvers.libraries import library
from tightcut.solvers.libraries._mould.compiled import CompiledLibrary
from tightcut.solvers.libraries._mould.python import PythonLibrary

_LIMITS = Limits(seconds=0.5, megabytes=2048)
_OUR_LIMITS = Limits(seconds=10)
"""Some of ours are LPs, and import their solver on the first call."""
_SHRINK_SECONDS = 6
_LEAST_CASES = 60
_USUAL_SECONDS = 0.005
_GROUND = Ground(opening=0, tiny_per_round=100, prelude=30)


@dataclass(frozen=True, kw_only=True)
class Errand:
    subject: Subject
    version: str
    python: str | None
    seed: int
    seconds: float
    most_cases: float = math.inf
    earlier: list[Subject] = field(default_factory=list)
    """The functions of its group that have been hunted."""
    faults: list[Fault] = field(default_factory=list)
    """Those found so far in its group."""
    known: list[Fault] = field(default_factory=list)
    """Those that an earlier audit found in this function."""


@dataclass
class Examined:
    faults: list[Fault]
    """All of its group's so far."""
    judged: int = 0
    absence: str | None = None
    """Why this version of the library does not have the function."""
    troubles: list[str] = field(default_factory=list)
    """Why its hunt shows less than it should."""
    doubts: list[str] = field(default_factory=list)
    """The failures that are not reported, because no reproducer bears them out."""


@cache
def _channels() -> Channels:
    gc.set_threshold(100_000)  # the stock is large, and has no cycles
    return Channels(Guard(_LIMITS), is_hunting=True)


def survey(subjects: list[Subject], python: str | None) -> str | None:
    """Return the version of their library, or None if it is missing. Compile what they need."""
    if (name := subjects[0].library) == OURS:
        host = _channels().host(python, OURS)
        source = "import tightcut\ndef solve(_):\n    return tightcut.__version__"
    elif isinstance(home := library(name), PythonLibrary):
        host, source = host_of(home, python, _channels()), home.version_source()
    else:
        assert isinstance(home, CompiledLibrary)
        if (version := home.version()) is not None:
            home.build(list(map(call_of, subjects)))
        return version
    try:
        (reply,) = host.ask(source, [None])
    except InputError as error:
        if str(error).startswith("ModuleNotFoundError"):
            return None
        raise
    return str(reply.output) if isinstance(reply, Reply) else "unknown"


def examine(errand: Errand) -> Examined:
    subject, result = errand.subject, Examined(errand.faults)
    try:
        prober = _prober(subject, errand.python)
    except (InputError, Stopped) as error:
        return _unusable(str(error), subject, result)
    plan = Plan(
        problem=subject.problem,
        solver=subject.solver,
        seconds=errand.seconds,
        cases=errand.most_cases,
        least_cases=_LEAST_CASES,
        shrink_seconds=_SHRINK_SECONDS,
        seed=errand.seed,
        limits=prober.limits,
        ground=_GROUND,
        keeps_going=True,
    )
    search = Search(plan, prober, lambda words: None)
    tiny = stock_of(subject.problem, errand.seed).lane(subject.lane, prober.declaration)
    rounds = search.draws(tiny).rounds()
    search.warm_up(first := next(rounds))
    shared = _retry(errand, search)
    report = search.through(chain([first], rounds))
    result.judged = report.judged
    if report.catches and not report.outcomes["verified"] and not report.outcomes["wrong"]:
        return _unusable(report.catches[0].smallest.reason, subject, result)
    for catch in report.catches:
        if not any(catch is each for each in shared):
            _file(catch, prober, errand, result)
    if not report.is_conclusive and not result.troubles:
        result.troubles.append("; ".join(map(str.strip, tally_lines(replace(report, catches=[])))))
    return result


def _prober(subject: Subject, python: str | None) -> Prober:
    limits = _OUR_LIMITS if subject.library == OURS else _LIMITS
    return Prober(subject.problem, under(python, subject.solver), limits, _channels())


def _repeats(fault: Fault, subjects: list[Subject], python: str | None) -> dict[Subject, Probe]:
    """Return those that show the fault too."""
    probes = {}
    for subject in subjects:
        with suppress(InputError, Stopped):
            prober = _prober(subject, python)
            seconds = brief_seconds(prober, _USUAL_SECONDS) if fault.outcome == "hang" else None
            if fault.is_repeated_by(probe := prober.probe(fault.instance, seconds), subject):
                probes[subject] = probe
    return probes


def _unusable(reason: str, subject: Subject, result: Examined) -> Examined:
    """What fails on every instance is most likely called in a way that this version lacks."""
    is_lookup = any(words in reason for words in ("has no attribute", "cannot import name"))
    if is_lookup and any(f"'{part}'" in reason for part in subject.function.split(".")):
        return Examined(result.faults, absence=reason)
    return Examined(result.faults, troubles=[f"it gave no answer at all: {reason}"])


def _retry(errand: Errand, search: Search) -> list[Catch]:
    """Begin with the instances of faults already found, which spares shrinking them again.

    Return the catches that only repeat a fault of the group.
    """
    shared = []
    for fault in [*errand.faults, *errand.known]:
        seconds = brief_seconds(search.prober, _USUAL_SECONDS) if fault.outcome == "hang" else None
        probe = search.prober.probe(fault.instance, seconds)
        catch = search.expect(probe) if fault.is_repeated_by(probe, errand.subject) else None
        if catch is not None and any(fault is each for each in errand.faults):
            fault.add([errand.subject])
            shared.append(catch)
    return shared


def _file(catch: Catch, prober: Prober, errand: Errand, result: Examined) -> None:
    """Add a catch to the faults, unless it is one of them again or cannot be shown."""
    subject, probe = errand.subject, catch.smallest
    if probe.manner == MISSHAPEN:
        result.troubles.append(probe.reason)
        return
    if (instance := numbered(probe.instance)) is not probe.instance:
        probe = prober.probe(instance)
    answer, proof = prove(instance)
    if not isinstance(proof, Finding) or not probe.is_failure:
        result.doubts.append(f"{catch.smallest.reason}; but it did not fail again")
        return
    outcome = "rounding" if _is_rounding(probe, proof, prober) else outcome_of(probe)
    fault = Fault(subject, outcome, probe.reason, probe.manner, instance, answer, symptom_of(probe))
    probes = _repeats(fault, errand.earlier, errand.python) | {subject: probe}
    for earlier in result.faults:
        if earlier.has_function_of(probes) and earlier.covers(fault):
            earlier.add(probes)
            return
    for first in dict.fromkeys([next(iter(probes)), subject]):  # the main functions come first
        shown, also = probes[first], [each for each in probes if each != first]
        fault = replace(fault, subject=first, reason=shown.reason, manner=shown.manner, also=also)
        if (why := reproduce(fault, shown, errand.version, errand.python)) is None:
            result.faults.append(fault)
            return
    result.doubts.append(f"{probe.reason}; but {why}")


def _is_rounding(probe: Probe, proof: Finding, prober: Prober) -> bool:
    """A crash or a hang is reported as that, whatever led to it."""
    if probe.outcome != "wrong" or prober.declaration.numbers == "exact":
        return False
    return cause_of(probe.instance, proof, lambda twin: prober.probe(twin).outcome) == "decision"
