"""Markdown tables, and their places in docs/performance.md."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

PAGE = Path(__file__).parent.parent / "docs" / "performance.md"


def line(cells: Iterable[str]) -> str:
    return f"| {' | '.join(cells)} |"


def head(words: Sequence[str], figures: Sequence[str]) -> list[str]:
    """Return the two lines that open a table whose columns of figures come last."""
    return [line([*words, *figures]), line(["---"] * len(words) + ["---:"] * len(figures))]


def figure(number: float) -> str:
    """Three significant digits, and never an exponent."""
    return (
        f"{number:,.0f}"
        if number >= 100
        else f"{float(f'{number:.3g}'):.10f}".rstrip("0").rstrip(".")
    )


def update(mark: str, lines: Sequence[str], keep: Sequence[str], page: Path = PAGE) -> None:
    """Put a table under the comment `<!-- measured: MARK -->`.

    Rows are named by their first cells. `keep` lists all that the table is to have, in order; one
    that was not measured this time stays as it was.
    """
    text = page.read_text(encoding="utf-8")
    old = _find(mark, text)
    rows = {row.split(" | ")[0][2:]: row for row in [*old[1].splitlines()[2:], *lines[2:]]}
    table = [*lines[:2], *(rows[name] for name in keep if name in rows), ""]
    page.write_text(text[: old.start(1)] + "\n".join(table) + text[old.end(1) :], encoding="utf-8")


def _find(mark: str, text: str) -> re.Match[str]:
    found = re.search(rf"^<!-- measured: {mark} -->\n((?:\|.*\n)*)", text, re.MULTILINE)
    if found is None:
        raise LookupError(f"the page has no comment <!-- measured: {mark} -->")
    return found
