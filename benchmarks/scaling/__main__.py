"""List the inputs on which a tuned solver's operations grow more than 20-fold from n to 10n."""

import argparse
import sys
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from itertools import groupby

import tightcut

from .. import page
from ..data import Scratched
from .growth import Case, Growth, measure
from .inputs import families

WEIGHTS = ("unit", "uniform", "log-uniform", "doubles")
EDGES = 600
FEWER_EDGES = {"t-join-packing": 40, "dijoin-packing": 30}
"""Where a solve at ten times EDGES takes seconds."""


def tuned_problems() -> list[str]:
    solvers = (solver for p in tightcut.list_problems() for solver in tightcut.list_solvers(p))
    return [solver.problem for solver in solvers if solver.name == "tuned"]


def cases(arguments: argparse.Namespace) -> Iterator[Case]:
    for problem in arguments.problems or tuned_problems():
        edges = arguments.edges or FEWER_EDGES.get(problem, EDGES)
        for name, family in families(problem).items():
            if not arguments.family or name in arguments.family:
                regimes = arguments.weights if family.takes_weights else [None]
                yield from (Case(problem, name, weights, edges) for weights in regimes)


def attempt(case: Case) -> Growth | str | None:
    """Return the reason if the case cannot be measured."""
    try:
        return measure(case)
    except (Scratched, tightcut.Unsupported) as reason:
        return str(reason)


def describe(growth: Growth) -> str:
    problem, family, weights, _ = growth.case
    each = growth.large.operations / growth.large.size
    return (
        f"{'SLOW' if growth.is_slow else 'ok  '} {problem} {family} {weights or ''}: exponent "
        f"{growth.exponent:.2f}, answer {growth.answer_exponent:.2f}, {each:,.0f} operations each"
    )


def table(measured: Sequence[Growth]) -> list[str]:
    """One row for each problem, which names each slow family with its worst exponent."""
    lines = page.head(["problem", "slow on"], ["edges", "cases", "slow", "median exponent"])
    for problem, group in groupby(measured, lambda growth: growth.case.problem):
        growths = sorted(group, key=lambda growth: growth.exponent, reverse=True)
        slow: dict[str, list[Growth]] = {}
        for growth in growths:
            if growth.is_slow:
                slow.setdefault(growth.case.family, []).append(growth)
        named = ", ".join(_slow_family(family) for family in slow.values())
        figures = growths[0].case.edges, len(growths), sum(map(len, slow.values()))
        median = f"{growths[len(growths) // 2].exponent:.2f}"
        lines.append(page.line([f"`{problem}`", named, *map(str, figures), median]))
    return lines


def _slow_family(growths: Sequence[Growth]) -> str:
    worst = growths[0]
    only = f" ({worst.case.weights})" if len(growths) == 1 and worst.case.weights else ""
    return f"{worst.case.family}{only} {worst.exponent:.2f}"


def main(words: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.scaling", description=__doc__)
    add = parser.add_argument
    add("problems", nargs="*", metavar="PROBLEM", help="default: all that have a tuned solver")
    add("--family", nargs="+", help="default: all")
    add("--weights", nargs="+", default=WEIGHTS, help=f"default: {' '.join(WEIGHTS)}")
    add("--edges", type=int, help=f"at the smaller size; default: {EDGES} for most problems")
    add("--jobs", type=int, default=1, help="processes, which do not change the counts")
    add("--all", action="store_true", help="print every case, not only the slow ones")
    add("--write", action="store_true", help="put these problems' rows into the manual")
    arguments = parser.parse_args(words)
    if unknown := set(arguments.problems).difference(tuned_problems()):
        parser.error(f"no tuned solver for {', '.join(sorted(unknown))}")
    if arguments.write and (arguments.family or arguments.weights != WEIGHTS):
        parser.error("--write needs all families and weights")
    measured, wanted = [], list(cases(arguments))
    with ProcessPoolExecutor(arguments.jobs) as pool:
        for case, found in zip(wanted, pool.map(attempt, wanted, chunksize=4), strict=True):
            if isinstance(found, str):
                print(f"skip {case.problem} {case.family}: {found}", file=sys.stderr)
            elif found:
                measured.append(found)
                if found.is_slow or arguments.all:
                    print(describe(found), file=sys.stderr, flush=True)
    lines = table(measured)
    print(*lines, sep="\n")
    if arguments.write:
        page.update("scaling", lines, [f"`{problem}`" for problem in tuned_problems()])
    return 0


if __name__ == "__main__":
    sys.exit(main())
