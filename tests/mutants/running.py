"""Run stored answers through the checkers, with one module replaced by a mutant."""

import signal
import sys
from contextlib import contextmanager
from functools import cache
from importlib import import_module
from importlib.util import spec_from_loader

from mutants.cases import outcome
from mutants.generation import FOLDER, MODULES, source_of
from tightcut.certificates import checks
from tightcut.problems import catalogue

_SECONDS = 0.5
"""Of CPU time for one answer, which takes under a millisecond unless a loop has lost its end."""


class _Hang(BaseException):
    pass


def _interrupt(*_):
    raise _Hang


@cache
def _original(module):
    return compile(source_of(module), str(FOLDER / f"{module}.py"), "exec")


class _Importer:
    def __init__(self, mutant):
        self.mutant = mutant

    def find_spec(self, name, path=None, target=None):
        package, _, module = name.rpartition(".")
        is_checker = package == checks.__name__ and module in MODULES
        return spec_from_loader(name, self) if is_checker else None

    def create_module(self, spec):
        return None

    def exec_module(self, module):
        name = module.__name__.rpartition(".")[2]
        is_mutated = self.mutant is not None and self.mutant.module == name
        exec(self.mutant.source if is_mutated else _original(name), vars(module))


def _forget_checkers():
    catalogue._module.cache_clear()
    for module in MODULES:
        sys.modules.pop(f"{checks.__name__}.{module}", None)
        vars(checks).pop(module, None)


@contextmanager
def _checkers(mutant=None):
    """Import the checkers afresh, and afterwards put back those that were there."""
    before = {name: sys.modules.get(f"{checks.__name__}.{name}") for name in MODULES}
    _forget_checkers()
    sys.meta_path.insert(0, _Importer(mutant))
    try:
        yield import_module(f"{checks.__name__}._driver").check_answer
    finally:
        del sys.meta_path[0]
        _forget_checkers()
        for name, module in before.items():
            if module is not None:
                sys.modules[module.__name__] = vars(checks)[name] = module


def killer(mutant, cases):
    """Return the first case on which the mutant gives another verdict, fails or hangs."""
    signal.signal(signal.SIGVTALRM, _interrupt)
    case = cases[0] if cases else None
    try:
        with _checkers(mutant) as check_answer:
            for case in cases:
                signal.setitimer(signal.ITIMER_VIRTUAL, _SECONDS)
                verdict = check_answer(case.instance, case.answer)
                signal.setitimer(signal.ITIMER_VIRTUAL, 0)
                if outcome(verdict) != case.verdict:
                    return case
    except (Exception, _Hang):
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        return case
    return None


class Coverage:
    """Which cases run which lines, so that a mutant first meets those likely to notice it."""

    def __init__(self, cases, most_alike=None):
        self.cases, self._at = [], {}
        self._alike, self._most_alike = {}, most_alike
        self.extend(cases)

    def extend(self, cases):
        with _checkers() as check_answer:
            for module in MODULES:
                import_module(f"{checks.__name__}.{module}")
            for case in cases:
                lines = _lines_run(check_answer, case)
                alike = self._alike[lines] = self._alike.get(lines, 0) + 1
                if self._most_alike is None or alike <= self._most_alike:
                    for module, line in lines:
                        self._at.setdefault(module, {}).setdefault(line, []).append(len(self.cases))
                    self.cases.append(case)

    def reaching(self, mutant):
        """A line that no case runs is a definition or runs on import, so any case may notice."""
        at = self._at.get(mutant.module, {})
        lines = [line for line in mutant.lines if line in at]
        if not lines and not at:
            return self.cases
        return [self.cases[i] for i in sorted({i for line in lines or at for i in at[line]})]


def _lines_run(check_answer, case):
    lines = set()

    def note_line(frame, event, argument):
        lines.add((frame.f_code.co_filename, frame.f_lineno))
        return note_line

    def note_call(frame, event, argument):
        return note_line if frame.f_code.co_filename in _MODULE_OF else None

    sys.settrace(note_call)
    try:
        check_answer(case.instance, case.answer)
    finally:
        sys.settrace(None)
    return frozenset((_MODULE_OF[file], line) for file, line in lines)


_MODULE_OF = {str(FOLDER / f"{module}.py"): module for module in MODULES}
