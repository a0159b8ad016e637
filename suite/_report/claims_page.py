"""The pages of `tightcut claims` and `tightcut stress`: tables, and plots on log–log axes."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from tightcut._claims.claim import Result
from tightcut._report.charts import Axis, Chart, Line, compact, plot
from tightcut._report.rendering import colour, duration, render


class Curve(NamedTuple):
    label: str
    ys: Iterable[float]
    style: str = "measured"


def claims_page(results: Sequence[Result]) -> str:
    papers: dict[str, tuple[list[Result], list[Chart]]] = {}
    for result in results:
        rows, charts = papers.setdefault(result.paper, ([], []))
        rows.append(result)
        if "values" in result.figures:
            charts.append(_growth(result))
    return render("claims.html", papers=papers)


def stress_page(found: Mapping[str, Any]) -> str:
    """`found` is what `stress.json` holds."""
    counter, charts = found["counter"], []
    if rows := [row for row in found["sizes"] if row["family_score"] > 0]:
        families = ", ".join(dict.fromkeys(row["family"] for row in rows))
        curves = [
            Curve("evolved", [row["score"] for row in rows]),
            Curve(f"the best family ({families})", [row["family_score"] for row in rows]),
        ]
        sizes = [row["size"] for row in rows]
        charts.append(_chart("the hardest of each size", "vertices", sizes, counter, curves))
    if len(rows := [row for row in found["by_bits"] if row["score"] > 0]) > 1:
        bits, curves = [row["bits"] for row in rows], [Curve("evolved", [r["score"] for r in rows])]
        charts.append(_chart("the last one, its numbers rounded", "bits", bits, counter, curves))
    spell = "{:,}".format if counter else duration
    return render("stress.html", found=found, charts=charts, spell=spell)


def _growth(result: Result) -> Chart:
    """The bound and the control are scaled to start where the solver does: only slopes matter."""
    figures, control = result.figures, result.control or {}
    key = "counts" if "counts" in figures else "seconds"

    def scaled(ys: Sequence[float]) -> list[float]:
        return [y * figures[key][0] / ys[0] for y in ys]

    curves = [
        Curve(f"measured, slope {figures['fitted_exponent']['exponent']:.2f}", figures[key]),
        Curve(
            f"claimed, slope {figures['claimed_exponent']:.2f}",
            scaled(figures["bounds"]),
            "claimed",
        ),
    ]
    if control.get("values") == figures["values"]:
        slope = control["fitted_exponent"]["exponent"]
        curves.append(Curve(f"control, scaled, slope {slope:.2f}", scaled(control[key])))
    counter = figures.get("counter")
    return _chart(result.id, figures["parameter"], figures["values"], counter, curves)


def _chart(
    title: str, parameter: str, xs: Sequence[float], counter: str | None, curves: Sequence[Curve]
) -> Chart:
    """Both pages' one use of the report's charts. With no counter, the heights are seconds."""
    y = Axis(counter, compact) if counter else Axis("time", duration)
    lines = [
        Line(label, colour(index), list(zip(xs, ys, strict=True)), style)
        for index, (label, ys, style) in enumerate(curves)
    ]
    return plot(title, Axis(parameter, compact), y, lines)
