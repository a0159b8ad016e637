"""What the packing problems share. Every member meets every cover, so a cover bounds a packing."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, TypeAlias

from tightcut.certificates.checks._reading import (
    items,
    number,
    numbers,
    positions,
    record,
    vertices,
)
from tightcut.certificates.checks._verdict import Claim, Proof, Test, reject
from tightcut.problems.kinds._packing import GraphPacking, PackingInstance
from tightcut.problems.numbers import Number, ratio, to_integers_with

MemberTest: TypeAlias = Callable[[Any, list[list[int]]], None]
"""Takes the instance and lists of distinct positions; rejects a list that is no member."""
CutOf: TypeAlias = Callable[[Any, set[int]], Iterable[int]]
"""Takes the instance and a shore; returns its cut, or rejects it if a member can miss that."""
CoverBound: TypeAlias = Callable[[Any, Any], Number]
"""Takes the instance and a certificate, and returns the upper bound that it proves."""


def packing_proofs(
    check_members: MemberTest,
    bound_of: CoverBound,
    check_unbounded: Test,
    *,
    fills_cut: bool = False,
) -> dict[str, Proof]:
    """Return the proofs of a packing problem. `check_unbounded` tests that ∅ is a member.

    `fills_cut` says that a theorem promises an integral packing as large as the lightest cut.
    """
    solution = partial(_check_packing, check_members)
    return {
        "optimal": Proof(solution, partial(_check_cover, bound_of, True), has_value=True),
        "feasible": Proof(
            solution,
            partial(_check_cover, bound_of, False),
            has_value=True,
            premise=partial(_check_may_fall_short, fills_cut),
        ),
        "unbounded": Proof(premise=check_unbounded),
    }


def cut_bound(cut_of: CutOf) -> CoverBound:
    """Return the reader of a certificate {"vertices": a shore, "bound": its cut's capacity}."""

    def bound_of(instance: GraphPacking, certificate: object) -> Number:
        labels, stated = record(certificate, "certificate", "vertices", bound=None)
        shore = set(vertices(labels, "certificate.vertices", instance.graph))
        capacities = instance.capacities
        return confirmed(sum(capacities[edge] for edge in cut_of(instance, shore)), stated)

    return bound_of


def confirmed(bound: Number, stated: object) -> Number:
    """Return the bound that a cover proves, having compared the certificate's optional `bound`."""
    if stated is not None and (claimed := number(stated, "certificate.bound")) != bound:
        reject("packing-bound", f"the cover proves a bound of {bound}, not the stated {claimed}")
    return bound


def _check_packing(check_members: MemberTest, instance: PackingInstance, claim: Claim) -> None:
    members, weights = _read_packing(claim.solution, len(instance.stated_capacities))
    for index, weight in enumerate(weights):
        if weight < 0:
            reject("packing-weight", f"member {index} has the negative weight {weight}")
        if instance.integral and weight.denominator > 1:
            reject("packing-whole", f"member {index} has weight {weight} in an integral packing")
    check_members(instance, members)
    _check_loads(instance, members, weights)
    if (total := sum(weights)) != claim.value:
        reject("packing-total", f"the weights sum to {total}, not the claimed {claim.value}")


def _read_packing(solution: object, size: int) -> tuple[list[list[int]], list[Number]]:
    (entries,) = record(solution, "solution", "packing")
    members, weights = [], []
    for index, entry in enumerate(items(entries, "solution.packing")):
        place = f"solution.packing[{index}]"
        elements, weight = record(entry, place, "members", "weight")
        members.append(positions(elements, f"{place}.members", size))
        weights.append(weight)
    return members, numbers(weights, "the weights of solution.packing")


def _check_loads(
    instance: PackingInstance, members: list[list[int]], weights: list[Number]
) -> None:
    capacities = instance.stated_capacities
    limits, amounts, scale = to_integers_with(capacities, weights)
    loads = [0] * len(capacities)
    for member, amount in zip(members, amounts, strict=True):
        for element in member:
            loads[element] += amount
    for element, (load, limit) in enumerate(zip(loads, limits, strict=True)):
        if load > limit:
            reject(
                "packing-load",
                f"the {instance.member_noun}s load {instance.element_name(element)}"
                f" with {ratio(load, scale)}, but its capacity is {capacities[element]}",
            )


def _check_cover(
    bound_of: CoverBound, must_meet: bool, instance: PackingInstance, claim: Claim
) -> None:
    bound = bound_of(instance, claim.certificate)
    if bound < claim.value or (must_meet and bound != claim.value):
        reject("packing-gap", f"the cover proves a bound of {bound}, not the claimed {claim.value}")


def _check_may_fall_short(fills_cut: bool, instance: PackingInstance, claim: Claim) -> None:
    if not instance.integral:
        reject("packing-settled", "only an integral packing may be feasible without being optimal")
    if fills_cut:
        reject(
            "packing-fills",
            f"{instance.member_noun}s always fill their cut, so the packing must be optimal",
        )
