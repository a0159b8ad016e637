"""A packing and its cover, as an answer spells them."""

from collections.abc import Mapping
from typing import Any

from tightcut.problems.answer import Answer
from tightcut.problems.errors import Unsupported
from tightcut.problems.kinds._packing import GraphPacking, PackingInstance
from tightcut.problems.numbers import Number, ratio
from tightcut.solvers.packing.clutter import Member, Packing
from tightcut.solvers.searched import SearchedAnswer

UNBOUNDED = Answer("unbounded")


def solution_of(weights: Mapping[Member, Number]) -> dict[str, Any]:
    entries = [{"members": sorted(m), "weight": ratio(w, 1)} for m, w in weights.items()]
    return {"packing": entries}


def require_kind(instance: PackingInstance, packing: Packing) -> None:
    """Refuse to pass off a fractional packing as the answer to an integral instance."""
    if instance.integral and not packing.is_integral:
        raise Unsupported(
            "the packing must be integral, and this solver found a fractional one;"
            " the default solver takes integral instances"
        )


def cut_answer(instance: GraphPacking, packing: Packing) -> Answer:
    """Return the answer for a packing of `instance.capacities` that fills its cut."""
    require_kind(instance, packing)
    return Answer("optimal", packing.value, solution_of(packing.weights), _cut(instance, packing))


def cover_answer(packing: Packing, size: int) -> Answer:
    """Return the `clutter-packing` answer for a packing that fills its cover."""
    cover = [int(element in packing.cover.elements) for element in range(size)]
    return Answer("optimal", packing.value, solution_of(packing.weights), {"cover": cover})


def searched_answer(instance: GraphPacking, packing: Packing, *, finished: bool) -> Answer:
    """Return the answer for an integral packing. `finished` says that CP-SAT ruled out more."""
    capacities = instance.capacities
    bound = sum(capacities[edge] for edge in packing.cover.elements)
    return bounded_answer(packing, _cut(instance, packing), bound, finished=finished)


def bounded_answer(
    packing: Packing, certificate: dict[str, Any], bound: Number, *, finished: bool
) -> Answer:
    """Call an integral packing optimal only if it reaches the `bound` of its certificate."""
    value, solution = packing.value, solution_of(packing.weights)
    if value == bound:
        return Answer("optimal", value, solution, certificate)
    proved = f"the optimum is between {value} and {bound}"
    note = (
        f"CP-SAT finished its search and found that no integral packing exceeds {value};"
        f" the certificate proves only that {proved}"
        if finished
        else f"CP-SAT did not finish its search, so a larger packing may exist: {proved}"
    )
    kind = SearchedAnswer if finished else Answer
    return kind("feasible", value, solution, certificate | {"bound": bound}, note=note)


def _cut(instance: GraphPacking, packing: Packing) -> dict[str, Any]:
    return {"vertices": instance.graph.labelled(sorted(packing.cover.shore))}
