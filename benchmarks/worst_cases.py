"""Run `tightcut stress` on the papers' solvers and on each tuned one, and tabulate what it finds.

python -m benchmarks.worst_cases [--jobs 2] [--write]
"""

import json
import subprocess
import sys
import tempfile
from argparse import ArgumentParser
from concurrent.futures import ThreadPoolExecutor

import tightcut
from tightcut.generators.family import families_of

from . import page
from .scaling.__main__ import tuned_problems

MANUAL = page.PAGE.with_name("claims.md")
SEARCH = ("--sizes", "6,8,12,16", "--cases", "1500", "--density", "4")
PAPERS = [
    ("t-join", "karzanov"),
    ("t-join", "karzanov-fast"),
    ("t-cut", "padberg-rao"),
    ("blossom-separation", "letchford-reinelt-theis"),
    ("multiflow", "karzanov-frank-sebo"),
    ("locking", "splitting-off"),
    ("t-join-packing", "barahona"),
    ("dijoin", "frank"),
    ("dijoin-packing", "matsuoka"),
]
COUNTERS = ("operations", "flow_steps")


def row(problem: str, solver: str) -> str:
    sample = tightcut.generate(problem, next(iter(families_of(problem))), 12)
    counter = next(name for name in COUNTERS if name in tightcut.solve(sample, solver).counters)
    named = ("--problem", problem, "--solver", solver, "--counter", counter)
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "tightcut", "stress", *named, *SEARCH, "--out", folder]
        done = subprocess.run([*command, "--json"], capture_output=True, text=True, check=False)
    if done.returncode:
        raise SystemExit(f"{problem} {solver}: {done.stderr}{done.stdout}")
    last = json.loads(done.stdout)["sizes"][-1]
    scores = last["family_score"], last["score"]
    cells = (*(f"{score:,.0f}" for score in scores), f"{scores[1] / scores[0]:.1f}")
    return page.line([f"`{problem}`, `{solver}`", f"`{counter}`", last["family"], *cells])


def main() -> None:
    parser = ArgumentParser(prog="python -m benchmarks.worst_cases", description=__doc__)
    parser.add_argument("--jobs", type=int, default=1, help="which do not change the counts")
    parser.add_argument("--write", action="store_true", help="put the table into the manual")
    arguments = parser.parse_args()
    solvers = [*PAPERS, *((problem, "tuned") for problem in tuned_problems())]
    lines = page.head(["solver", "counter", "hardest family"], ["its count", "evolved", "gain"])
    with ThreadPoolExecutor(arguments.jobs) as pool:
        for line in pool.map(row, *zip(*solvers, strict=True)):
            print(line, flush=True)
            lines.append(line)
    if arguments.write:
        names = [f"`{problem}`, `{solver}`" for problem, solver in solvers]
        page.update("worst", lines, names, MANUAL)


if __name__ == "__main__":
    main()
