"""Say whether a new run is worse than an old one.

  tightcut compare runs/main runs/today
  tightcut compare runs/main runs/today --pair old.py:solve new.py:solve --threshold 1.2
  tightcut compare runs/main runs/today --markdown > comment.md

Exit status 1 means a new wrong answer, crash or time-out, a changed value, more memory, or a
slowdown that noise does not explain. Runs made with --repeats 5 show 2×, and runs made with
--instructions show 2%. To see 10% in time, use `tightcut race`.
"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from tightcut._cli.gate_options import add_gate_options, deliver, thresholds


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("old", type=Path, metavar="OLD", help="the folder of a run, or its records.jsonl")
    add("new", type=Path, metavar="NEW")
    add(
        "--pair",
        nargs=2,
        action="append",
        default=[],
        metavar=("OLD_SOLVER", "NEW_SOLVER"),
        help="compare these two, although their names differ",
    )
    add("--out", type=Path, metavar="DIR", help="also write the result there, as JSON and a page")
    add_gate_options(parser, time=1.5)


def run(arguments: Namespace) -> int:
    from tightcut._compare.gate import compare
    from tightcut._compare.pairing import Run

    old, new = Run.read(arguments.old, dict(arguments.pair)), Run.read(arguments.new, {})
    return deliver(compare(old, new, thresholds(arguments)), arguments, arguments.out)
