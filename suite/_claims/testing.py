"""Find the papers' claims, and test a claim of either kind."""

import pkgutil
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from tightcut._claims import papers
from tightcut._claims.claim import CountedBound, GrowthRate, Result
from tightcut._claims.counting import count_against
from tightcut._claims.growth import fit_against
from tightcut.problems.errors import unknown
from tightcut.solvers.machine import kernels_are


def papers_claims(prefixes: Sequence[str] = ()) -> list[CountedBound | GrowthRate]:
    """Return the claims whose ids begin with one of `prefixes`, or all."""
    names = (module.name for module in pkgutil.iter_modules(papers.__path__))
    claims = [
        claim
        for name in names
        if not name.startswith("_")
        for claim in import_module(f"{papers.__name__}.{name}").CLAIMS
    ]
    for prefix in prefixes:
        if not any(claim.id.startswith(prefix) for claim in claims):
            raise unknown("claim", prefix, (claim.id for claim in claims))
    return [claim for claim in claims if claim.id.startswith(tuple(prefixes) or "")]


def put_to_test(claim: CountedBound | GrowthRate, *, is_full: bool, witnesses: Path) -> Result:
    if isinstance(claim, CountedBound):
        return count_against(claim, is_full, witnesses)
    # A tuned solver that changed from interpreted to compiled half-way would seem to speed up.
    with kernels_are(None if claim.timing is None else "compiled"):
        return fit_against(claim, is_full)
