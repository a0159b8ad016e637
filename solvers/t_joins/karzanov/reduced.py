"""Stage 2 (section 3): a perfect matching of the terminals and a packing of odd sets."""

from tightcut.solvers.counters import Counters
from tightcut.solvers.t_joins.karzanov.excesses import Candidate, Excesses
from tightcut.solvers.t_joins.karzanov.family import UNCOVERED, Edge, Family, OddSet, Side


class ReducedProblem:
    """P(K_T, T, h) for a cyclically even metric h on an even number of terminals."""

    def __init__(self, h: list[list[int]], excesses: type[Excesses], count: Counters) -> None:
        self.h, self.excesses, self.count = h, excesses, count
        self.family = Family(len(h), count)

    def solve(self) -> None:
        for r in range(len(self.h)):
            if self.family.mate[r] == UNCOVERED:
                excesses = self.excesses(self.h, self.family, self.count)
                Iteration(self.family, excesses, self.count).cover(r)


class Iteration:
    """Grows one alternating tree H until its root is covered, in O(p) steps."""

    def __init__(self, family: Family, excesses: Excesses, count: Counters) -> None:
        self.family, self.excesses, self.count = family, excesses, count
        self.tree: dict[OddSet, None] = {}
        """VH, in order of arrival."""

    def cover(self, r: int) -> None:
        """Procedure P0, until it leads to P1."""
        family = self.family
        self._attach(family.maximal[r], Side.PLUS, None)
        self.excesses.entered_plus([family.maximal[r].terminals])
        steps_before = self._steps_so_far()
        while family.mate[r] == UNCOVERED:
            self.count["p0"] += 1
            outward, inward = self.excesses.least()
            if outward is not None and outward[0] == 0:
                _, s, t = outward
                if family.mate[family.maximal[t].root] == UNCOVERED:
                    self.p1_increase_matching(s, t)
                else:
                    self.p2_increase_tree(s, t)
            elif inward is not None and inward[0] == 0:
                self.p3_shrink_circuit(inward[1], inward[2])
            elif empty := [a for a in self._minus_sets() if a.weight == 0]:
                self.p4_destroy(empty[0])
            else:
                self.p5_change_packing(outward, inward)
        for odd_set in self.tree:
            odd_set.side = Side.OUTSIDE
        self.count["iterations"] += 1
        self.count.peak("most_steps_in_an_iteration", self._steps_so_far() - steps_before)

    def p1_increase_matching(self, s: int, t: int) -> None:
        self.count["p1"] += 1
        chain = self._chain_to_root(self.family.maximal[s])
        for edge in [(s, t), *map(_upward, chain[1::2])]:
            self.family.match(*edge)

    def p2_increase_tree(self, s: int, t: int) -> None:
        self.count["p2"] += 1
        minus = self.family.maximal[t]
        mate = self.family.mate[minus.root]
        plus = self.family.maximal[mate]
        self._attach(minus, Side.MINUS, (t, s))
        self._attach(plus, Side.PLUS, (mate, minus.root))
        self.excesses.entered_plus([plus.terminals])

    def p3_shrink_circuit(self, s: int, t: int) -> None:
        self.count["p3"] += 1
        down = self._chain_to_root(self.family.maximal[s])
        up = self._chain_to_root(self.family.maximal[t])
        while down and up and down[-1] is up[-1]:
            apex = down.pop()
            up.pop()
        down.reverse()
        circuit = [apex, *down, *up]
        links = [*(_reverse(_upward(a)) for a in down), (s, t), *map(_upward, up)]
        entered = [s for a in circuit if a.side == Side.MINUS for s in a.terminals]
        for child in circuit:
            del self.tree[child]
        self._attach(self.family.shrink(circuit, links), Side.PLUS, apex.towards_root)
        self.excesses.entered_plus([entered])
        self.count.peak("largest_family", self.family.size)

    def p4_destroy(self, odd_set: OddSet) -> None:
        """Replace the set by L, the even chain from where H enters it to its root.

        It is never a singleton: by Lemma 3.1 the edge between its neighbours is saturated first.
        """
        self.count["p4"] += 1
        del self.tree[odd_set]
        self.family.destroy(odd_set)
        circuit, links = odd_set.circuit, odd_set.links
        entry = circuit.index(self.family.maximal[_upward(odd_set)[0]])
        if entry % 2 == 0:
            chain = [(circuit[i], links[i]) for i in reversed(range(entry))]
        else:
            onward = range(entry, len(circuit))
            chain = [(circuit[(i + 1) % len(circuit)], _reverse(links[i])) for i in onward]
        self._attach(circuit[entry], Side.MINUS, odd_set.towards_root)
        for step, (child, edge) in enumerate(chain):
            self._attach(child, Side.MINUS if step % 2 else Side.PLUS, edge)
        self.excesses.entered_plus([child.terminals for child, _ in chain[::2]])
        if len(chain) >= 4:
            self.count["p4_long_chains"] += 1

    def p5_change_packing(self, outward: Candidate | None, inward: Candidate | None) -> None:
        self.count["p5"] += 1
        bounds = [odd_set.weight for odd_set in self._minus_sets()]
        if outward is not None:
            bounds.append(outward[0])
        if inward is not None:
            bounds.append(inward[0] // 2)  # even, because h is cyclically even
        epsilon = min(bounds)
        for odd_set in self.tree:
            change = odd_set.side * epsilon
            odd_set.weight += change
            self.count["stage2_operations"] += len(odd_set.terminals)
            for s in odd_set.terminals:
                self.family.radius[s] += change
        self.excesses.packing_changed(epsilon)

    def _steps_so_far(self) -> int:
        return sum(self.count[f"p{procedure}"] for procedure in range(6))

    def _minus_sets(self) -> list[OddSet]:
        self.count["stage2_operations"] += len(self.tree)
        return [odd_set for odd_set in self.tree if odd_set.side == Side.MINUS]

    def _attach(self, odd_set: OddSet, side: Side, towards_root: Edge | None) -> None:
        odd_set.side, odd_set.towards_root = side, towards_root
        self.tree[odd_set] = None

    def _chain_to_root(self, odd_set: OddSet) -> list[OddSet]:
        chain = [odd_set]
        while (edge := chain[-1].towards_root) is not None:
            chain.append(self.family.maximal[edge[1]])
        self.count["stage2_operations"] += len(chain)
        return chain


def _upward(odd_set: OddSet) -> Edge:
    assert odd_set.towards_root is not None, "only the root of H has no edge above it"
    return odd_set.towards_root


def _reverse(edge: Edge) -> Edge:
    return edge[1], edge[0]
