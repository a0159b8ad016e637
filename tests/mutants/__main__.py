"""Mutate the checkers, and fail if a mutant survives that survivors.toml does not account for."""

import argparse
import re
import resource
import sys
import tomllib
from collections import Counter
from pathlib import Path

import tightcut
from mutants.cases import store, stored_cases
from mutants.generation import MODULES, mutants_of
from mutants.growing import candidates, is_sound
from mutants.running import Coverage, killer
from mutants.written import WRITTEN

ACCOUNT = Path(__file__).with_name("survivors.toml")


def main():
    arguments = _parse()
    resource.setrlimit(resource.RLIMIT_DATA, (2**32, resource.getrlimit(resource.RLIMIT_DATA)[1]))
    problems = tightcut.list_problems()
    cases = [case for problem in problems for case in stored_cases(problem)] + WRITTEN
    # Twice, since anything left over from the first import would kill every mutant.
    if stale := killer(None, cases) or killer(None, cases):
        sys.exit(f"the checkers as they stand give another verdict on\n{stale.to_line()}")
    stored, spare = Coverage(cases), Coverage([], most_alike=40)
    if arguments.grow:
        seeds = range(arguments.seed, arguments.seed + arguments.grow)
        spare.extend(candidates(arguments.problem or problems, seeds))

    tally, faults = Counter(), []
    for module in arguments.modules or MODULES:
        survivors = []
        for mutant in mutants_of(module):
            if mutant.is_wording:
                tally["wording"] += 1
            elif _is_killed(mutant, stored, spare):
                tally["killed"] += 1
            else:
                survivors.append(mutant)
        faults += _settle(module, survivors, tally)
    print(*faults, sep="\n")
    print(f"{tally.total()} mutants:", ", ".join(f"{n} {fate}" for fate, n in tally.most_common()))
    return bool(faults)


def _parse():
    parser = argparse.ArgumentParser(prog="tox -e mutants --", description=__doc__)
    add = parser.add_argument
    add("modules", nargs="*", metavar="MODULE", help="such as t_join or _flows; default: all")
    add("--grow", type=int, metavar="N", help="store killers found among edits of N instances")
    add("--seed", type=int, default=0, help="of the first of those instances")
    add("--problem", action="append", help="draw instances of this problem only")
    arguments = parser.parse_args()
    for module in set(arguments.modules).difference(MODULES):
        parser.error(f"there is no checker module {module!r}")
    return arguments


def _is_killed(mutant, stored, spare):
    if killer(mutant, stored.reaching(mutant)) or killer(mutant, stored.cases):
        return True
    reaching = spare.reaching(mutant)
    case = killer(mutant, reaching[:: len(reaching) // 4000 + 1])
    if case is not None:
        if not is_sound(case):
            sys.exit(f"the checker as it stands is wrong on\n{case.to_line()}")
        store(case)
        stored.extend([case])
    return case is not None


def _settle(module, survivors, tally):
    """Count the survivors that the account explains, and return a line for each difference."""
    faults = []
    for fate, pattern, count in _account():
        if re.match(rf"{module}[.:]", pattern):
            fits = re.compile(".*".join(map(re.escape, pattern.split("…")))).match
            matched = [mutant for mutant in survivors if fits(mutant.name)]
            survivors = [mutant for mutant in survivors if not fits(mutant.name)]
            tally[fate] += len(matched)
            if len(matched) != count:
                faults.append(f"{len(matched)} survivors, not {count}, are {pattern}")
                faults += [f"  line {mutant.lines[0]}: {mutant.name}" for mutant in matched]
    tally.update("unexplained" for _ in survivors)
    return faults + [f"line {mutant.lines[0]}: {mutant.name}" for mutant in survivors]


def _account():
    for fate, entries in tomllib.loads(ACCOUNT.read_text(encoding="utf-8")).items():
        for entry in entries:
            yield from ((fate, pattern, count) for pattern, count in entry["mutants"].items())


if __name__ == "__main__":
    sys.exit(main())
