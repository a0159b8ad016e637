"""Search for the instances on which a solver works hardest.

  tightcut stress --problem max-flow --solver mine.py:solve --counter paths --out slow
  tightcut stress --problem t-join --solver karzanov --counter operations --sizes 8,12,16,24
  tightcut stress --problem min-cut --solver exec:./mine --sizes 50,100,200 --seconds 600

DIR gets size-N.json for each size, stress.json, and stress.html with the plots. Every answer on
the way is checked: exit status 1 means a wrong one or a crash, whose instance is saved too.
"""

import json
import shlex
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from tightcut._cli.values import assignment, positive_integer, positive_integers, positive_seconds
from tightcut.problems.formats.writing import write_whole
from tightcut.problems.graph import printable

if TYPE_CHECKING:
    from tightcut._stress.search import Plan


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--problem", required=True, metavar="P", help="see `tightcut list`, or file.py:NAME")
    add("--solver", required=True, metavar="S", help="a name, file.py:function or exec:COMMAND")
    add("--counter", metavar="NAME", help="a counter that the solver returns (default: CPU time)")
    add("--seconds", type=positive_seconds, metavar="N", help="for all sizes together (60)")
    add("--cases", type=positive_integer, metavar="N", help="try N instances instead: repeatable")
    add("--seed", type=int, default=0, metavar="K", help="default 0")
    add("--timeout", type=positive_seconds, default=5, metavar="S", help="seconds per solve (5)")
    add("--out", type=Path, metavar="DIR", help="default: a new folder in tightcut-runs/")
    add("--json", action="store_true", help="print stress.json")

    add = parser.add_argument_group("the instances").add_argument
    add(
        "--sizes",
        type=positive_integers,
        nargs="+",
        metavar="N,N,...",
        help="the most vertices (default: 6,8,12,16)",
    )
    add(
        "--density",
        type=positive_integer,
        metavar="K",
        help="the most edges for each vertex (default: as in the densest family)",
    )
    add("--bits", type=positive_integer, metavar="B", help="the most bits of a number (24)")
    add("--family", action="append", default=[], metavar="F", help="start only from these")
    add(
        "--option",
        type=assignment,
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="a setting for the families that have it",
    )


def run(arguments: Namespace) -> int:
    from tightcut._report.claims_page import stress_page
    from tightcut._runner.attempt import Limits
    from tightcut._runner.folder import new_folder
    from tightcut._runner.progress import progress
    from tightcut._runner.sandbox import Stopped
    from tightcut._stress.report import stress

    plan, folder = _plan(arguments), arguments.out or new_folder("stress-")
    folder.mkdir(parents=True, exist_ok=True)
    try:
        with progress(None) as advance:
            report = stress(plan, Limits(arguments.timeout), folder, advance)
    except Stopped as stopped:
        print(printable(stopped))
        return 1
    finally:
        if not arguments.out and not any(folder.iterdir()):
            folder.rmdir()
    found = report.to_dict()
    as_json = json.dumps(found, indent=1)
    write_whole(folder / "stress.json", as_json + "\n")
    write_whole(folder / "stress.html", stress_page(found))
    print(as_json if arguments.json else "\n".join(map(printable, _lines(found, folder))))
    return int(report.has_fault)


def _plan(arguments: Namespace) -> "Plan":
    from tightcut._stress.search import Plan

    given = {name: getattr(arguments, name) for name in ("seconds", "cases", "bits", "density")}
    given["sizes"] = [size for sizes in arguments.sizes or () for size in sizes]
    return Plan(
        problem=arguments.problem,
        solver=arguments.solver,
        counter=arguments.counter,
        families=arguments.family,
        options=dict(arguments.option),
        seed=arguments.seed,
        **{name: value for name, value in given.items() if value},
    )


def _lines(found: dict[str, Any], folder: Path) -> Iterator[str]:
    from tightcut._report.rendering import duration

    spell = "{:,}".format if found["counter"] else duration
    if found["sizes"]:
        yield f"{found['counter'] or 'CPU time'} of {found['solver']}:"
        yield f"{'size':>6} {'edges':>6} {'evolved':>12} {'generated':>12}  best family"
    for row in found["sizes"]:
        scores = f"{spell(row['score']):>12} {spell(row['family_score']):>12}"
        yield f"{row['size']:>6} {row['m']:>6} {scores}  {row['family']}"
    if None not in (ours := found["exponent"], theirs := found["family_exponent"]):
        yield f"{'exponent':>13} {ours:>12.2f} {theirs:>12.2f}"
    if len(found["by_bits"]) > 1:
        bits = ", ".join(str(row["bits"]) for row in found["by_bits"])
        scores = "; ".join(spell(row["score"]) for row in found["by_bits"])
        yield f"the last one, with its numbers rounded to {bits} bits: {scores}"
    for failure in found["failures"]:
        file = folder / failure["instance"]
        yield f"{failure['outcome']}: {failure['reason']}; the instance is {file}"
        if failure["outcome"] not in ("timeout", "memory"):
            words = ["tightcut", "hunt", "--from", str(file), "--solver", found["solver"]]
            yield f"  to shrink it: {shlex.join(words)}"
    tally = ", ".join(f"{count:,} {outcome}" for outcome, count in found["outcomes"].items())
    yield f"answers: {tally}; saved in {folder}"
