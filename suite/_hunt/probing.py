"""Put instances to the solver under test, and say how each fared."""

import signal
import sys
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial

from tightcut._hunt import verdicts
from tightcut._hunt.cases import Case, Probe
from tightcut._hunt.guard import Guard
from tightcut._lookup import SolverChoice, find_solver
from tightcut._outside.adapter import Remote
from tightcut._outside.channels import Channels, ProgramChannel, Reply
from tightcut._outside.functions import HostedFunction
from tightcut._outside.resident import Ended
from tightcut._outside.solver import LibrarySolver, as_outside
from tightcut._runner.attempt import Limits
from tightcut._runner.worker import Stopped
from tightcut.problems.errors import InputError, Unsupported
from tightcut.problems.instance import Instance
from tightcut.solvers.ranges import first_excess


class Prober:
    """A solver with a name runs in another process. A function runs here, to be debugged.

    Raises InputError if the solver cannot be found, and Stopped if its import hangs or dies.
    """

    def __init__(
        self, problem: str, name: SolverChoice, limits: Limits, channels: Channels
    ) -> None:
        assert isinstance(channels.keeper, Guard)
        solver = find_solver(problem, name)
        if not solver.installed:
            raise InputError(
                f"{solver.name} is not installed: it needs {' and '.join(solver.requires)}"
            )
        self.limits, self._guard = limits, channels.keeper
        self._is_ours, self._is_library = solver.certifying, isinstance(solver, LibrarySolver)
        self._warm_up: Case | None = None
        self._may_fork = True
        try:
            self.adapter = as_outside(solver).load(channels)
        except (Stopped, Ended) as error:
            outcome, reason = getattr(error, "outcome", "crash"), getattr(error, "reason", error)
            raise Stopped(outcome, f"while it was imported: {reason}") from None
        self.declaration = self.adapter.declaration
        if not self.declaration.serves(problem):
            taken = ", ".join(self.declaration.problems)
            raise InputError(f"{solver.name} is declared to take only {taken}")

    def case(self, instance: Instance) -> Case:
        return Case(instance, first_excess(self.declaration, instance))

    def probe(self, instance: Instance, seconds: float | None = None) -> Probe:
        return self.probes([self.case(instance)], seconds)[0]

    def probes(self, cases: Sequence[Case], seconds: float | None = None) -> list[Probe]:
        """Try the cases in turn, but perhaps none after a failure: the caller has the rest.

        `seconds` is a shorter time-out, for when hangs are expected.
        """
        admitted = [case for case in cases if case.excess is None]
        replies = self._replies(admitted, seconds or self.limits.seconds)
        probes = []
        for case in cases:
            if case.excess is not None:
                reason = f"the solver is declared to take {case.excess}"
                probes.append(Probe(case.instance, "unsupported", reason))
            elif (reply := next(replies, None)) is None:
                break
            else:
                probes.append(self._judge(case, reply))
                if probes[-1].is_failure and not isinstance(self.adapter, Remote):
                    break
        return probes

    def afresh(self, instance: Instance) -> Probe:
        """Try an instance in a new process, which has no state and is no fork."""
        if isinstance(self.adapter, Remote) and not self._is_library:
            self.adapter.channel.close()
            self._fork(False)
        return self.probes([self.case(instance)])[0]

    def _judge(self, case: Case, reply: Reply | BaseException) -> Probe:
        if not isinstance(reply, Reply):
            return verdicts.of_error(case, reply, self.declaration, self._is_ours)
        said = repr(reply.output) if self._is_library else ""
        if said in case.passed or verdicts.is_the_optimum(case, reply.output):
            probe = Probe(case.instance, "verified")
        else:
            read = partial(self.adapter.answer, reply.output)
            try:
                probe = verdicts.of_answer(case, read, self.declaration)
            except Unsupported as refusal:
                return Probe(case.instance, "unsupported", str(refusal))
        probe.seconds, probe.output = reply.seconds or 0.0, reply.output
        probe.cpu_seconds = reply.cpu_seconds
        if probe.outcome == "verified":
            case.passed.update([said] if said else [])
            self._warm_up = self._warm_up or case
        return probe

    def _replies(self, cases: Sequence[Case], seconds: float) -> Iterator[Reply | BaseException]:
        adapter = self.adapter
        if not isinstance(adapter, Remote):
            yield from (self._here(case.instance, seconds) for case in cases)
            return
        resident = adapter.channel.resident
        if resident is not None and len(cases) > 1 and self._guard.has_leaked(resident.busy):
            adapter.channel.close()
        if seconds < self.limits.seconds or isinstance(adapter.channel, ProgramChannel):
            self._prepare_for_hangs(adapter)
        self._guard.seconds = seconds
        yield from adapter.ask([adapter.convert(case.instance) for case in cases])

    def expect_deaths(self) -> None:
        """Let a process that hangs or dies be replaced in a moment."""
        self._fork(self._may_fork)

    def _prepare_for_hangs(self, adapter: Remote) -> None:
        """A new process may be slow on its first call, which must not pass for a hang.

        A program is allowed for that, so a hang on its first instance would be waited for long.
        """
        if self._warm_up is not None and not adapter.channel.answered:
            self._guard.seconds = self.limits.seconds
            (reply,) = adapter.ask([adapter.convert(self._warm_up.instance)])
            if not isinstance(reply, Reply):  # it does not survive a fork, as threads do not
                self._may_fork = False
                self._fork(False)

    def _fork(self, is_wanted: bool) -> None:
        if isinstance(self.adapter, HostedFunction) and not self._is_library:
            self.adapter.channel.fork_after(self.adapter.target if is_wanted else None)

    def _here(self, instance: Instance, seconds: float) -> Reply | BaseException:
        request, start = self.adapter.convert(instance), time.perf_counter()
        try:
            with _alarm(seconds):
                return Reply(self.adapter.run(request, instance), time.perf_counter() - start)
        except _Alarm:
            return Stopped("timeout", f"no answer within {seconds:g} s")
        except BaseException as error:  # a Rust panic is no Exception
            is_pytests = any(kind.__name__ == "OutcomeException" for kind in type(error).__mro__)
            if is_pytests or isinstance(error, KeyboardInterrupt):
                raise
            return error


class _Alarm(BaseException):
    """Not an Exception, so that a solver's own handlers let it pass."""


@contextmanager
def _alarm(seconds: float) -> Iterator[None]:
    """Interrupt Python code that runs too long, where signals allow. An outer timer is kept."""
    if sys.platform == "win32" or threading.current_thread() is not threading.main_thread():
        yield
        return

    def ring(*_: object) -> None:
        raise _Alarm

    handler, start = signal.signal(signal.SIGALRM, ring), time.monotonic()
    outer, interval = signal.setitimer(signal.ITIMER_REAL, seconds)
    try:
        try:
            yield
        finally:
            signal.setitimer(signal.ITIMER_REAL, 0)
    finally:
        signal.signal(signal.SIGALRM, signal.SIG_DFL if handler is None else handler)
        if outer:
            left = max(outer - (time.monotonic() - start), 1e-3)
            signal.setitimer(signal.ITIMER_REAL, left, interval)
