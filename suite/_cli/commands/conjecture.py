"""Try a packing conjecture on every graph of a file, a pipe or a family.

  tightcut conjecture berge-fulkerson snarks.g6 --jobs 4
  geng -c -d3 -D3 14 | tightcut conjecture tait -
  tightcut conjecture edmonds-giles arcs.csv
  tightcut conjecture woodall --family nested --size 30 --count 1000

Each graph gets one of: holds (with a checked packing); hypothesis not met; undecided; or
counterexample (saved as an instance). Exit status 1 means a counterexample, and 2 that the
input is bad or that no graph meets the hypothesis.
"""

import os
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

from tightcut._cli.file_options import settings_of
from tightcut._cli.values import assignment, positive_integer, positive_seconds
from tightcut._conjectures.statements import STATEMENTS, Statement, statement_named
from tightcut.problems.errors import InputError
from tightcut.problems.graph import printable
from tightcut.problems.wording import counted

if TYPE_CHECKING:
    from tightcut._conjectures.subjects import Subject
    from tightcut._conjectures.sweep import Sweep

_FILE_OPTIONS = ("format", "weight", "columns", "header", "delimiter", "decimal", "encoding")
_FAMILY_OPTIONS = ("size", "count", "seed", "weights", "option")


def add_arguments(parser: ArgumentParser) -> None:
    names = "\n".join(f"  {statement.name:16} {statement.text}" for statement in STATEMENTS)
    parser.epilog = f"NAME is one of these, where τ is the size of a smallest T-cut:\n{names}"
    add = parser.add_argument
    add("name", metavar="NAME")
    add(
        "file", nargs="?", metavar="FILE", help="graph6, adjacency lists, or one graph; - for stdin"
    )
    add("--terminals", metavar="all|odd|every|a,b", help="T, where NAME leaves it open (all)")
    add("--timeout", type=positive_seconds, default=60.0, metavar="S", help="per graph (60)")
    add("--jobs", type=positive_integer, metavar="N", help="graphs at once (default: all cores)")
    add("--scheduler", metavar="ADDRESS", help="run on this Dask cluster")
    add("--out", type=Path, metavar="DIR", help="default: a new folder in tightcut-runs/")
    add("--resume", action="store_true", help="skip what --out, or the last sweep, has decided")
    add("--quiet", action="store_true", help="list only undecided graphs and counterexamples")

    add = parser.add_argument_group(
        "a file or a pipe that is not graph6, sparse6 or digraph6"
    ).add_argument
    for name in _FILE_OPTIONS:
        add(f"--{name}", **settings_of(f"--{name}"))

    add = parser.add_argument_group("generated graphs, in place of FILE").add_argument
    add("--family", metavar="F", help="of t-join-packing or dijoin-packing; see `tightcut list`")
    add("--size", type=positive_integer, metavar="N", help="about N vertices (20)")
    add("--count", type=positive_integer, metavar="N", help="how many seeds (100)")
    add("--seed", type=int, metavar="K", help="the first seed (0)")
    add("--weights", metavar="REGIME", help="default: the family's own")
    add("--option", type=assignment, action="append", metavar="NAME=VALUE")


def run(arguments: Namespace) -> int:
    from tightcut._conjectures.deciding import COUNTEREXAMPLE, NOT_MET, UNDECIDED, Question
    from tightcut._conjectures.sweep import Sweep, choose_folder
    from tightcut._runner.progress import progress

    statement = statement_named(arguments.name)
    if arguments.terminals is not None and not statement.is_about_any_terminals:
        raise InputError(f"--terminals does not apply to {statement.name}")
    folder = choose_folder(statement.name, arguments.out, resume=arguments.resume)
    subjects = _subjects(statement, arguments)
    first = list(islice(subjects, 1))
    if not first:
        raise InputError("the input holds no graph")
    sweep = Sweep(Question(statement, arguments.terminals, arguments.timeout), folder)
    piped = None if sys.stdout.isatty() else sys.stdout  # a progress bar takes over sys.stdout

    with progress(None) as advance:

        def report(entry: dict[str, Any]) -> None:
            outcome = entry["outcome"]
            saved = f"; saved as {sweep.file_of(entry)}" if outcome == COUNTEREXAMPLE else ""
            if not arguments.quiet or outcome in (UNDECIDED, COUNTEREXAMPLE):
                line = f"{entry['place']}: {outcome}: {entry['reason']}{saved}"
                print(printable(line), file=piped, flush=True)
            advance(_tally(sweep))

        jobs = arguments.jobs or os.cpu_count() or 1
        sweep.run(chain(first, subjects), report, jobs, arguments.scheduler)
    print(*_summary(sweep), sep="\n")
    if sweep.tally[NOT_MET] == sweep.tally.total():
        raise InputError("nothing was tested, since no graph meets the hypothesis")
    return int(sweep.tally[COUNTEREXAMPLE] > 0)


def _subjects(statement: Statement, arguments: Namespace) -> "Iterator[Subject]":
    from tightcut._conjectures.subjects import from_family, from_file
    from tightcut.generators.family import Recipe

    given = {name: value for name, value in vars(arguments).items() if value is not None}
    is_family = "family" in given
    for name in ("file", *_FILE_OPTIONS) if is_family else _FAMILY_OPTIONS:
        if name in given:
            word = "FILE" if name == "file" else f"--{name}"
            raise InputError(f"{word} {'does not go with' if is_family else 'needs'} --family")
    if is_family:
        size, seed, options = given.get("size", 20), given.get("seed", 0), given.get("option", ())
        first = Recipe(
            statement.problem, arguments.family, size, seed, arguments.weights, dict(options)
        )
        return from_family(statement, first, given.get("count", 100))
    if "file" not in given and (sys.stdin is None or sys.stdin.isatty()):
        raise InputError("give a FILE, pipe graphs in, or choose a --family")
    reading = {name: given[name] for name in _FILE_OPTIONS if name in given}
    return from_file(statement, given.get("file", "-"), reading)


def _tally(sweep: "Sweep") -> str:
    from tightcut._conjectures.deciding import COUNTEREXAMPLE, HOLDS, NOT_MET, UNDECIDED

    return ", ".join(f"{o} {sweep.tally[o]}" for o in (HOLDS, NOT_MET, UNDECIDED, COUNTEREXAMPLE))


def _summary(sweep: "Sweep") -> Iterator[str]:
    from tightcut._conjectures.sweep import FINDINGS

    statement, choice = sweep.question.statement, sweep.question.terminals
    yield f"{statement.name} on {counted(sweep.tally.total(), 'graph')}: {_tally(sweep)}"
    if statement.is_about_any_terminals and choice != "every":
        yield "only one T was tried in each graph; --terminals every tries them all"
    if sweep.resumed:
        yield f"{sweep.resumed} of these findings are from an earlier run"
    yield f"findings: {sweep.folder / FINDINGS}"
