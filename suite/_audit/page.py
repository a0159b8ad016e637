"""An audit as one HTML file, which needs no network."""

from collections.abc import Sequence
from typing import Any

from tightcut._audit.audit import Audit
from tightcut._audit.faults import OUTCOMES
from tightcut._audit.subjects import OURS
from tightcut._audit.summary import remarks, rows
from tightcut._report.rendering import render
from tightcut.solvers.libraries import library


def audit_page(audit: Audit, findings: Sequence[dict[str, Any]]) -> str:
    return render(
        "audit.html",
        audit=audit,
        rows=list(rows(audit)),
        remarks=list(remarks(audit)),
        findings=list(zip(findings, audit.faults, strict=True)),
        outcomes=OUTCOMES,
        left_out={name: library(name).left_out for name in audit.versions if name != OURS},
    )
