"""List the problems, solvers, families and campaigns.

tightcut list           everything, briefly
tightcut list t-join    one problem in full
"""

import textwrap
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Iterator

from tightcut._campaigns.reading import BUILT_IN
from tightcut._lookup import known_solvers, unplaced_solvers
from tightcut.generators.family import families_of
from tightcut.generators.weights import REGIMES
from tightcut.problems.catalogue import kind_of, problem_names
from tightcut.solvers.solver import Solver


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("problem", nargs="?", help="describe this problem in full")


def run(arguments: Namespace) -> int:
    print(*(_in_full(arguments.problem) if arguments.problem else _overview()), sep="\n")
    return 0


def _overview() -> Iterator[str]:
    yield "problems (the first solver is the default; a peer gives no certificate)"
    for problem in sorted(problem_names(), key=lambda name: kind_of(name).declaration.topic):
        yield f"\n{problem}: {kind_of(problem).declaration.meaning}"
        yield _wrapped("  solvers:  ", map(_tagged, known_solvers(problem)))
        yield _wrapped("  families: ", families_of(problem))
    if unplaced := unplaced_solvers():
        yield "\n" + _wrapped("installed solvers for any problem: ", unplaced)
    yield "\n" + _wrapped("weights: ", REGIMES)
    yield "\ncampaigns"
    yield from (f"  {name:<12}{summary}" for name, summary in BUILT_IN.items())


def _in_full(problem: str) -> Iterator[str]:
    kind = kind_of(problem).declaration
    yield f"{problem}: {kind.meaning}"
    yield f"fields: {', '.join(kind.required)}; optional: {', '.join(kind.optional) or 'none'}"
    yield "\nsolvers"
    yield from (f"  {_tagged(solver):<28} {solver.summary}" for solver in known_solvers(problem))
    yield "\nfamilies"
    for name, family in families_of(problem).items():
        options = "".join(f" [{option}={value}]" for option, value in family.options.items())
        yield f"  {name:<28} {family.summary}{options}"


def _tagged(solver: Solver) -> str:
    if not solver.installed:
        return f"{solver.name} (not installed)"
    return solver.name if solver.certifying else f"{solver.name} (peer)"


def _wrapped(label: str, names: Iterable[str]) -> str:
    indent = " " * len(label)
    return textwrap.fill(
        ", ".join(names),
        100,
        initial_indent=label,
        subsequent_indent=indent,
        break_on_hyphens=False,
    )
