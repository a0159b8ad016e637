"""The table that ends a run."""

from collections.abc import Iterator

import pandas as pd

from tightcut._report.failures import Record, reproduction, why
from tightcut._report.frame import to_frame
from tightcut._runner.outcomes import caveats, fails
from tightcut.problems.graph import printable

OUTCOMES = ("verified", "wrong", "crash", "timeout", "memory", "unsupported", "unchecked")

_MOST_FAILURES = 10


def summary_lines(records: list[Record]) -> Iterator[str]:
    frame = to_frame(records)
    for column in ("problem", "solver"):
        frame[column] = frame[column].map(printable)
    seen = [name for name in OUTCOMES if name == "verified" or (frame["outcome"] == name).any()]
    columns = {name: frame["outcome"] == name for name in seen}
    columns |= {"LP agrees": frame["lp"] == "agrees", "seconds": frame["seconds"]}
    table = pd.DataFrame(columns).groupby([frame["problem"], frame["solver"]]).sum()
    yield from table.to_string(float_format="{:.3f}".format).splitlines()

    failures = list(filter(fails, records))
    for record in failures[:_MOST_FAILURES]:
        what = "the LP disagrees" if record["outcome"] == "verified" else record["outcome"]
        where = printable(f"{record['solver']} on {record['problem']} {record['instance']}")
        yield from ("", f"{what}: {where}", f"  {why(record)}", f"  {reproduction(record)}")
    if len(failures) > _MOST_FAILURES:
        yield from ("", f"and {len(failures) - _MOST_FAILURES} more failures")

    outcomes = ", ".join(f"{columns[name].sum()} {name}" for name in seen)
    agrees, disagrees, skipped = (
        (frame["lp"] == word).sum() for word in ("agrees", "disagrees", "skipped")
    )
    yield ""
    yield f"{len(frame)} results: {outcomes}"
    yield from caveats(records)
    yield f"the LP agrees with {agrees}, disagrees with {disagrees}, and skipped {skipped}"
