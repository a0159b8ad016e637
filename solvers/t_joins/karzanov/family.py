"""The regular family D of section 3, with its packing g and the matching M."""

from dataclasses import dataclass, field
from enum import IntEnum
from typing import TypeAlias

from tightcut.solvers.counters import Counters

Edge: TypeAlias = tuple[int, int]

UNCOVERED = -1


class Side(IntEnum):
    """Where a maximal set stands in the alternating tree H; also the sign of its change in P5."""

    PLUS = 1
    MINUS = -1
    OUTSIDE = 0


@dataclass(eq=False)
class OddSet:
    """A member of D. A simple vertex is treated as its singleton, with weight 0."""

    terminals: list[int]
    root: int
    """r_A, the one terminal that M does not cover inside the set."""
    circuit: list["OddSet"] = field(default_factory=list)
    """C_A, starting at the set that holds the root; empty for a singleton."""
    links: list[Edge] = field(default_factory=list)
    """`links[i]` goes from `circuit[i]` to the next set, and is in M when i is odd."""
    weight: int = 0
    parent: "OddSet | None" = None
    side: Side = Side.OUTSIDE
    towards_root: Edge | None = None
    """The edge of H from this set to the one above it."""

    def rotate_to(self, child: "OddSet") -> None:
        first = self.circuit.index(child)
        self.circuit = self.circuit[first:] + self.circuit[:first]
        self.links = self.links[first:] + self.links[:first]


class Family:
    def __init__(self, p: int, count: Counters) -> None:
        self.count = count
        self.singletons = [OddSet([s], s) for s in range(p)]
        self.maximal = list(self.singletons)
        """w(s) for each terminal s."""
        self.radius = [0] * p
        """ρ(s), the weight of the sets around s. Across maximal sets λ(st) = ρ(s) + ρ(t)."""
        self.mate = [UNCOVERED] * p
        self.size = p

    def shrink(self, circuit: list[OddSet], links: list[Edge]) -> OddSet:
        terminals = [s for child in circuit for s in child.terminals]
        odd_set = OddSet(terminals, circuit[0].root, circuit, links)
        for child in circuit:
            child.parent = odd_set
        self._make_maximal(odd_set)
        self.size += 1
        return odd_set

    def destroy(self, odd_set: OddSet) -> None:
        for child in odd_set.circuit:
            child.parent, child.side = None, Side.OUTSIDE
            self._make_maximal(child)
        self.size -= 1

    def _make_maximal(self, odd_set: OddSet) -> None:
        self.count["stage2_operations"] += len(odd_set.terminals)
        for s in odd_set.terminals:
            self.maximal[s] = odd_set

    def match(self, s: int, t: int) -> None:
        """Put st into M, and change M along L_A in each set A around s or t to make room."""
        self.mate[s], self.mate[t] = t, s
        pending = [(s, self.maximal[s]), (t, self.maximal[t])]
        while pending:
            root, outermost = pending.pop()
            child = self.singletons[root]
            while child is not outermost and (odd_set := child.parent) is not None:
                odd_set.root = root
                odd_set.rotate_to(child)
                self.count["stage2_operations"] += len(odd_set.links)
                for i in range(1, len(odd_set.links), 2):
                    u, v = odd_set.links[i]
                    if self.mate[u] != v:
                        self.mate[u], self.mate[v] = v, u
                        pending += [(u, odd_set.circuit[i]), (v, odd_set.circuit[i + 1])]
                child = odd_set

    def matching(self) -> list[Edge]:
        return [(s, t) for s, t in enumerate(self.mate) if s < t]

    def smallest_first(self) -> list[OddSet]:
        """Return D with each set before those that contain it."""
        largest_first = list(dict.fromkeys(self.maximal))
        for odd_set in largest_first:
            largest_first.extend(odd_set.circuit)
        return largest_first[::-1]
