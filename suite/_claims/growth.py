"""Test a growth rate: the solver must keep to the bound on instances where its control does not."""

from dataclasses import replace
from typing import Any

from tightcut._claims.claim import Control, GrowthRate, Method, Result
from tightcut._claims.series import Series
from tightcut._claims.start_up import timed_series


def fit_against(claim: GrowthRate, is_full: bool) -> Result:
    series = _measure(claim, claim.solver, is_full)
    if not series.samples:
        return Result(claim.id, claim.paper, claim.statement, "inconclusive", series.remark)
    claimed, by_time = series.fit(series.bounds).exponent, series.fit(series.work(None))
    work = series.work(claim.counter)
    decisive, values = series.fit(work), series.values
    figures: dict[str, Any] = {
        "parameter": claim.parameter,
        "values": values,
        "claimed_exponent": claimed,
        "bounds": series.typical(series.bounds),
        "time_exponent": vars(by_time),
        **_figures(claim, series),
    }
    evidence = (
        f"exponent for {claim.parameter} = {values[0]} to {values[-1]}: claimed {claimed:.2f}"
    )
    evidence += f", {claim.counter} {decisive}" * (claim.counter is not None) + f", time {by_time}"
    evidence += f"; {series.remark}" * bool(series.remark)
    verdict, control = decisive.verdict(claimed), None
    if claim.control is not None:
        control = _try_control(claim, claim.control, series, is_full)
        evidence += f"; control {control['solver']}: {control['evidence']}"
        if verdict == "consistent" and control["verdict"] != "contradicted":
            verdict = "inconclusive"
            evidence += ", so this family cannot tell them apart"
    elif verdict == "consistent":
        evidence += "; no --control shows that this experiment can fail"
    return Result(
        claim.id, claim.paper, claim.statement, verdict, evidence, figures, False, control
    )


def _measure(claim: GrowthRate, solver: Method, is_full: bool) -> Series:
    if claim.timing is not None:
        return timed_series(claim, claim.timing, solver, is_full)
    return Series.over((is_full and claim.full_values) or claim.values, claim, solver, is_full)


def _try_control(
    claim: GrowthRate, control: Control, subject: Series, is_full: bool
) -> dict[str, Any]:
    """Run the control on the very instances that the solver was judged on."""
    timing = claim.timing and replace(claim.timing, most=None)
    same = replace(claim, values=subject.values, full_values=(), timing=timing)
    series = _measure(same, control.solver, is_full)
    if not series.samples:
        return {"solver": control.name, "verdict": "inconclusive", "evidence": series.remark}
    fitted = series.fit(series.work(claim.counter))
    verdict = fitted.verdict(series.fit(series.bounds).exponent)
    outcome = {"solver": control.name, "verdict": verdict, "evidence": f"{fitted}, {verdict}"}
    return outcome | {"values": series.values} | _figures(claim, series)


def _figures(claim: GrowthRate, series: Series) -> dict[str, Any]:
    work = series.work(claim.counter)
    figures = {
        "seconds": series.typical([sample.seconds for sample in series.samples]),
        "fitted_exponent": vars(series.fit(work)),
    }
    if claim.counter is None:
        return figures
    return figures | {"counter": claim.counter, "counts": series.typical(work)}
