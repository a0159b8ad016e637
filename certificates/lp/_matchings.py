"""Edmonds's matching polytopes, by row generation."""

from collections.abc import Sequence

from tightcut.certificates.lp._glop import new_model, optimise
from tightcut.certificates.lp._model import Real
from tightcut.certificates.lp._t_cuts import light_t_cuts


class MatchingProgram:
    """x(δ(v)) = 1 at each vertex below n, and x(δ(S)) ≥ 1 for each odd set S of them.

    Edges may also end at the vertex n, which takes any number of them.
    """

    def __init__(self, n: int, ends: Sequence[tuple[int, int]]) -> None:
        self.n, self.ends = n, ends
        self.model = new_model(grows="rows")
        self.x = [self.model.NumVar(0, 1, "") for _ in ends]
        degree = [self.model.Constraint(1, 1) for _ in range(n)]
        for variable, pair in zip(self.x, ends, strict=True):
            for end in set(pair) - {n}:
                degree[end].SetCoefficient(variable, 1)

    def require_total(self, variables: range, total: int) -> None:
        row = self.model.Constraint(total, total)
        for position in variables:
            row.SetCoefficient(self.x[position], 1)

    def minimise(self, costs: Sequence[int]) -> Real | None:
        """Return the least cost, or None if the polytope is empty. Later edges cost nothing."""
        model, x = self.model, self.x
        for variable, cost in zip(x, costs, strict=False):
            model.Objective().SetCoefficient(variable, cost)
        terminals = range(self.n + self.n % 2)
        while (optimum := optimise(model)) is not None:
            point = [float(variable.solution_value()) for variable in x]
            shores = list(light_t_cuts(self.n + 1, self.ends, point, terminals))
            if not shores:
                return optimum
            for shore in shores:
                row = model.Constraint(1, model.infinity())
                for variable, (u, v) in zip(x, self.ends, strict=True):
                    if (u in shore) != (v in shore):
                        row.SetCoefficient(variable, 1)
        return None
