"""Test the papers' complexity claims, or a bound of your own.

  tightcut claims                     all of them, in about a minute
  tightcut claims barahona --full     those whose id begins so, on more and larger instances
  tightcut claims --problem t-join --solver mine.py:solve --bound "p*m*log(n) + p^3"
  tightcut claims --problem t-cut --solver padberg-rao-tree --counter max_flows --exact --bound p-1

Exit status 1 means that a claim was contradicted which is not a known misprint.
"""

import json
import sys
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from tightcut._cli.file_options import add_reading_options, file_options
from tightcut._cli.values import assignment, positive_integer, positive_integers, positive_seconds
from tightcut.problems.errors import InputError
from tightcut.problems.formats.writing import write_whole
from tightcut.problems.graph import printable

if TYPE_CHECKING:
    from tightcut._claims.claim import CountedBound, GrowthRate, Result
    from tightcut.problems.instance import Instance

_GENERATED = ("sizes", "size", "family", "weights", "option")
_OWN = (
    *("bound", "problem", "solver", "counter", "exact", "control", "seconds"),
    *("sweep", "instances", *_GENERATED),
)


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("ids", nargs="*", metavar="ID", help="test only the claims whose id begins with this")
    add("--full", action="store_true", help="more and larger instances")
    add("--json", action="store_true", help="print a list of objects")
    add("--out", type=Path, metavar="DIR", help="keep claims.json, claims.html and witnesses here")

    add = parser.add_argument_group("a bound of your own").add_argument
    add("--bound", metavar="FORMULA", help="in n (vertices), m (edges), p (terminals) and bits")
    add("--problem", metavar="P", help="see `tightcut list`, or file.py:NAME")
    add("--solver", metavar="S", help="a name, file.py:function or exec:COMMAND")
    add("--counter", metavar="NAME", help="a counter that the solver returns (default: time)")
    add("--exact", action="store_true", help="the counter may never pass the bound: no O()")
    add("--control", metavar="S", help="a worse solver, which the same test must contradict")
    add("--seconds", type=positive_seconds, metavar="N", help="to outgrow the start-up in (60)")

    add = parser.add_argument_group("its instances").add_argument
    add("--sweep", choices=("n", "m", "p", "bits"), help="what varies (default: n)")
    add("--sizes", type=positive_integers, metavar="N,N,...", help="the values that it takes")
    add("--size", type=positive_integer, metavar="N", help="n, when another varies (default 128)")
    add("--family", metavar="F", help="default: the problem's first")
    add("--weights", metavar="REGIME", help="such as uniform, ties or huge")
    add("--option", type=assignment, action="append", metavar="NAME=VALUE", help="of the family")
    add("--instances", type=Path, metavar="DIR", help="a folder of files, in place of a family")
    add_reading_options(parser)


def run(arguments: Namespace) -> int:
    from tightcut._claims.running import WrongAnswer
    from tightcut._claims.testing import put_to_test
    from tightcut._report.claims_page import claims_page
    from tightcut._runner.folder import DEFAULT_PARENT
    from tightcut._runner.progress import progress

    claims, results = _chosen(arguments), []
    folder = arguments.out or DEFAULT_PARENT / "claims"
    try:
        with progress(len(claims)) as advance:
            for claim in claims:
                results.append(put_to_test(claim, is_full=arguments.full, witnesses=folder))
                advance(claim.id)
    except WrongAnswer as error:
        print(printable(f"tightcut: {claim.id}: {error}"), file=sys.stderr)
        return 1
    as_json = json.dumps([result.to_dict() for result in results], indent=1) + "\n"
    if arguments.out:
        folder.mkdir(parents=True, exist_ok=True)
        write_whole(folder / "claims.json", as_json)
        write_whole(folder / "claims.html", claims_page(results))
    print(as_json if arguments.json else _as_text(results), end="")
    return int(any(result.is_surprise for result in results))


def _chosen(arguments: Namespace) -> "list[CountedBound | GrowthRate]":
    from tightcut._claims.own import OwnClaim
    from tightcut._claims.testing import papers_claims
    from tightcut.generators.family import Recipe, families_of

    if not (any(getattr(arguments, name) for name in _OWN) or _file_options(arguments)):
        return papers_claims(arguments.ids)
    if arguments.ids or not (arguments.bound and arguments.problem and arguments.solver):
        raise InputError("a bound of your own takes --bound, --problem and --solver, and no ID")
    parameter = arguments.sweep or "n"
    if arguments.size and parameter == "n":
        raise InputError("--size fixes n while a --sweep varies m, p or bits; n takes --sizes")
    claim = OwnClaim(
        solver=arguments.solver,
        bound=arguments.bound,
        counter=arguments.counter,
        parameter=parameter,
        recipe=Recipe(
            arguments.problem,
            arguments.family or next(iter(families_of(arguments.problem))),
            arguments.size or 128,
            weights=arguments.weights,
            options=dict(arguments.option or ()),
        ),
        values=arguments.sizes,
        given=_given(arguments),
        control=arguments.control,
        seconds=arguments.seconds or OwnClaim.seconds,
    )
    return [claim.counted() if arguments.exact else claim.growth()]


def _file_options(arguments: Namespace) -> dict[str, Any]:
    """Here --bound is the claim's. A point's bound can be given as a --field."""
    return {name: value for name, value in file_options(arguments).items() if name != "bound"}


def _given(arguments: Namespace) -> "list[Instance]":
    from tightcut._campaigns.reading import read_campaign

    folder, options = arguments.instances, _file_options(arguments)
    if folder is None:
        if options:
            raise InputError(f"{min(options)!r} says how to read a file, so it needs --instances")
        return []
    if flag := next((name for name in _GENERATED if getattr(arguments, name)), None):
        raise InputError(f"--{flag} is for generated instances, and --instances replaces those")
    if not folder.is_dir():
        raise InputError(f"--instances: {folder} is not a folder")
    cases = read_campaign(str(folder.resolve()), [arguments.problem], options)
    return [replace(case.source.build(), name=case.source.name) for case in cases]


def _as_text(results: "list[Result]") -> str:
    lines, paper = [], None
    for result in results:
        if result.paper != paper:
            paper = result.paper
            lines += ["", printable(paper)]
        misprint = " (wrong as printed)" if result.misprinted else ""
        lines.append(f"  {result.verdict:<13} {result.id}: {printable(result.statement)}{misprint}")
        lines.append(f"  {'':<13} {printable(result.evidence)}")
    return "\n".join(lines[1:]) + "\n"
