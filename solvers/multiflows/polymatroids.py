"""The paper's first way to m′: Schönsleben's polymatroid intersection, over flow oracles.

It shares nothing with the auxiliary digraph, not even the half graph. All cuts are even, so an
even vector has even slack in every set, and each augmentation keeps it even.
"""

from collections.abc import Iterator, Mapping
from typing import TypeAlias

from tightcut.solvers.counters import Counters
from tightcut.solvers.multiflows.networks import Flows, Networks, links_of
from tightcut.solvers.multiflows.supply import Family, Supply

Node: TypeAlias = tuple[int, bool]
"""A terminal, and whether it is taken in b rather than in a."""


class FlowPolymatroid:
    """The amounts that terminals can send out of their parts, each part on its own: (3.1)."""

    def __init__(self, supply: Supply, parts: Family, networks: Networks, count: Counters) -> None:
        self.supply, self.networks, self.count = supply, networks, count
        self.parts = parts
        self.part_of = {terminal: part for part in parts for terminal in part}
        self.unlimited = sum(supply.capacities) + 1
        self.known: dict[frozenset[tuple[int, int]], int] = {}

    def room(self, x: Mapping[int, int], raised: int, lowered: int | None = None) -> int:
        """Return how far x(`raised`) can grow, if x(`lowered`) may fall as far as 0."""
        offers = {t: 0 if t == lowered else x[t] for t in self.part_of[raised]}
        kept = sum(offers.values())
        offers[raised] = self.unlimited
        if (question := frozenset(offers.items())) not in self.known:
            self.known[question] = self._send(offers)[0]
        return self.known[question] - kept

    def smallest_shores(self, tight: set[int]) -> Iterator[set[int]]:
        """Yield for each part the smallest minimum cut around its terminals in `tight`."""
        for part in self.parts:
            if inside := part & tight:
                network = self._send({t: self.unlimited if t in inside else 0 for t in part})[1]
                yield network.reachable(inside) - {self.supply.n}

    def _send(self, offers: dict[int, int]) -> tuple[int, Flows]:
        """Send as much as possible out of a part, and from each terminal at most its offer."""
        source, links = self.supply.n, links_of(self.supply)
        for terminal, offer in offers.items():
            links.add_arc(source, terminal, offer)
        network = self.networks(source + 1, links, self.count)
        sinks = [terminal for terminal in self.supply.terminals if terminal not in offers]
        with self.count.share("oracle_flows", of="max_flows"):
            return network.augment([source], sinks), network


def intersect(
    supply: Supply, rows: Family, columns: Family, networks: Networks, count: Counters
) -> tuple[dict[int, int], list[set[int]]]:
    """Return a greatest even m′ in P(a) ∩ P(b), and stable sets that cover T with cuts m′(T).

    Lexicographically least shortest paths make O(|T|³) augmentations, whatever the capacities.
    """
    a, b = (FlowPolymatroid(supply, parts, networks, count) for parts in (rows, columns))
    x = dict.fromkeys(sorted(supply.terminals), 0)
    while True:
        search = _Search(a, b, x)
        if (last := search.run()) is None:
            break
        changes, amount = search.path_to(last)
        for terminal, sign in changes:
            x[terminal] += sign * amount
        count["augmentations"] += 1
        count["exchanges"] += len(changes) - 1
    tight_in_a = {terminal for terminal in x if (terminal, False) not in search.arrival}
    return x, [*a.smallest_shores(tight_in_a), *b.smallest_shores(set(x) - tight_in_a)]


class _Search:
    """A breadth-first search of the exchange graph, in the order of the terminals."""

    def __init__(self, a: FlowPolymatroid, b: FlowPolymatroid, x: Mapping[int, int]) -> None:
        self.a, self.b, self.x = a, b, x
        self.arrival: dict[Node, tuple[Node | None, int]] = {
            (terminal, False): (None, room) for terminal in x if (room := a.room(x, terminal))
        }
        """For each node reached, the node before it and the capacity of that step."""

    def run(self) -> int | None:
        """Return the first terminal reached that has room in b."""
        queue = list(self.arrival)
        for node in queue:
            terminal, is_in_b = node
            if is_in_b and self.b.room(self.x, terminal):
                return terminal
            for onward, capacity in self._steps(*node):
                if capacity:
                    self.arrival[onward] = node, capacity
                    queue.append(onward)
        return None

    def _steps(self, terminal: int, is_in_b: bool) -> Iterator[tuple[Node, int]]:
        """Crossing from a to b raises x, and crossing back lowers it. Other steps exchange."""
        a, b, x = self.a, self.b, self.x
        if (terminal, not is_in_b) not in self.arrival:
            yield (terminal, not is_in_b), x[terminal] if is_in_b else a.unlimited
        for other in sorted((b if is_in_b else a).part_of[terminal]):
            if (other, is_in_b) not in self.arrival:
                room = b.room(x, terminal, other) if is_in_b else a.room(x, other, terminal)
                yield (other, is_in_b), room

    def path_to(self, last: int) -> tuple[list[tuple[int, int]], int]:
        """Return the terminals to raise (+1) and to lower (−1), and by how much."""
        changes, amount = [], self.b.room(self.x, last)
        node: Node | None = last, True
        while node is not None:
            before, capacity = self.arrival[node]
            amount = min(amount, capacity)
            if before is not None and before[0] == node[0]:
                changes.append((node[0], 1 if node[1] else -1))
            node = before
        return changes, amount
