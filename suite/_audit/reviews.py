"""What a reader has made of each finding, kept in `reviews/LIBRARY.toml` beside the findings."""

import tomllib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import MISSING, dataclass, fields
from pathlib import Path
from typing import Any

from tightcut._audit.faults import OUTCOMES
from tightcut._hunt.cases import TRAITS
from tightcut.problems.errors import InputError, located, quote, unknown

FOLDER = "reviews"
VERDICTS = {
    "fault": "a fault",
    "documented": "no fault, by the library's manual",
    "unclear": "unclear",
}

_CHOICES = {"verdict": VERDICTS, "outcome": OUTCOMES, "needs": TRAITS}


@dataclass(frozen=True, kw_only=True)
class Review:
    library: str
    by: str
    """Who or what made it, such as "model-labelled"."""
    functions: list[str]
    outcome: str = ""
    reason: str = ""
    needs: str = ""
    verdict: str
    cause: str = ""
    """Findings of one library with the same cause are one fault."""
    text: str

    def is_of(self, finding: Mapping[str, Any]) -> bool:
        return (
            finding["library"] == self.library
            and not {finding["function"], *finding.get("also", ())}.isdisjoint(self.functions)
            and self.outcome in ("", finding["outcome"])
            and self.reason in finding["reason"]
            and self.needs in ("", *finding.get("needs", ()))
        )


def read_reviews(folder: Path) -> list[Review]:
    return [review for file in sorted((folder / FOLDER).glob("*.toml")) for review in _read(file)]


def reviewed(finding: Mapping[str, Any], reviews: Sequence[Review]) -> dict[str, Any]:
    """Return the finding with the first review that is of it, and with no earlier one."""
    result = {name: part for name, part in finding.items() if name != "review"}
    if review := next((each for each in reviews if each.is_of(finding)), None):
        result["review"] = {k: getattr(review, k) for k in ("by", "verdict", "cause", "text")}
    return result


def review_words(findings: Sequence[Mapping[str, Any]]) -> str | None:
    """Say what is left of the findings once they are reviewed, if any is."""
    reviews = [(each["library"], each["review"]) for each in findings if "review" in each]
    if not reviews:
        return None
    verdicts = [review["verdict"] for _, review in reviews]
    causes = {
        (library, review["cause"] or place)
        for place, (library, review) in enumerate(reviews)
        if review["verdict"] == "fault"
    }
    counts = {
        "with a cause already counted": verdicts.count("fault") - len(causes),
        "allowed by the manual": verdicts.count("documented"),
        "unclear": verdicts.count("unclear"),
        "not reviewed": len(findings) - len(reviews),
    }
    by = ", ".join(sorted({review["by"] for _, review in reviews}))
    rest = "".join(f", {count} {words}" for words, count in counts.items() if count)
    return f"review ({by}): {len(causes)} of {len(findings)} are distinct faults{rest}"


def _read(file: Path) -> Iterator[Review]:
    with located(str(file)):
        try:
            data = tomllib.loads(file.read_text("utf-8"))
        except ValueError as error:
            raise InputError(str(error)) from None
        tables = data.pop("review", [])
        if not (isinstance(tables, list) and all(isinstance(table, dict) for table in tables)):
            raise InputError("each review is a table headed [[review]]")
        for number, table in enumerate(tables, 1):
            with located(f"review {number}"):
                yield _review({"library": file.stem, **data, **table})


def _review(table: dict[str, Any]) -> Review:
    known = {field.name: field.default is MISSING for field in fields(Review)}
    for name, value in table.items():
        if name not in known:
            raise unknown("key", name, known)
        is_list = name == "functions"
        texts = value if is_list else [value]
        if not (isinstance(texts, list) and all(isinstance(text, str) for text in texts)):
            raise InputError(f"{name}: expected {'a list of ' * is_list}text, not {quote(value)}")
        if name in _CHOICES and value not in _CHOICES[name]:
            raise unknown(name, value, _CHOICES[name])
    for name, is_needed in known.items():
        if is_needed and name not in table:
            raise InputError(f"it has no {name!r}")
    return Review(**table)
