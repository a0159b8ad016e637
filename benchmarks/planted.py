"""Plant slowdowns of known size, and count how often `race` and `compare` raise an alarm.

    python -m benchmarks.planted [--share 0.1] [--write]

Trials run two at a time, each confined to one core, so that the other core is always busy.
"""

import json
import os
import re
import sys
import tempfile
import time
from argparse import ArgumentParser
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import chdir
from multiprocessing import get_context
from multiprocessing.queues import SimpleQueue
from pathlib import Path
from statistics import geometric_mean
from typing import Any, NamedTuple

from tightcut._campaigns.reading import read_campaign
from tightcut._compare.findings import Thresholds
from tightcut._compare.gate import compare
from tightcut._compare.pairing import Run
from tightcut._instructions.tools import best_tool
from tightcut._race.race import Terms, race
from tightcut._race.sides import Side
from tightcut._runner.attempt import Limits
from tightcut._runner.provenance import provenance
from tightcut._runner.run import Selection, run_campaign
from tightcut._runner.trial import Rules

ROOT = Path(__file__).parent.parent
MANUAL, RESULTS = ROOT / "docs" / "tracking-performance.md", ROOT / "results" / "planted.json"

ENTRY = '[[instances]]\nproblem = "t-join"\nlp = false\n'
TIMED = ENTRY + 'families = ["cubic", "grid"]\nsizes = [20, 40, 80]\n'
COUNTED = ENTRY + 'families = "grid"\nsizes = 9\n'
STRETCHED = """
import time, tightcut
def solve(instance):
    start = time.thread_time()
    answer = tightcut.solve(instance, "karzanov-fast")
    end = start + {factor} * (time.thread_time() - start)
    while time.thread_time() < end:
        sum(range(200))
    return answer
"""
REPEATED = """
import tightcut
def solve(instance):
    for _ in range(round(50 * {factor})):
        answer = tightcut.solve(instance, "karzanov-fast")
    return answer
"""


class Experiment(NamedTuple):
    gate: str
    factor: float
    trials: int


RACE, COMPARE, COUNT = "race", "compare --repeats 5", "compare --instructions"
EXPERIMENTS = [
    Experiment(RACE, 1, 40),
    Experiment(RACE, 1.1, 20),
    Experiment(COMPARE, 1, 10),
    Experiment(COMPARE, 2, 10),
    Experiment(COUNT, 1, 2),
    Experiment(COUNT, 1.02, 2),
]


def trial(experiment: Experiment) -> dict[str, Any]:
    gate, factor, _ = experiment
    start = time.monotonic()
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        Path("campaign.toml").write_text(COUNTED if gate == COUNT else TIMED)
        for name, planted in (("old", 1), ("new", factor)):
            source = REPEATED if gate == COUNT else STRETCHED
            Path(f"{name}.py").write_text(source.format(factor=planted))
        if gate == RACE:
            sides = [Side(name, f"{name}.py:solve") for name in ("old", "new")]
            terms = Terms(Thresholds(1.05, 1.01, 1.25), 120, Limits())
            found = race(read_campaign("campaign.toml"), sides, terms).to_dict()
        else:
            rules = Rules(counter=best_tool()) if gate == COUNT else Rules(repeats=5)
            for name in ("old", "new"):
                selection = Selection("campaign.toml", solvers=[f"{name}.py:solve"])
                run_campaign(selection, Path(name), rules)
            old = Run.read(Path("old"), {"old.py:solve": "new.py:solve"})
            found = compare(old, Run.read(Path("new"), {}), Thresholds(1.5, 1.01, 1.25)).to_dict()
    kept = {name: found.get(name) for name in ("passed", "verdict", "ratio", "interval", "heats")}
    return {"gate": gate, "planted": factor, **kept, "seconds": round(time.monotonic() - start, 1)}


def run_trials(share: float, seconds: float) -> Iterator[dict[str, Any]]:
    """The experiments advance together, so that a run which is cut short has some of each."""
    counts = {each: max(1, round(share * each.trials)) for each in EXPERIMENTS}
    due = sorted((turn / count, each) for each, count in counts.items() for turn in range(count))
    context, deadline = get_context("spawn"), time.monotonic() + seconds
    cores = context.SimpleQueue()
    for core in sorted(os.sched_getaffinity(0))[:2]:
        cores.put(core)
    with ProcessPoolExecutor(2, context, _take_a_core, (cores,)) as pool:
        yield from filter(None, pool.map(_in_time, [(each, deadline) for _, each in due]))


def _take_a_core(cores: "SimpleQueue[int]") -> None:
    os.sched_setaffinity(0, [cores.get()])
    os.dup2(os.open(os.devnull, os.O_WRONLY), 2)


def _in_time(task: tuple[Experiment, float]) -> dict[str, Any] | None:
    return trial(task[0]) if time.monotonic() < task[1] else None


def table(trials: Sequence[dict[str, Any]]) -> str:
    lines = ["| gate | planted | alarms | inconclusive | ratio: mean, range | seconds a trial |"]
    lines.append("| --- | ---: | ---: | ---: | --- | ---: |")
    for gate, factor, _ in EXPERIMENTS:
        if own := [each for each in trials if (each["gate"], each["planted"]) == (gate, factor)]:
            ratios = [each["ratio"] for each in own]
            cells = (
                f"`{gate}`",
                "none" if factor == 1 else f"{factor}×",
                f"{sum(not each['passed'] for each in own)} of {len(own)}",
                str(sum(each["verdict"] == "inconclusive" for each in own)),
                f"{geometric_mean(ratios):.3f}, {min(ratios):.3f} to {max(ratios):.3f}",
                f"{sum(each['seconds'] for each in own) / len(own):.0f}",
            )
            lines.append(f"| {' | '.join(cells)} |")
    return "\n".join(lines) + "\n"


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--share", type=float, default=1, help="of the usual number of trials")
    parser.add_argument("--seconds", type=float, default=660, help="start no trial after this")
    parser.add_argument("--write", action="store_true", help="update the manual and results/")
    arguments = parser.parse_args()
    if sys.platform != "linux" or len(os.sched_getaffinity(0)) < 2:
        parser.error("it needs Linux and two cores")
    made_with, trials = provenance(), []
    for each in run_trials(arguments.share, arguments.seconds):
        trials.append(each)
        print(json.dumps(each), file=sys.stderr)
    print(table(trials), end="")
    if arguments.write:
        RESULTS.write_text(json.dumps(made_with | {"trials": trials}, indent=1) + "\n")
        machine = "{processor}, {cores} cores".format(**made_with["machine"])
        setting = f"On {machine}, with Python {made_with['versions']['python']}:\n\n"
        place = re.compile(r"(?<=<!-- planted -->\n).*?(?=<!-- end -->)", re.DOTALL)
        text = place.sub(f"{setting}{table(trials)}\n", MANUAL.read_text(encoding="utf-8"))
        MANUAL.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
