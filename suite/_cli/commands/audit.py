"""Find the faults in graph libraries, and write a reproducer for each.

  tightcut audit                      every installed library, in about two minutes
  tightcut audit scipy --function maximum_flow --seconds 20
  tightcut audit networkx --python dev/bin/python --known audit/ --out new/
  tightcut audit tightcut             our own solvers

DIR gets findings.jsonl, index.html, and a folder for each fault. Exit status 1 means a fault that
is not --known. Status 2 means none, but that some function could not be judged.
"""

import os
from argparse import ArgumentParser, Namespace
from pathlib import Path

from tightcut._cli.values import positive_integer, positive_seconds
from tightcut.problems.graph import printable

_MOST_WORKERS = 8


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("libraries", nargs="*", metavar="LIBRARY", help="default: all that are installed")
    add("--function", default="", metavar="TEXT", help="only functions whose name contains this")
    add("--seconds", type=positive_seconds, metavar="N", help="to hunt each function for")
    add("--seed", type=int, default=0, metavar="K", help="default 0")
    add("--python", metavar="PATH", help="audit the libraries of this interpreter")
    add("--known", type=Path, metavar="DIR", help="an earlier audit, whose faults do not fail this")
    add("--out", type=Path, metavar="DIR", help="default: a new folder in tightcut-runs/")
    add("--jobs", type=positive_integer, metavar="N", help="worker processes (one a core, up to 8)")
    add("--list", action="store_true", help="list the functions, and those left out; hunt nothing")
    add("--review", type=Path, metavar="DIR", help="attach DIR/reviews/ to its audit; hunt nothing")


def run(arguments: Namespace) -> int:
    from tightcut._audit.audit import Audit, Known, Settings, chosen, run_audit
    from tightcut._audit.folder import PAGE, read_known, review, save
    from tightcut._audit.reviews import read_reviews, review_words
    from tightcut._audit.summary import exit_status, finding_lines, listing, remarks, table_lines
    from tightcut._outside.solver import find_python
    from tightcut._runner.folder import new_folder
    from tightcut._runner.progress import progress

    if arguments.review:
        print(printable(review_words(review(arguments.review)) or "no finding has a review"))
        return 0
    settings = Settings(
        libraries=arguments.libraries,
        function=arguments.function,
        seconds=arguments.seconds,
        seed=arguments.seed,
        python=None if arguments.python is None else find_python(arguments.python),
        workers=arguments.jobs or min(_cores(), _MOST_WORKERS),
    )
    libraries = chosen(settings)
    if arguments.list:
        print(*listing(libraries, settings.function), sep="\n")
        return 0
    known = read_known(arguments.known, settings) if arguments.known else Known()
    reviews = [r for home in (arguments.out, arguments.known) if home for r in read_reviews(home)]
    audit, folder = Audit(settings), arguments.out or new_folder("audit-")
    folder.mkdir(parents=True, exist_ok=True)
    try:
        with progress(sum(map(len, libraries.values()))) as advance:
            run_audit(audit, known, advance)
    finally:
        findings = save(audit, folder, reviews)
        lines = [*finding_lines(audit, [folder / finding["reproducer"] for finding in findings])]
        lines += [*remarks(audit), *filter(None, [review_words(findings)])]
        lines += [f"saved in {folder / PAGE}", ""]
        print(*(line and printable(line) for line in [*lines, *table_lines(audit)]), sep="\n")
    return exit_status(audit)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
