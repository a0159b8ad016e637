"""An audit as one HTML file, which needs no network."""

from collections.abc import Mapping, Sequence
from typing import Any

from tightcut._audit.faults import OUTCOMES
from tightcut._audit.reviews import VERDICTS, review_words
from tightcut._report.rendering import render


def audit_page(
    summary: Mapping[str, Any], findings: Sequence[Mapping[str, Any]], reproducers: Sequence[str]
) -> str:
    """It is made of what the folder holds, so that it can be made again after a review."""
    return render(
        "audit.html",
        summary=summary,
        findings=list(zip(findings, reproducers, strict=True)),
        new=sum(not finding.get("known") for finding in findings),
        review=review_words(findings),
        outcomes=OUTCOMES,
        verdicts=VERDICTS,
    )
