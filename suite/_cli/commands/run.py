"""Send every instance to every solver, then to the checker and the LP.

  tightcut run                                   the quick campaign
  tightcut run full --problem t-join --out runs/today
  tightcut run my-instances/ --solver networkx
  tightcut run my-graphs/ --problem t-join --terminals odd
  tightcut run --problem cut-tree --solver mine.py:solve --repeats 5
  tightcut run mine.toml --python old-env --python new-env     two versions of a library
  tightcut run mine.toml --instructions          also count instructions, for `compare`
  tightcut run --resume --out runs/today         finish an interrupted run
  tightcut run --retry --timeout 600             give the last run's failures another chance

Exit status 1 means a wrong answer, a crash, or an LP that disagrees; with --strict, any result
that is neither verified nor unsupported. Status 2 means bad input, or that tightcut itself failed.
"""

import json
from argparse import ArgumentParser, Namespace
from pathlib import Path

from tightcut._cli.file_options import add_reading_options, file_options
from tightcut._cli.values import positive_integer, positive_seconds


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("campaign", nargs="?", help="quick (the default), full, a TOML file, or a folder")
    add("--problem", action="append", default=[], metavar="P", help="only this problem; repeatable")
    add("--solver", action="append", default=[], metavar="S", help="only this solver; repeatable")
    add(
        "--python",
        action="append",
        default=[],
        metavar="PATH",
        help="run the solvers under this interpreter or environment; repeatable",
    )
    add("--out", type=Path, metavar="DIR", help="default: a new folder in tightcut-runs/")
    add("--jobs", type=positive_integer, default=1, metavar="N", help="solves at once (default 1)")
    add("--timeout", type=positive_seconds, metavar="S", help="seconds per solve (default 60)")
    add("--memory", type=positive_integer, metavar="MB", help="memory per solve (default 4096)")
    add("--repeats", type=positive_integer, metavar="N", help="time each solve N times (default 1)")
    add("--instructions", action="store_true", help="also count each solve's instructions")
    add("--scheduler", metavar="ADDRESS", help="run on this Dask cluster")
    add("--resume", action="store_true", help="add the records that --out, or the last run, lacks")
    add("--retry", action="store_true", help="resume, and make failed and timed-out records again")
    add("--strict", action="store_true", help="fail unless all is verified or unsupported")
    add_reading_options(parser)


def run(arguments: Namespace) -> int:
    from tightcut._instructions.tools import best_tool
    from tightcut._report.page import write_report
    from tightcut._report.summary import summary_lines
    from tightcut._runner.attempt import Limits
    from tightcut._runner.folder import RECORDS, choose_folder, read_records
    from tightcut._runner.outcomes import closing_words, exit_status
    from tightcut._runner.run import Selection, run_campaign, stored_choices
    from tightcut._runner.trial import Rules

    is_resumed = arguments.resume or arguments.retry
    folder = choose_folder(arguments.out, resume=is_resumed)
    earlier, stored = stored_choices(folder if is_resumed else None)
    selection = Selection(
        arguments.campaign or earlier.campaign,
        arguments.problem or earlier.problems,
        arguments.solver or earlier.solvers,
        json.loads(json.dumps(file_options(arguments), default=str)) or earlier.options,
        arguments.python or earlier.pythons,
    )
    limits = Limits(
        arguments.timeout or stored.limits.seconds, arguments.memory or stored.limits.megabytes
    )
    counter = stored.counter or (best_tool() if arguments.instructions else None)
    rules = Rules(limits, arguments.repeats or stored.repeats, counter=counter)
    folder = run_campaign(
        selection, folder, rules, arguments.jobs, arguments.scheduler, arguments.retry
    )

    records = read_records(folder)
    report = write_report(folder)
    print(*summary_lines(records), *closing_words(records, arguments.strict), sep="\n")
    print(f"records: {folder / RECORDS}\nreport:  {report}")
    return exit_status(records, arguments.strict)
