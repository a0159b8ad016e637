"""Time the tuned solvers against their peers, and on awkward inputs against plain ones."""

import argparse
import math
import pkgutil
import statistics
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from .. import page
from .race import Contrast, Lap, Race, Scratched

HEADS = {
    "peers": page.head(["work", "peer"], ["ours, s", "peer, s", "peer ÷ ours"]),
    **dict.fromkeys(
        ("inputs", "doubles", "waiting"),
        page.head(["work", "baseline"], ["work, s", "baseline, s", "work ÷ baseline"]),
    ),
}
ENOUGH_SECONDS = 2.0
"""No further lap is begun once a row has been timed for so long."""


def all_rows() -> list[Race | Contrast]:
    names = [module.name for module in pkgutil.iter_modules([str(Path(__file__).parent)])]
    modules = [import_module(f"{__package__}.{name}") for name in names if name != "__main__"]
    return [row for module in modules for row in getattr(module, "RACES", ())]


def table_of(row: Race | Contrast) -> str:
    return "peers" if isinstance(row, Race) else row.table


def measured(row: Race | Contrast, laps: int) -> str:
    first, second = row.prepare()
    pairs = [(first(), second())]
    while len(pairs) < laps and sum(a.seconds + b.seconds for a, b in pairs) < ENOUGH_SECONDS:
        pairs.append((first(), second()))
    ours, other = (
        statistics.median(lap.seconds for lap in side) for side in zip(*pairs, strict=True)
    )
    if isinstance(row, Contrast):
        return page.line([row.work, row.baseline, *map(page.figure, (ours, other, ours / other))])
    for our, their in pairs:
        if not _agree(our, their):
            raise SystemExit(f"{row.work}: we found {our.value}, {row.peer} {their.value}")
    return page.line([row.work, row.peer, *map(page.figure, (ours, other, other / ours))])


def _agree(our: Lap, their: Lap) -> bool:
    if our.value is not None and isinstance(their.value, float):
        return math.isclose(our.value, their.value, rel_tol=1e-6)
    return our.value == their.value


def main(words: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.versus", description=__doc__)
    add = parser.add_argument
    add("words", nargs="*", help="run the rows whose name has all these")
    add("--table", nargs="+", choices=HEADS, default=list(HEADS), help="default: all")
    add("--laps", type=int, default=5, help="the median of at most this many counts")
    add("--write", action="store_true", help="put each row into the manual as it is measured")
    arguments = parser.parse_args(words)
    for table in arguments.table:
        rows = [row for row in all_rows() if table_of(row) == table]
        chosen = [row for row in rows if all(word in row.work for word in arguments.words)]
        if chosen:
            print("", *HEADS[table], sep="\n")
        for row in chosen:
            try:
                line = measured(row, arguments.laps)
            except Scratched as reason:
                print(f"not run: {row.work}: {reason}", file=sys.stderr)
                continue
            print(line, flush=True)
            if arguments.write:
                page.update(table, [*HEADS[table], line], [each.work for each in rows])
    return 0


if __name__ == "__main__":
    sys.exit(main())
