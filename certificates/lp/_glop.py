"""How an LP is written and solved. GLOP does the work, whatever the size of the weights.

Weights belong in the bounds and the costs, and an optimum is added up with `sum`: where they are
large it is a Fraction, whose digits a float would lose. A free variable may not have a large cost.
"""

import math
from collections.abc import Sequence

from tightcut.certificates.lp._backend import Backend, Infeasible, Unbounded
from tightcut.certificates.lp._model import Growth, Model, Real
from tightcut.certificates.lp._refining import LARGEST, refine
from tightcut.problems.numbers import Number, ratio, to_integers

__all__ = ["VIOLATION", "Unbounded", "in_units", "load", "new_model", "optimise", "trusted_floats"]

VIOLATION = 1e-7
"""A generated row or column must be violated by more than this."""


def in_units(numbers: Sequence[Number]) -> tuple[list[int], Number]:
    """Return the numbers as whole multiples of their greatest common unit, and that unit."""
    integers, scale = to_integers(numbers)
    divisor = math.gcd(*integers) or 1
    return [integer // divisor for integer in integers], ratio(divisor, scale)


trusted_floats = in_units


def new_model(*, grows: Growth = None) -> Model:
    """Return an empty model that `grows` by "rows", by "columns", or not at all."""
    return Model(grows)


def load(model: Model) -> Backend:
    """Bring GLOP's copy of the matrix up to date. Solving does this too."""
    program = model.program
    slacks = program.widest_cost > LARGEST
    is_scaled = slacks or program.widest_bound > LARGEST
    kept = model.backend
    if not isinstance(kept, Backend) or (kept.is_scaled, kept.slacks) != (is_scaled, slacks):
        kept = model.backend = Backend(program, model.grows, is_scaled=is_scaled, slacks=slacks)
    kept.grow()
    return kept


def optimise(model: Model) -> Real | None:
    """Return the optimum, or None if the model is infeasible. It may raise Unbounded."""
    program, backend = model.program, load(model)
    cost = program.cost if model.sense > 0 else [-price for price in program.cost]
    optimum: Real
    try:
        if backend.is_scaled:
            optimum, vertex = refine(program, cost, backend)
        else:
            vertex = backend.solve(program.lower, program.upper, cost)
            optimum = vertex.objective
    except Infeasible:
        return None
    model.point, model.duals = vertex.point, vertex.duals
    return model.sense * optimum
