"""Time an old and a new solver in turn, until it is clear whether the new one is slower.

  tightcut race mine.toml --old old.py:solve --new new.py:solve
  tightcut race mine.toml --old 'git[main]:mine.py:solve' --new mine.py:solve
  tightcut race mine.toml --old 'git[v1.0]:exec:./solve' --new 'git[HEAD]:exec:./solve' --build make
  tightcut race mine.toml --old 'python[old-env]:mine.py:solve' --new mine.py:solve

Every answer is checked. Exit status 1 means that the new solver is slower, needs more memory or
reaches a limit, or that either gave a wrong answer or crashed.
"""

import json
from argparse import ArgumentParser, Namespace
from pathlib import Path

from tightcut._cli.file_options import add_reading_options, file_options
from tightcut._cli.gate_options import add_gate_options, deliver, thresholds
from tightcut._cli.values import positive_integer, positive_seconds


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("campaign", help="a TOML file, a folder, or the name of a built-in campaign")
    add("--old", required=True, metavar="SOLVER", help="any solver, or git[REVISION]:SOLVER")
    add("--new", required=True, metavar="SOLVER", help="likewise")
    add("--problem", action="append", default=[], metavar="P", help="only this problem; repeatable")
    add("--build", metavar="COMMAND", help="a shell command that builds each git revision")
    add("--seconds", type=positive_seconds, default=120, metavar="S", help="in all (default 120)")
    add("--cores", type=positive_integer, default=1, metavar="N", help="to pin to (default 1)")
    add("--instructions", action="store_true", help="count instructions in place of timing")
    add("--timeout", type=positive_seconds, metavar="S", help="seconds per solve (default 60)")
    add("--memory", type=positive_integer, metavar="MB", help="memory per solve (default 4096)")
    add("--out", type=Path, metavar="DIR", help="default: a new folder in tightcut-runs/")
    add_gate_options(parser, time=1.05)
    add_reading_options(parser)


def run(arguments: Namespace) -> int:
    from tightcut._campaigns.reading import read_campaign
    from tightcut._instructions.tools import best_tool
    from tightcut._race.race import Terms, race
    from tightcut._race.sides import side_named
    from tightcut._runner.attempt import Limits
    from tightcut._runner.folder import new_folder

    options = json.loads(json.dumps(file_options(arguments), default=str))
    cases = read_campaign(arguments.campaign, arguments.problem, options)
    terms = Terms(
        thresholds(arguments),
        arguments.seconds,
        Limits(arguments.timeout or Limits.seconds, arguments.memory or Limits.megabytes),
        arguments.cores,
        best_tool() if arguments.instructions else None,
    )
    with (
        side_named(arguments.old, arguments.build) as old,
        side_named(arguments.new, arguments.build) as new,
    ):
        found = race(cases, (old, new), terms)
    return deliver(found, arguments, arguments.out or new_folder("race-"))
