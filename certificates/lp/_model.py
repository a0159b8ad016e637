"""A linear program in exact numbers, written as one is for OR-Tools.

Bounds and costs may be of any size. The entries of the matrix are small whole numbers.
"""
# ruff: noqa: N802

import math
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal, TypeAlias

Real: TypeAlias = int | Fraction | float
Growth: TypeAlias = Literal["rows", "columns"] | None


@dataclass
class Program:
    """Minimise Σ cost·z with lower ≤ z ≤ upper, where z lists the variables and the rows' sums."""

    lower: list[Real] = field(default_factory=list)
    upper: list[Real] = field(default_factory=list)
    cost: list[Real] = field(default_factory=list)
    rows: dict[int, dict[int, int]] = field(default_factory=dict)
    """For each row's place in z, the coefficient of each of its variables."""
    edits: list[tuple[int, int, int]] = field(default_factory=list)
    """Every (row, variable, coefficient) that was set, in order, for GLOP to catch up on."""
    widest_bound: Real = 0
    widest_cost: Real = 0

    def append(self, lower: Real, upper: Real) -> int:
        self.lower.append(0)
        self.upper.append(0)
        self.cost.append(0)
        self.set_bounds(len(self.cost) - 1, lower, upper)
        return len(self.cost) - 1

    def set_bounds(self, place: int, lower: Real, upper: Real) -> None:
        self.lower[place], self.upper[place] = lower, upper
        for size in (lower, -lower, upper, -upper):
            if self.widest_bound < size < math.inf:
                self.widest_bound = size


class Model:
    """`optimise` solves it, and leaves the solution here."""

    def __init__(self, grows: Growth) -> None:
        self.grows = grows
        self.program = Program()
        self.sense = 1
        """1 to minimise the costs, and −1 to maximise them."""
        self.backend: object = None
        """GLOP's copy, which is kept for its basis."""
        self.point: list[Real] = []
        self.duals: dict[int, Real] = {}

    def NumVar(self, lower: Real, upper: Real, name: str = "") -> "Variable":
        return Variable(self, self.program.append(lower, upper))

    def Constraint(self, lower: Real, upper: Real) -> "Row":
        place = self.program.append(lower, upper)
        self.program.rows[place] = {}
        return Row(self, place)

    def Objective(self) -> "Objective":
        return Objective(self)

    @staticmethod
    def infinity() -> float:
        return math.inf


@dataclass(slots=True)
class _Bounded:
    model: Model
    place: int

    def SetBounds(self, lower: Real, upper: Real) -> None:
        self.model.program.set_bounds(self.place, lower, upper)


class Variable(_Bounded):
    __slots__ = ()

    def solution_value(self) -> Real:
        return self.model.point[self.place]


class Row(_Bounded):
    __slots__ = ()

    def SetCoefficient(self, variable: Variable, coefficient: int) -> None:
        program = self.model.program
        program.rows[self.place][variable.place] = coefficient
        program.edits.append((self.place, variable.place, coefficient))

    def dual_value(self) -> Real:
        return self.model.sense * self.model.duals[self.place]


@dataclass(slots=True)
class Objective:
    model: Model

    def SetCoefficient(self, variable: Variable, cost: Real) -> None:
        program = self.model.program
        program.cost[variable.place] = cost
        program.widest_cost = max(program.widest_cost, cost, -cost)

    def SetMaximization(self) -> None:
        self.model.sense = -1

    def SetMinimization(self) -> None:
        self.model.sense = 1
