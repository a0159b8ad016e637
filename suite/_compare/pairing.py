"""Read two runs, and pair the records that are of one instance and one solver."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any, Self, TypeAlias

from tightcut._runner.folder import read_records, read_run
from tightcut.problems.errors import InputError

Record: TypeAlias = dict[str, Any]
Pair: TypeAlias = tuple[Record, Record]


@dataclass(frozen=True)
class Run:
    records: dict[tuple[str, str, str], Record]
    """By problem, instance and solver."""
    description: dict[str, Any]
    name: str = ""

    @classmethod
    def read(cls, path: Path, renamed: Mapping[str, str]) -> Self:
        """A solver that is `renamed` takes the place of any that has the new name already."""
        records = {}
        for record in read_records(path):
            solver = record["solver"]
            if solver in renamed or solver not in renamed.values():
                records[record["problem"], record["instance"], renamed.get(solver, solver)] = record
        if not records:
            raise InputError(f"{path} holds no records")
        return cls(records, read_run(path), str(path))

    @property
    def timeout(self) -> float | None:
        limits = self.description.get("limits")
        seconds = limits.get("seconds") if isinstance(limits, dict) else None
        return float(seconds) if isinstance(seconds, int | Decimal) else None

    @property
    def python(self) -> Any:
        versions = self.description.get("versions")
        return versions.get("python") if isinstance(versions, dict) else None

    @property
    def machines(self) -> Any:
        return self.description.get("workers") or self.description.get("machine")


@dataclass(frozen=True)
class Pairing:
    pairs: list[Pair]
    added: list[Record]
    """Of the new run, with no counterpart or with another instance under the same name."""
    missing: list[Record]


def pair_up(old: Run, new: Run) -> Pairing:
    pairs, added = [], []
    for key, record in new.records.items():
        before = old.records.get(key)
        if before is None or len({before.get("digest"), record.get("digest")} - {None}) > 1:
            added.append(record)
        else:
            pairs.append((before, record))
    missing = [record for key, record in old.records.items() if key not in new.records]
    return Pairing(pairs, added, missing)


def durations(record: Record, name: str) -> list[float]:
    """Return the numbers in a field, or none if it does not hold durations."""
    found = record.get(name)
    found = found if isinstance(found, list) else [found]
    is_sound = all(type(each) in (int, float) and 0 <= each < 1e18 for each in found)
    return [float(each) for each in found] if is_sound else []
