"""Look for an instance on which a solver fails, and shrink it.

  tightcut hunt --problem cut-tree --solver mine.py:solve --out found
  tightcut hunt --problem perfect-matching --solver "exec[plain,integers]:./mine" --seconds 300
  tightcut hunt --from big-failure.json --solver mine.py:solve --out found

Exit status 1 means a wrong answer, a crash or a hang. DIR then holds counterexample.json, its
proved answer.json, the original.json that was shrunk, and test_counterexample.py for pytest; and
for a program, the input.txt that it read. Status 2 means that too few instances could be judged.
"""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from tightcut._cli.file_options import add_reading_options, file_options, load_instance
from tightcut._cli.values import assignment, positive_integer, positive_seconds
from tightcut.problems.errors import InputError
from tightcut.problems.graph import printable

if TYPE_CHECKING:
    from tightcut._hunt.hunt import Plan


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--problem", metavar="P", help="to hunt in; see `tightcut list`. A --from file may name it")
    add("--solver", required=True, metavar="S", help="a name, file.py:function or exec:COMMAND")
    add("--python", metavar="PATH", help="run the solver under this interpreter")
    add("--out", type=Path, metavar="DIR", help="default: a new folder in tightcut-runs/")
    add("--seconds", type=positive_seconds, default=30, metavar="N", help="to search for (30)")
    add("--cases", type=positive_integer, metavar="N", help="stop sooner, once N are judged")
    add("--keep-going", action="store_true", help="go on after a failure, and group them by kind")
    add("--seed", type=int, default=0, metavar="K", help="default 0")
    add("--timeout", type=positive_seconds, metavar="S", help="seconds per solve (default 2)")
    add("--memory", type=positive_integer, metavar="MB", help="memory per solve (default 4096)")
    add("--from", dest="file", metavar="FILE", help="shrink this failing instance instead")

    add = parser.add_argument_group("where to hunt (each may be repeated)").add_argument
    add(
        "--family",
        action="append",
        default=[],
        metavar="F",
        help="draw only from this family: `tiny`, or one that `tightcut list P` shows",
    )
    add(
        "--weights",
        action="append",
        default=[],
        metavar="REGIME",
        help="draw only weights of this regime, such as ties, decimals or 2^53",
    )
    add(
        "--option",
        type=assignment,
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="a setting for the families that have it, such as terminals=50%%",
    )
    add_reading_options(parser)


def run(arguments: Namespace) -> int:
    from tightcut._hunt.hunt import hunt
    from tightcut._hunt.saving import save
    from tightcut._hunt.wording import failure_lines, tally_lines
    from tightcut._runner.folder import new_folder
    from tightcut._runner.progress import progress
    from tightcut._runner.sandbox import Stopped

    plan = _plan(arguments)
    if arguments.out:
        arguments.out.mkdir(parents=True, exist_ok=True)
    try:
        with progress(None) as advance:
            report = hunt(plan, advance)
    except Stopped as stopped:
        print(printable(stopped))
        return 1
    if not report.catches:
        is_sound = report.is_conclusive
        print(*tally_lines(report), sep="\n", file=sys.stdout if is_sound else sys.stderr)
        if arguments.out and (stale := arguments.out / "counterexample.json").exists():
            print(printable(f"note: {stale} is from an earlier hunt"), file=sys.stderr)
        return 0 if is_sound else 2
    print(*failure_lines(report, in_full=False), sep="\n")
    if plan.keeps_going:
        print("", *tally_lines(report), sep="\n")
    folder = arguments.out or new_folder("hunt-")
    commands = save(report.catches, plan, folder)
    print(printable(f"saved in {folder}; to see it fail again:"))
    print(*(printable(f"  {command}") for command in commands), sep="\n")
    return 1


def _plan(arguments: Namespace) -> "Plan":
    from tightcut._hunt.drawing import Ground
    from tightcut._hunt.hunt import HUNT_LIMITS, Plan
    from tightcut._outside.solver import under
    from tightcut._runner.attempt import Limits

    start = load_instance(arguments.file, arguments) if arguments.file else None
    if start is None and arguments.problem is None:
        raise InputError("name a --problem to hunt in, or an instance to start --from")
    if start is None and (options := file_options(arguments)):
        raise InputError(f"{next(iter(options))!r} says how to read a file, so it needs --from")
    return Plan(
        problem=start.problem if start else arguments.problem,
        solver=under(arguments.python, arguments.solver),
        seconds=arguments.seconds,
        cases=arguments.cases or Plan.cases,
        shrink_seconds=max(arguments.seconds, Plan.shrink_seconds),
        seed=arguments.seed,
        limits=Limits(
            arguments.timeout or HUNT_LIMITS.seconds, arguments.memory or HUNT_LIMITS.megabytes
        ),
        ground=Ground(arguments.family, arguments.weights, dict(arguments.option)),
        start=start,
        keeps_going=arguments.keep_going,
    )
