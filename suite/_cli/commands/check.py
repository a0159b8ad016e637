"""Check anyone's answer to an instance, in exact arithmetic.

  tightcut check instance.json answer.json
  tightcut check instance.json answer.json --solve --lp

Exit status 0 means that the answer is proved, and 1 that it is not.
"""

from argparse import ArgumentParser, Namespace

from tightcut._cli.file_options import add_file_options, load_instance
from tightcut._cli.verdicts import add_verdict_options, headline, rule
from tightcut.problems.formats.json_files import read_json


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("instance", help="an instance or a graph")
    parser.add_argument("answer", help="an answer in JSON; - for standard input")
    parser.add_argument(
        "--solve",
        action="store_true",
        help="if the answer does not prove itself the best, solve the instance and compare",
    )
    add_verdict_options(parser)
    add_file_options(parser)


def run(arguments: Namespace) -> int:
    instance = load_instance(arguments.instance, arguments)
    answer = read_json(arguments.answer)
    ruling = rule(instance, answer, arguments, may_solve=arguments.solve)
    lines = headline(instance, ruling.judgement) if ruling.is_verified else []
    print(*lines, *ruling.lines, sep="\n")
    return ruling.exit_status
