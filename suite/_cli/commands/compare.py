"""Say whether a new run is worse than an old one.

  tightcut compare runs/main runs/today
  tightcut compare runs/main runs/today --pair old.py:solve new.py:solve --threshold 1.2

Exit status 1 means a new wrong answer, crash or time-out, a changed value, or a slowdown that
noise does not explain. Runs made with --repeats 5 show smaller slowdowns.
"""

import logging
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from contextlib import suppress
from pathlib import Path

from tightcut.problems.graph import printable
from tightcut.problems.wording import counted

log = logging.getLogger(__name__)

_MOST_REGRESSIONS = 30


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("old", type=Path, metavar="OLD", help="the folder of a run, or its records.jsonl")
    add("new", type=Path, metavar="NEW")
    add("--threshold", type=_ratio, default=1.5, metavar="R", help="slowdown to let pass (1.5)")
    add(
        "--pair",
        nargs=2,
        action="append",
        default=[],
        metavar=("OLD_SOLVER", "NEW_SOLVER"),
        help="compare these two, although their names differ",
    )


def _ratio(text: str) -> float:
    with suppress(ValueError):
        if 1 <= float(text) < 1e9:
            return float(text)
    raise ArgumentTypeError(f"expected a ratio of 1 or more, not {text!r}")


def run(arguments: Namespace) -> int:
    from tightcut._compare.gate import compare
    from tightcut._compare.pairing import Run

    old, new = Run.read(arguments.old, dict(arguments.pair)), Run.read(arguments.new, {})
    found = compare(old, new, arguments.threshold)
    for warning in found.warnings:
        log.warning("warning: %s", warning)
    for group in found.groups:
        print(f"{group.ratio:6.2f}× the time  {printable(group.name)}")
    for regression in found.regressions[:_MOST_REGRESSIONS]:
        print(printable(f"regression: {regression}"))
    verdict = (
        counted(len(found.regressions), "regression") if found.regressions else "no regression"
    )
    print(f"{counted(found.pairs, 'result')} compared: {verdict}")
    return int(bool(found.regressions))
