"""The packing LP by column generation: max Σ y with each element's load within its capacity."""

import math
from collections.abc import Callable, Collection, Iterable, Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from tightcut.certificates.lp._estimate import ABSOLUTE_TOLERANCE, RELATIVE_TOLERANCE, Estimate
from tightcut.certificates.lp._glop import VIOLATION, in_units, new_model, optimise
from tightcut.certificates.lp._model import Real
from tightcut.certificates.lp._refining import LARGEST
from tightcut.problems.kinds._packing import PackingInstance

Pricing: TypeAlias = Callable[[Sequence[float]], Iterable[Collection[int]]]
"""Given non-negative prices, returns members with a cheapest among them; none if there is none."""
Floats: TypeAlias = NDArray[np.float64]
Column: TypeAlias = tuple[int, ...]

SMOOTHING = (0.8, 0.4, 0.0)
"""The share of the best known cover in the prices; the next is tried if nothing improves."""
BATCH = 25
SURCHARGE = 0.1
SHUNNING = 0.1
PROHIBITIVE = 2.0
"""A higher price would say no more, and would cost the other prices their precision."""
CLOSED_GAP = ABSOLUTE_TOLERANCE / 100
CLOSED_SHARE = RELATIVE_TOLERANCE / 10
LAST_ROUNDS = 30
_PLAIN = 5040
"""Prices that are multiples of 1/5040 hide no improving member in their rounding."""


def greatest_packing(
    instance: PackingInstance, price: Pricing, *, fills_cut: bool = False
) -> Estimate:
    """Add members that cost less than 1 at the dual prices, until a cover shows that none helps.

    These LPs are so degenerate that the plain method takes a hundred times as many rounds. So
    prices are smoothed towards the best cover so far (Wentges), and members come in batches.
    `fills_cut` says that whole weights can always reach the optimum.
    """
    capacities, unit = in_units(instance.capacities)
    first = list(price([1.0] * len(capacities)))
    if not all(map(len, first)):
        return Estimate("unbounded")
    master = Master(len(capacities))
    # Large capacities are first rounded up to their leading bits, where most members are found at
    # the cost of one solve a round. The optimum of that bounds what any element need carry.
    while first:
        grid = max(1, -(-max(capacities) // LARGEST))
        bound = _generate(master, [-(-capacity // grid) for capacity in capacities], price)
        most = math.ceil(bound * (1 + 1e-6) + 1e-6) * grid
        if grid == 1:
            break
        if 2 * most > max(capacities):
            _generate(master, capacities, price)
            break
        capacities = [min(capacity, most) for capacity in capacities]
    is_relaxation = instance.integral and not fills_cut
    if not isinstance(master.optimum, float) and (not first or _close_exactly(master, price)):
        return Estimate("optimal", master.optimum, unit, 0, is_relaxation)
    # Prices are floats, so the optimum is sure only to a float's precision.
    grid = 1 << max(0, int(master.optimum).bit_length() - 64)
    return Estimate("optimal", float(master.optimum / grid), unit * grid, 0, is_relaxation)


def _generate(master: "Master", capacities: list[int], price: Pricing) -> float:
    """Solve the master for these capacities. Return its optimum, in steps of the rounded ones."""
    grid = max(1, -(-max(capacities) // LARGEST))
    master.set_capacities(capacities)
    pricer = Pricer(np.array([capacity / grid for capacity in capacities]), price)
    gap = CLOSED_GAP if grid == 1 else 0
    while pricer.bound - (optimum := float(master.optimum / grid)) > gap + CLOSED_SHARE * optimum:
        batches = (pricer.improving(master.duals, share) - master.columns for share in SMOOTHING)
        if not (columns := next(filter(None, batches), None)):
            break
        master.add(columns)
    return optimum


def _close_exactly(master: "Master", price: Pricing) -> bool:
    """Try for duals that are themselves a cover, which makes the master's optimum the LP's."""
    for _ in range(LAST_ROUNDS):
        duals = master.duals
        members = map(sorted, price(np.minimum(duals, PROHIBITIVE).tolist()))
        columns = {tuple(member) for member in members if duals[member].sum() < 1 - VIOLATION}
        if not columns:
            return bool(np.allclose(duals * _PLAIN, np.rint(duals * _PLAIN), rtol=0, atol=1e-7))
        master.add(columns - master.columns)
    return False


class Master:
    """The LP over the members found so far."""

    def __init__(self, size: int) -> None:
        self.model = new_model(grows="columns")
        self.model.Objective().SetMaximization()
        self.rows = [self.model.Constraint(-math.inf, 0) for _ in range(size)]
        self.columns: set[Column] = set()
        self.optimum: Real = 0
        self.duals: Floats = np.zeros(size)

    def set_capacities(self, capacities: Sequence[int]) -> None:
        for row, capacity in zip(self.rows, capacities, strict=True):
            row.SetBounds(-math.inf, capacity)
        if self.columns:
            self.add(set())

    def add(self, columns: set[Column]) -> None:
        for column in sorted(columns):
            weight = self.model.NumVar(0, math.inf, "")
            self.model.Objective().SetCoefficient(weight, 1)
            for element in column:
                self.rows[element].SetCoefficient(weight, 1)
        self.columns |= columns
        self.optimum = optimise(self.model) or 0
        self.duals = np.maximum(0.0, [float(row.dual_value()) for row in self.rows])


class Pricer:
    """Any prices, divided by the cost of their cheapest member, are a fractional cover."""

    def __init__(self, capacities: Floats, price: Pricing) -> None:
        self.capacities, self.price = capacities, price
        self.cover: Floats = np.ones(len(capacities))
        self.bound = math.inf
        """The weight of `cover`, once it has been scaled."""

    def improving(self, duals: Floats, share: float) -> set[Column]:
        """Return members that cost less than 1. Each makes its elements dearer for the next."""
        prices = share * self.cover + (1 - share) * duals
        if share and self.bound < math.inf:
            # A member through an element that is tiny beside the gap can do little to close it.
            gap = max(0.0, self.bound - float(duals @ self.capacities)) * SHUNNING / len(prices)
            prices += gap / np.maximum(self.capacities, max(gap, 1e-30))
        surcharge = SURCHARGE * self.capacities.mean() / np.maximum(self.capacities, 1)
        found: set[Column] = set()
        for _ in range(BATCH):
            np.minimum(prices, PROHIBITIVE, out=prices)
            members = self._priced(prices)
            new = {tuple(m) for m in members if duals[m].sum() < 1 - VIOLATION} - found
            if not new:
                break
            found |= new
            prices[members[0]] += prices.mean() * surcharge[members[0]]
        return found

    def _priced(self, prices: Floats) -> list[list[int]]:
        members = sorted(map(sorted, self.price(prices.tolist())), key=lambda m: prices[m].sum())
        least, weight = prices[members[0]].sum(), float(prices @ self.capacities)
        if least > 0.1 and weight / least < self.bound:
            self.cover, self.bound = prices / least, weight / least
        return members


class CutPricing:
    """A cheapest member of an ideal clutter, as a vertex of min p·x with x(cut) ≥ 1 for each cut.

    The rows are generated as needed, and kept from one set of prices to the next.
    """

    def __init__(
        self, size: int, light_cuts: Callable[[Sequence[float]], Iterable[Collection[int]]]
    ) -> None:
        self.light_cuts = light_cuts
        self.model = new_model(grows="rows")
        self.x = [self.model.NumVar(0, 1, "") for _ in range(size)]

    def __call__(self, prices: Sequence[float]) -> list[list[int]]:
        objective = self.model.Objective()
        for variable, price in zip(self.x, prices, strict=True):
            objective.SetCoefficient(variable, price)
        while optimise(self.model) is not None:
            point = [float(variable.solution_value()) for variable in self.x]
            cuts = list(self.light_cuts(point))
            if not cuts:
                return [[element for element, share in enumerate(point) if share > 0.5]]
            for cut in cuts:
                row = self.model.Constraint(1, self.model.infinity())
                for element in cut:
                    row.SetCoefficient(self.x[element], 1)
        return []
