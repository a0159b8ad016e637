"""List the problems, or describe one in full.

tightcut list           every problem, on one screen
tightcut list t-join    its fields, an example, its solvers and its families
"""

import json
import textwrap
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Iterator

from tightcut._campaigns.reading import BUILT_IN
from tightcut._listing import Row, declarations, field_rows, small_example, solution_rows
from tightcut._lookup import known_solvers, unplaced_solvers
from tightcut._own.naming import installed_problems
from tightcut.generators.family import families_of
from tightcut.generators.weights import REGIMES
from tightcut.problems.catalogue import kind_of
from tightcut.solvers.solver import Solver

_WIDTH = 110


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("problem", nargs="?", help="a name, or file.py:NAME for one of your own")


def run(arguments: Namespace) -> int:
    print(*(_in_full(arguments.problem) if arguments.problem else _overview()), sep="\n")
    return 0


def _overview() -> Iterator[str]:
    yield from _columns(((problem.name, problem.meaning) for problem in declarations()), "")
    yield ""
    if installed := installed_problems():
        yield f"installed problems: {', '.join(installed)}"
    if unplaced := unplaced_solvers():
        yield f"installed solvers for any problem: {', '.join(unplaced)}"
    yield f"campaigns: {', '.join(BUILT_IN)}"
    yield "`tightcut list PROBLEM` gives its fields, an example, its solvers and its families."


def _in_full(name: str) -> Iterator[str]:
    problem = kind_of(name).declaration
    yield f"{name}: {problem.meaning}"
    for title, rows in (("fields", field_rows(problem)), ("solution", solution_rows(problem))):
        yield f"\n{title}"
        yield from _columns((key, "; ".join(filter(None, notes))) for key, *notes in rows)
    example = small_example(name).to_dict()
    yield "\nexample"
    yield f"  {json.dumps({k: v for k, v in example.items() if k not in ('format', 'name')})}"
    yield "\nsolvers (the first is the default; a peer gives no certificate)"
    yield from _columns((_tagged(solver), _about(solver)) for solver in known_solvers(name))
    yield "\nfamilies"
    yield from _columns(
        (key, family.summary + "".join(f" [{o}={value}]" for o, value in family.options.items()))
        for key, family in families_of(name).items()
    )
    yield "\n" + textwrap.fill(f"weights: {', '.join(REGIMES)}", _WIDTH, break_on_hyphens=False)


def _tagged(solver: Solver) -> str:
    if not solver.installed:
        return f"{solver.name} (not installed)"
    return solver.name if solver.certifying else f"{solver.name} (peer)"


def _about(solver: Solver) -> str:
    return f"{solver.summary}: {solver.cost}" if solver.cost else solver.summary


def _columns(rows: Iterable[Row], indent: str = "  ") -> Iterator[str]:
    listed = list(rows)
    width = max((len(name) for name, _ in listed), default=0)
    yield from (f"{indent}{name:<{width}}  {text}".rstrip() for name, text in listed)
