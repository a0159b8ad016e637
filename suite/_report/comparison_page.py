"""The page of a comparison or a race, from its plain form."""

from collections.abc import Mapping
from typing import Any

from tightcut._report.charts import Axis, Chart, Line, compact, plot
from tightcut._report.rendering import colour, duration, render


def comparison_page(found: Mapping[str, Any], conclusion: str) -> str:
    charts = list(map(_chart, found["groups"]))
    return render("comparison.html", found=found, conclusion=conclusion, charts=charts)


def _chart(group: Mapping[str, Any]) -> Chart | None:
    is_timed = group["measure"] == "time"
    cost = "seconds" if is_timed else "instructions"
    pairs = [(row["old"][cost], row["new"][cost]) for row in group["instances"]]
    points = sorted(filter(all, pairs))
    if len(points) < 2:
        return None
    low, high, spell = points[0][0], points[-1][0], duration if is_timed else compact
    lines = [
        Line("an instance", colour(0), points, "dots"),
        Line("no change", colour(1), [(low, low), (high, high)], "claimed"),
    ]
    return plot(
        f"New {group['measure']} against old", Axis("old", spell), Axis("new", spell), lines
    )
