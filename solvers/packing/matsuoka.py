"""Matsuoka's scheme, from "Fractional packing in ideal clutters"."""

from collections.abc import Sequence

from tightcut.problems.errors import Unsupported
from tightcut.problems.numbers import Number, ratio
from tightcut.solvers.counters import Counters
from tightcut.solvers.packing.clutter import Clutter, Cover, Member, Packing
from tightcut.solvers.packing.residual import Residual


def pack(
    capacities: Sequence[Number],
    clutter: Clutter,
    count: Counters,
    steps: type[Residual] = Residual,
) -> Packing:
    """Return a maximum fractional packing of an ideal clutter (section 3.3).

    On n elements it uses at most n members, and makes at most n + 1 calls for a cheapest member
    and n² + 1 for a lightest cover. On any other clutter it either succeeds all the same, or
    raises Unsupported with a violated width–length inequality.
    """
    residual = steps(capacities, clutter.lightest_cover, count)
    packing = Packing(residual.lightest_cover)
    tight: list[Cover] = []
    while residual.tau > 0:
        member = _member_on_face(residual, tight, clutter, count)
        amount, cover = residual.pack(member)
        packing.add(member, amount)
        if cover is not None:
            tight.append(clutter.uncross(cover, member, tight) if clutter.uncross else cover)
    count["members"] += len(packing.weights)
    count.peak("family_size", len(tight))
    return packing


def _member_on_face(
    residual: Residual, tight: Sequence[Cover], clutter: Clutter, count: Counters
) -> Member:
    """Return a member that avoids the spent elements and meets each tight cover once."""
    lengths = [int(capacity == 0) for capacity in residual.left]
    for cover in tight:
        for element in cover.elements:
            lengths[element] += 1
    count["member_calls"] += 1
    member = frozenset(clutter.cheapest_member(lengths))
    if sum(map(lengths.__getitem__, member)) > len(tight):
        raise _not_ideal(residual, lengths, member)
    return member


def _not_ideal(residual: Residual, lengths: list[int], member: Member) -> Unsupported:
    """Lemma 3.6 has failed, so Lehman's inequality fails for these lengths and what is left."""
    widths = [ratio(capacity, residual.scale) for capacity in residual.left]
    length, width = sum(map(lengths.__getitem__, member)), ratio(residual.tau, residual.scale)
    product = sum(a * b for a, b in zip(lengths, widths, strict=True))
    return Unsupported(
        f"the clutter is not ideal: its shortest member has length {length} and its narrowest"
        f" cover has width {width}, but lengths times widths sum to only {product}",
        {
            "lengths": lengths,
            "widths": widths,
            "member": sorted(member),
            "cover": sorted(residual.lightest_cover.elements),
        },
    )
