"""Write the manual's derived tables again: `python docs/tables.py [PAGE …]`.

A table stands under a comment that says what it holds, such as `<!-- fields of t-join -->`.
"""

import re
import sys
from collections.abc import Callable, Iterable
from pathlib import Path

from tightcut._listing import Row, declarations, field_rows, solution_rows
from tightcut.problems.catalogue import kind_of
from tightcut.solvers.registry import built_in_solvers

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
MARK = re.compile(r"^<!-- (\w+) of ([\w-]+) -->\n(?:\|.*\n)*", re.MULTILINE)


def _table(heads: Row, rows: Iterable[Row]) -> str:
    lines = [heads, ("---",) * len(heads), *rows]
    cells = ([cell.replace("|", r"\|") for cell in line] for line in lines)
    return "".join(f"| {' | '.join(line)} |\n" for line in cells)


def _named(rows: Iterable[Row]) -> list[Row]:
    return [(f"`{name}`", *rest) for name, *rest in rows]


def _fields(problem: str) -> str:
    return _table(("field", "is", "notes"), _named(field_rows(kind_of(problem).declaration)))


def _solution(problem: str) -> str:
    return _table(("solution", "is", "notes"), _named(solution_rows(kind_of(problem).declaration)))


def _solvers(problem: str) -> str:
    ours = (solver for solver in built_in_solvers(problem) if solver.certifying)
    return _table(("solver", "method", "time"), _named((s.name, s.summary, s.cost) for s in ours))


def _problems(_: str) -> str:
    rows = ((f"[`{p.name}`](docs/{p.topic}.md)", p.meaning, p.paper) for p in declarations())
    return _table(("problem", "finds", "paper"), rows)


TABLES: dict[str, Callable[[str], str]] = {
    "fields": _fields,
    "solution": _solution,
    "solvers": _solvers,
    "problems": _problems,
}


def current(text: str) -> str:
    return MARK.sub(lambda m: f"<!-- {m[1]} of {m[2]} -->\n{TABLES[m[1]](m[2])}", text)


if __name__ == "__main__":
    for page in map(Path, sys.argv[1:] or PAGES):
        page.write_text(current(page.read_text(encoding="utf-8")), encoding="utf-8")
