"""GLOP's copy of a program. It is only ever given numbers that are small enough to trust."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from ortools.linear_solver import linear_solver_pb2, pywraplp

from tightcut.certificates.lp._estimate import Skipped
from tightcut.certificates.lp._model import Growth, Program, Real

_LAST_RESORT = "use_preprocessing:false use_scaling:false change_status_to_imprecise:false"


class Infeasible(Exception):
    """No point is within the bounds."""


class Unbounded(Exception):
    """The costs fall without limit along a ray."""


class Vertex(NamedTuple):
    objective: float
    point: list[Any]
    """By place in z. A row's sum is there only if the rows have slack variables."""
    duals: dict[int, Any]


class Backend:
    """Takes only what has changed since its last solve, so that GLOP can start from that basis."""

    def __init__(self, program: Program, grows: Growth, *, is_scaled: bool, slacks: bool) -> None:
        """With `slacks`, each row's sum is a variable, which can have a cost."""
        self.program, self.is_scaled, self.slacks = program, is_scaled, slacks
        self.settings = ""
        if grows is not None or is_scaled:
            is_dual = grows == "rows" or (grows is None and not slacks)
            self.settings = f"use_preprocessing:false use_dual_simplex:{str(is_dual).lower()}"
        self._start(self.settings)

    def _start(self, settings: str) -> None:
        self.glop: Any = pywraplp.Solver.CreateSolver("GLOP")
        self.glop.SetSolverSpecificParametersAsString(settings)
        self.bounded: list[Any] = []
        """For each place in z, the variable or constraint that takes its bounds."""
        self.constraints: dict[int, Any] = {}
        self.columns: list[int] = []
        """The place in z of each of GLOP's variables."""
        self.edits_done = 0
        self.lower: list[Real] = []
        self.upper: list[Real] = []
        self.cost: list[Real] = []

    def solve(self, lower: Sequence[Real], upper: Sequence[Real], cost: Sequence[Real]) -> Vertex:
        for settings in (None, self.settings, _LAST_RESORT):
            if settings is not None:  # an old basis, or GLOP's own scaling, led it astray
                self._start(settings)
                self.grow()
            self._load(lower, upper, cost)
            status = self.glop.Solve()
            if status == pywraplp.Solver.OPTIMAL:
                return self._vertex()
            if status == pywraplp.Solver.INFEASIBLE:
                raise Infeasible
            if status == pywraplp.Solver.UNBOUNDED:
                raise Unbounded
        raise Skipped(f"the LP failed: GLOP stopped with status {status}")

    def is_pressed(self, place: int) -> bool:
        """Whether the last optimum would improve if the bound at which `place` sits gave way."""
        bounded = self.bounded[place]
        is_row = place in self.constraints and not self.slacks
        return bool(abs(bounded.dual_value() if is_row else bounded.reduced_cost()) > 1e-9)

    def grow(self) -> None:
        program, glop = self.program, self.glop
        for place in range(len(self.bounded), len(program.cost)):
            bounded = None
            if place in program.rows:
                bounded = self.constraints[place] = glop.Constraint(0, 0)
            if bounded is None or self.slacks:
                variable = glop.NumVar(0, 0, "")
                if bounded is not None:
                    bounded.SetCoefficient(variable, -1)
                bounded = variable
                self.columns.append(place)
            self.bounded.append(bounded)
        for sent in (self.lower, self.upper, self.cost):
            sent += [0] * (len(self.bounded) - len(sent))
        for row, place, coefficient in program.edits[self.edits_done :]:
            self.constraints[row].SetCoefficient(self.bounded[place], coefficient)
        self.edits_done = len(program.edits)

    def _load(self, lower: Sequence[Real], upper: Sequence[Real], cost: Sequence[Real]) -> None:
        changes = zip(self.bounded, lower, upper, self.lower, self.upper, strict=True)
        for bounded, low, high, old_low, old_high in changes:
            if low != old_low or high != old_high:
                bounded.SetBounds(float(low), float(high))
        objective = self.glop.Objective()
        if cost != self.cost:
            for variable, new, old in zip(self.bounded, cost, self.cost, strict=True):
                if new != old:
                    objective.SetCoefficient(variable, float(new))
        self.lower, self.upper, self.cost = list(lower), list(upper), list(cost)

    def _vertex(self) -> Vertex:
        response = linear_solver_pb2.MPSolutionResponse()
        self.glop.FillSolutionResponseProto(response)
        point = [math.nan] * len(self.bounded)
        for place, value in zip(self.columns, response.variable_value, strict=True):
            point[place] = value
        duals = dict(zip(self.constraints, response.dual_value, strict=True))
        return Vertex(response.objective_value, point, duals)
