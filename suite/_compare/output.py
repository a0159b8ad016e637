"""The plain form of a comparison or a race, as lines, as Markdown and as files."""

import json
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from tightcut.problems.formats.writing import write_whole
from tightcut.problems.graph import printable
from tightcut.problems.wording import counted

_MOST_LISTED = 30


def as_json(found: Mapping[str, Any]) -> str:
    return json.dumps(found, indent=2, allow_nan=False)


def as_lines(found: Mapping[str, Any]) -> Iterator[str]:
    for group in found["groups"]:
        name = printable(f"{group['solver']} on {group['problem']}")
        yield f"{_ratio(group):>38}  {group['verdict']:<12}  {name}"
    for regression in _some(found["regressions"]):
        yield printable(f"regression: {regression}")
    yield _conclusion(found)


def as_markdown(found: Mapping[str, Any]) -> Iterator[str]:
    yield f"### tightcut {found['kind']}: {'passed' if found['passed'] else 'failed'}"
    yield f"\n{_escaped(found['new'])} against {_escaped(found['old'])}. {_conclusion(found)}."
    if found["groups"]:
        yield f"\n| problem | solver | ratio ({found['confidence']:.0%} interval) | verdict |"
        yield "| --- | --- | --- | --- |"
    for group in found["groups"]:
        verdict = "**slower**" if group["verdict"] == "slower" else group["verdict"]
        names = _escaped(group["problem"]), _escaped(group["solver"])
        yield f"| {' | '.join([*names, _ratio(group), verdict])} |"
    for title in ("regressions", "warnings"):
        if found[title]:
            yield f"\n**{title.capitalize()}**\n"
            yield from (f"- {_escaped(line)}" for line in _some(found[title]))


def save(found: Mapping[str, Any], folder: Path) -> Path:
    """Write KIND.json and KIND.html. Return the page."""
    from tightcut._report.comparison_page import comparison_page

    folder.mkdir(parents=True, exist_ok=True)
    file = folder / f"{found['kind']}.json"
    write_whole(file, as_json(found) + "\n")
    write_whole(file.with_suffix(".html"), comparison_page(found, _conclusion(found)))
    return file.with_suffix(".html")


def _conclusion(found: Mapping[str, Any]) -> str:
    count = len(found["regressions"])
    verdict = counted(count, "regression") if count else "no regression"
    if found["kind"] == "race":
        heats = f"{counted(found['solves'], 'solve')} in {counted(found['heats'], 'heat')}"
        return f"{found['verdict']}: {_ratio(found)} after {heats}; {verdict}"
    return f"{counted(found['results'], 'result')} compared: {verdict}"


def _ratio(found: Mapping[str, Any]) -> str:
    if found["ratio"] is None:
        return "not timed"
    ratio, *ends = (
        f"{number:.3g}" if number < 0.1 else f"{number:.{2 if found['measure'] == 'time' else 3}f}"
        for number in [found["ratio"], *(found["interval"] or ())]
    )
    return f"{ratio}× the {found['measure']}" + (f" ({' to '.join(ends)})" if ends else "")


def _some(lines: list[str]) -> list[str]:
    left_out = len(lines) - _MOST_LISTED
    return lines if left_out <= 0 else [*lines[:_MOST_LISTED], f"and {left_out} more; see --json"]


def _escaped(text: str) -> str:
    """A solver's own words must not become markup, a link or a mention."""
    return re.sub(r"([\\`*_\[\]<>|#&~$])", r"\\\1", printable(text)).replace("@", "@\u200b")
