"""Log–log plots of time against size, with the slope that a solver's paper claims."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from statistics import median

from tightcut._claims.claim import GrowthRate, Sizes
from tightcut._claims.testing import papers_claims
from tightcut._report.charts import Axis, Chart, Line, Point, compact, plot
from tightcut._report.ranking import Entrant
from tightcut._report.rendering import duration
from tightcut._runner.outcomes import Record

_FEWEST_SIZES = 3
_MOST_CHARTS = 11


def growth_charts(entrants: Sequence[Entrant]) -> list[Chart]:
    """Return a chart for each series: a family, with its weights and options, at several sizes."""
    series: dict[str, list[Line]] = defaultdict(list)
    for entrant in entrants:
        runs: dict[str, dict[int, list[Record]]] = defaultdict(lambda: defaultdict(list))
        for record in entrant.records:
            is_answered = record["outcome"] in ("verified", "wrong") and record.get("seconds")
            if is_answered and "size" in record and record.get("m"):
                runs[_series_name(record)][record["size"]].append(record)
        for name, by_size in runs.items():
            series[name] += _lines(entrant, [by_size[size] for size in sorted(by_size)])
    return [
        plot(name, Axis("edges", compact), Axis("time", duration), lines)
        for name, lines in series.items()
        if any(len({x for x, _ in line.points}) >= _FEWEST_SIZES for line in lines)
    ][:_MOST_CHARTS]


def claimed_line(
    label: str, colour: str, points: Sequence[Point], bounds: Sequence[float], owner: str = ""
) -> Line:
    """Return the bound, scaled to start where the measurements do."""
    scale = points[0][1] / bounds[0]
    claimed = [(x, scale * bound) for (x, _), bound in zip(points, bounds, strict=True)]
    return Line(label, colour, claimed, "claimed", owner)


def _series_name(record: Record) -> str:
    options = [f"{key}={value}" for key, value in (record.get("options") or {}).items()]
    return ", ".join(filter(None, [record["family"], record.get("weights"), *options]))


def _lines(entrant: Entrant, sizes: Sequence[Sequence[Record]]) -> Iterator[Line]:
    first, name = sizes[0][0], entrant.name
    fields = [key for key in ("n", "m", "terminals", "seconds") if first.get(key) is not None]
    typical = [{key: median(r[key] for r in runs) for key in fields} for runs in sizes]
    points = [(row["m"], row.pop("seconds")) for row in typical]
    yield Line(name, entrant.colour, points, owner=name)
    if len(points) > 1 and (bound := _claimed_bound(first["problem"], first["solver"])):
        bounds = [bound({key: int(size) for key, size in row.items()}) for row in typical]
        if min(bounds) > 0:
            yield claimed_line(f"{name}, claimed", entrant.colour, points, bounds, name)


@cache
def _claimed_bound(problem: str, solver: str) -> Callable[[Sizes], float] | None:
    """Return the first bound on all of the solver's work, as opposed to one kind of step."""
    rates = (c for c in papers_claims() if isinstance(c, GrowthRate) and not c.is_simplified)
    for claim in rates:
        if (claim.solver, claim.counter) == (solver, "operations") and claim.problem == problem:
            return claim.bound
    return None
