"""Solve one instance and check the answer.

  tightcut solve instance.json
  tightcut solve instance.json --lp
  tightcut solve trails.csv --problem postman --optional required=0
  tightcut solve roads.csv --problem t-join --terminals odd --json
  tightcut solve instance.json --solver mine.py:solve --timeout 5

An answer without a certificate is judged against the default solver's proved one.
Exit status 0 means that the answer is verified, and 1 that it is not, or that none came.
"""

import sys
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from tightcut._cli.file_options import add_file_options, load_instance
from tightcut._cli.values import positive_integer, positive_seconds
from tightcut._cli.verdicts import add_verdict_options, headline, rule, size_read
from tightcut.problems.formats.writing import json_text, write_whole
from tightcut.problems.graph import printable


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("file", help="an instance or a graph; - for standard input")
    add("--solver", metavar="S", help="a name, file.py:function, module:function or exec:COMMAND")
    add("--timeout", type=positive_seconds, metavar="S", help="default: 60 for an outside solver")
    add("--memory", type=positive_integer, metavar="MB", help="default: 4096 for an outside solver")
    add("--json", action="store_true", help="print only the answer, with its certificate")
    add("--draw", type=Path, metavar="FILE.svg", help="picture a small answer with its proof")
    add_verdict_options(parser)
    add_file_options(parser)


def run(arguments: Namespace) -> int:
    from tightcut._runner.single import Solving, Stopped

    instance = load_instance(arguments.file, arguments)
    try:
        with Solving(arguments.solver, arguments.timeout, arguments.memory) as solving:
            answer = solving.attempt(instance).answer
    except Stopped as stopped:
        print(printable(stopped), file=sys.stderr)
        return 1
    ruling = rule(instance, answer, arguments, may_solve=True)
    judgement = ruling.judgement
    if ruling.is_verified:
        answer = replace(answer, value=judgement.finding.value)

    if arguments.json:
        if judgement.said is not None:
            said = f"the solver gave the value as the float {judgement.said!r}"
            answer = replace(answer, note=f"{answer.note}; {said}" if answer.note else said)
        print(json_text(answer.to_dict()), end="")
        print(*ruling.lines, sep="\n", file=sys.stderr)
    else:
        source = f" (by {printable(answer.solver)}){size_read(instance)}"
        print(*headline(instance, judgement, source), sep="\n")
        if ruling.is_verified:
            for line in instance.describe(answer):
                print(line)
        if answer.note and judgement.finding.status:
            print(printable(answer.note))
        print(*ruling.lines, sep="\n")
    if arguments.draw and ruling.is_verified:
        from tightcut._report.drawing import draw

        write_whole(arguments.draw, draw(instance, answer))
    return ruling.exit_status
