"""Matsuoka's scheme on a user's two oracles, which are held to account as it goes."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeAlias

from tightcut.problems.answer import Answer
from tightcut.problems.errors import InputError, quote
from tightcut.problems.field_types import Numbers, Subset
from tightcut.problems.field_types.base import Scope
from tightcut.solvers.counters import Counters
from tightcut.solvers.packing import matsuoka
from tightcut.solvers.packing.answers import UNBOUNDED, cover_answer
from tightcut.solvers.packing.clutter import Clutter, Cover, minimal

_Oracle: TypeAlias = Callable[[list[int]], Iterable[int] | None]


def pack(weights: Sequence[object], cheapest_member: _Oracle, lightest_cover: _Oracle) -> Answer:
    """Return a maximum fractional packing of an ideal clutter on the positions of `weights`.

    Each oracle takes a list of non-negative integers, one per position and of any size, and
    returns the positions of a member, or of a cover, whose sum is least. A cover is a set that
    meets every member. `lightest_cover` returns None if there is none, which means that the
    empty set is a member and the packing is unbounded.

    The answer has the form of a `clutter-packing` answer. On n positions it uses at most n
    members, each minimal, and asks for at most n + 1 members and n² + 1 covers.

    Raises Unsupported, with a `witness`, if it finds that the clutter is not ideal, and
    InputError if the oracles contradict each other.
    """
    capacities = Numbers().read(weights, "weights", Scope())
    oracles, count = _Oracles(cheapest_member, lightest_cover), Counters()
    try:
        packing = matsuoka.pack(capacities, Clutter(minimal(oracles.member), oracles.cover), count)
        answer = cover_answer(packing, len(capacities))
    except _NoCover:
        answer = UNBOUNDED
    counters = dict(sorted(count.items()))
    return replace(answer, problem="clutter-packing", solver="matsuoka", counters=counters)


class _NoCover(Exception):
    pass


@dataclass
class _Oracles:
    """The user's oracles. The scheme ends as long as each member meets each cover."""

    cheapest_member: _Oracle
    lightest_cover: _Oracle
    members: set[frozenset[int]] = field(default_factory=set)
    covers: set[frozenset[int]] = field(default_factory=set)

    def member(self, costs: Sequence[int]) -> frozenset[int]:
        member = _positions(self.cheapest_member(list(costs)), "cheapest_member", len(costs))
        for cover in self.covers:
            _require_meeting(member, cover)
        self.members.add(member)
        return member

    def cover(self, weights: Sequence[int]) -> Cover:
        found = self.lightest_cover(list(weights))
        if found is None and not self.covers:
            raise _NoCover
        cover = _positions(found, "lightest_cover", len(weights))
        if cover not in self.covers:
            for member in self.members:
                _require_meeting(member, cover)
            self.covers.add(cover)
        return Cover(cover)


def _positions(found: object, oracle: str, size: int) -> frozenset[int]:
    listed = list(found) if isinstance(found, Iterable) else found
    scope = Scope(values={"weights": range(size)})
    return frozenset(Subset(of="weights").read(listed, f"the answer of {oracle}", scope))


def _require_meeting(member: frozenset[int], cover: frozenset[int]) -> None:
    if member.isdisjoint(cover):
        raise InputError(
            f"the cover {quote(sorted(cover))} misses the member {quote(sorted(member))}"
        )
