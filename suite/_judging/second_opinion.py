"""Ask the LP about an instance, and say in a record whether it agrees with an answer."""

from typing import Any

from tightcut._judging.findings import Finding
from tightcut.certificates.lp._estimate import Estimate, Skipped, estimate
from tightcut.problems.instance import Instance

MOST_EDGES = 20_000


def too_large(instance: Instance) -> str | None:
    """Return why the LP is not even begun, if it is not."""
    if instance.dimensions().get("m", 0) > MOST_EDGES:
        return f"the instance is too large for the LP, which takes up to {MOST_EDGES:,} edges"
    return None


def ask_lp(instance: Instance) -> Estimate | str:
    """Return what the LP finds, or why it has no opinion."""
    try:
        return too_large(instance) or estimate(instance)
    except Skipped as skipped:
        return str(skipped)


def lp_fields(found: Estimate | str, finding: Finding) -> dict[str, Any]:
    if isinstance(found, str):
        return {"lp": "skipped", "lp_reason": found}
    if not found.agrees(finding.status or "", finding.value, is_certified=bool(finding.verdict)):
        return {"lp": "disagrees", "lp_reason": f"the LP finds {found}"}
    return {"lp": "agrees", "lp_reason": None, "lp_precision": found.precision}
