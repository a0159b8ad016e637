"""The edge-flow LP of a multiflow, with one commodity for each source."""

import math
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any

from tightcut.certificates.lp._estimate import Estimate, Skipped
from tightcut.certificates.lp._glop import in_units, load, new_model, optimise
from tightcut.problems.graph import Graph
from tightcut.problems.numbers import Number

LARGEST_MODEL = 2_000_000
"""Most flow variables that an LP may have."""


class EdgeFlows:
    """Maximise the amounts between pairs, each times its `worth`.

    A quota is a list of pairs with a bound on their total amount. If the amounts must be whole,
    only the whole part of each capacity and bound counts.
    """

    def __init__(
        self,
        graph: Graph,
        worth: Mapping[tuple[int, int], int],
        quotas: Sequence[tuple[Iterable[tuple[int, int]], Number]] = (),
        *,
        is_integral: bool = False,
    ) -> None:
        self.is_integral = is_integral
        sinks: dict[int, list[int]] = {}
        for source, sink in worth:
            sinks.setdefault(source, []).append(sink)
        require_modest(graph, len(sinks))
        stated = [*graph.weights, *(bound for _, bound in quotas)]
        bounds, self.unit = in_units([*map(math.floor, stated)] if is_integral else stated)
        self.model = model = new_model()
        rows = [model.Constraint(-model.infinity(), bound) for bound in bounds]
        amounts = {pair: model.NumVar(0, model.infinity(), "") for pair in worth}
        for source, its_sinks in sinks.items():
            balance = self._add_commodity(graph, source, rows)
            for sink in its_sinks:
                balance[sink].SetCoefficient(amounts[source, sink], -1)
        for row, (pairs, _) in zip(rows[graph.m :], quotas, strict=True):
            for pair in pairs:
                row.SetCoefficient(amounts[pair], 1)
        for pair, amount in amounts.items():
            model.Objective().SetCoefficient(amount, worth[pair])
        model.Objective().SetMaximization()
        load(model)  # so that a race can time the solve alone

    def _add_commodity(self, graph: Graph, source: int, capacity_rows: list[Any]) -> dict[int, Any]:
        """Return, for each vertex but the source, the row that says its net inflow is 0."""
        model, infinity = self.model, self.model.infinity()
        balance = {v: model.Constraint(0, 0) for v in range(graph.n) if v != source}
        for row, (u, v, capacity) in zip(capacity_rows, graph.edges(), strict=False):
            for tail, head in ((u, v), (v, u)):
                if capacity and head not in (tail, source):
                    flow = model.NumVar(0, infinity, "")
                    row.SetCoefficient(flow, 1)
                    balance[head].SetCoefficient(flow, 1)
                    if tail != source:
                        balance[tail].SetCoefficient(flow, -1)
        return balance

    def maximum(self) -> Estimate:
        optimum = optimise(self.model)
        if optimum is None:
            raise Skipped("GLOP denies that the zero flow is feasible")
        return Estimate("optimal", optimum, self.unit, is_relaxation=self.is_integral)

    def reaches(self, target: Number) -> Estimate:
        """Say whether the maximum is `target`."""
        found = self.maximum()
        assert found.value is not None
        # A violated cut costs a whole unit. Outside the theorems, less may be missing.
        is_met = target - found.value <= min(found.margin, Fraction(self.unit, 4))
        return Estimate("feasible" if is_met else "infeasible", is_relaxation=self.is_integral)


def require_modest(graph: Graph, commodities: int) -> None:
    if (variables := commodities * (2 * graph.m + graph.n)) > LARGEST_MODEL:
        raise Skipped(f"the edge-flow LP would be too large, with about {variables} variables")


def quotas_at(
    limits: Mapping[int, Number], pairs: Iterable[tuple[int, int]]
) -> list[tuple[Iterable[tuple[int, int]], Number]]:
    """Return the quotas that bound the amount ending at each terminal in `limits`."""
    ending: dict[int, list[tuple[int, int]]] = {terminal: [] for terminal in limits}
    for pair in pairs:
        for end in filter(ending.__contains__, pair):
            ending[end].append(pair)
    return [(ending[terminal], limit) for terminal, limit in limits.items()]
