"""What the shared tests need of each problem, in a folder named after it.

- `oracle.py` is brute force, sharing no code with the product. `draw(rng)` returns a tiny instance
  as a dict, given a `random.Random`. `best(instance)` returns its true status and value.
  `is_valid(instance, answer)` says whether the answer's solution is feasible and has its value.
  The last two take `Instance.to_dict(exact=True)`, and an answer that the checker has accepted.
- `forgeries.py` lists `FORGERIES`, at least one for each `reject(...)` of its checker.
- `format-N.jsonl` holds instances and answers as that format wrote them. Lines are only ever added.
- `verdicts.jsonl` holds answers with the verdicts that they must get; `tox -e mutants` grows it.
"""

from importlib import import_module
from pathlib import Path
from typing import NamedTuple


class Forgery(NamedTuple):
    """A false or unproved answer that passes every test of the checker but `condition`."""

    condition: str
    instance: dict
    answer: dict


def folder_for(problem):
    return Path(__file__).parent / problem.replace("-", "_")


def oracle_for(problem):
    return import_module(f"{__name__}.{folder_for(problem).name}.oracle")


def forgeries_for(problem):
    return import_module(f"{__name__}.{folder_for(problem).name}.forgeries").FORGERIES
