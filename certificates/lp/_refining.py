"""Solve a program with numbers of any size through programs with small ones.

This is the iterative refinement of Gleixner, Steffy and Wolter, on a grid of whole numbers. Moving
the origin to any whole point, and taking any whole multiples of the rows from the costs, leaves an
equivalent program. So solve it rounded to its leading bits, move to that solution, and look closer.
Numbers that are then too large for GLOP are clipped: a bound is far away, or a cost holds its
variable at a bound. The last program is not rounded at all, and if nothing that was clipped matters
at its optimum, that is the optimum of the original.
"""

import math
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any

from tightcut.certificates.lp._backend import Backend, Infeasible, Unbounded, Vertex
from tightcut.certificates.lp._estimate import Skipped
from tightcut.certificates.lp._model import Program, Real

TRUSTED_BITS = 20
"""GLOP can stop abnormally near 2^24. With near-ties its duals go wrong near 2^27."""
LARGEST = 2**TRUSTED_BITS
STEP_BITS = 12
"""How much closer each look is. The other bits leave room for the solution to move."""
_NOISE = 1e-7


class _TooFar(Exception):
    """Something that was clipped matters, so the last step was too long."""


def refine(program: Program, cost: Sequence[Real], backend: Backend) -> tuple[Fraction, Vertex]:
    """Return the optimum, exact but for the error of one small program, and its solution."""
    costs = _Costs(program, cost, backend)
    try:
        vertex = _descend(program.widest_cost, costs.solve, costs.move, Unbounded)
    except _TooFar:
        raise Skipped("the LP failed: it is too ill-conditioned to refine") from None
    # The rows' sums are variables of their own, so the reduced costs give the very same objective.
    terms = zip(costs.reduced, vertex.point, strict=True)
    optimum = Fraction(sum(_exact(price) * _exact(amount) for price, amount in terms if price))
    if backend.slacks:
        for row, dual in vertex.duals.items():
            vertex.duals[row] = costs.duals.get(row, 0) + _exact(dual)
    return optimum, vertex


def _descend(
    widest: Real,
    solve: Callable[[int], Vertex],
    move: Callable[[Vertex, int], None],
    failure: type[Exception],
) -> Vertex:
    """Solve on ever finer grids of 2^shift. A failure is believed only after the shortest step."""
    solved = None
    shift = (math.ceil(widest) - 1).bit_length() - TRUSTED_BITS if widest > LARGEST else 0
    while True:
        try:
            vertex = solve(shift)
        except (_TooFar, failure):
            if solved is None or solved == shift + 1:
                raise
            shift = (shift + solved + 1) // 2
            continue
        if shift == 0:
            return vertex
        move(vertex, shift)
        solved, shift = shift, max(0, shift - STEP_BITS)


class _Costs:
    """The outer descent, which moves the duals."""

    def __init__(self, program: Program, cost: Sequence[Real], backend: Backend) -> None:
        self.program, self.backend = program, backend
        self.reduced: list[Any] = [_exact(price) for price in cost] if backend.slacks else [*cost]
        self.duals: dict[int, int] = {}

    def solve(self, shift: int) -> Vertex:
        program, grid = self.program, 1 << shift
        rounded = self.reduced
        if shift:  # away from an infinite bound, so that no ray becomes a gain
            pairs = zip(rounded, program.lower, strict=True)
            rounded = [c // grid if low == -math.inf else -(-c // grid) for c, low in pairs]
        clipped = [LARGEST if c > LARGEST else -LARGEST if c < -LARGEST else c for c in rounded]
        vertex = _Bounds(program, clipped, self.backend).optimum()
        for place in [place for place, c in enumerate(rounded) if c != clipped[place]]:
            held = program.lower[place] if clipped[place] > 0 else program.upper[place]
            if abs(held) == math.inf or abs(vertex.point[place] - held) > _NOISE:
                raise _TooFar
            vertex.point[place] = held
        return vertex

    def move(self, vertex: Vertex, shift: int) -> None:
        reduced = self.reduced
        for row, dual in vertex.duals.items():
            if step := _on_grid(dual, shift):
                self.duals[row] = self.duals.get(row, 0) + step
                reduced[row] += step
                for place, coefficient in self.program.rows[row].items():
                    reduced[place] -= coefficient * step


class _Bounds:
    """The inner descent, which moves the origin while the costs stay as they are."""

    def __init__(self, program: Program, cost: Sequence[Real], backend: Backend) -> None:
        self.program, self.cost, self.backend = program, cost, backend
        self.origin = [0] * len(cost)

    def optimum(self) -> Vertex:
        program = self.program
        if program.widest_bound <= LARGEST:
            return self.backend.solve(program.lower, program.upper, self.cost)
        vertex = _descend(program.widest_bound, self.solve, self.move, Infeasible)
        for place in self.backend.columns:
            vertex.point[place] = self.origin[place] + _exact(vertex.point[place])
        return vertex

    def solve(self, shift: int) -> Vertex:
        """Bounds are rounded outwards, so that a feasible program stays feasible."""
        origin = self.origin
        lower = _below(self.program.lower, origin, shift)
        upper = _below([-bound for bound in self.program.upper], [-at for at in origin], shift)
        far = [(k, 1) for k, bound in enumerate(lower) if -math.inf < bound < -LARGEST]
        far += [(k, -1) for k, bound in enumerate(upper) if -math.inf < bound < -LARGEST]
        for place, side in far:
            (lower if side > 0 else upper)[place] = -LARGEST
        if max(lower, default=0) > LARGEST or max(upper, default=0) > LARGEST:
            raise _TooFar
        vertex = self.backend.solve(lower, [-bound for bound in upper], self.cost)
        for place, side in far:
            if side * self._sum(vertex, place) < 1 - LARGEST and self.backend.is_pressed(place):
                raise _TooFar
        return vertex

    def move(self, vertex: Vertex, shift: int) -> None:
        origin, rows = self.origin, self.program.rows
        for place in self.backend.columns:
            if vertex.point[place] and place not in rows:
                origin[place] += _on_grid(vertex.point[place], shift)
        for row, terms in rows.items():
            origin[row] = sum([coefficient * origin[k] for k, coefficient in terms.items()])

    def _sum(self, vertex: Vertex, place: int) -> Any:
        terms = self.program.rows.get(place, {place: 1})
        return sum([coefficient * vertex.point[k] for k, coefficient in terms.items()])


def _below(bounds: Sequence[Real], origin: Sequence[int], shift: int) -> list[Any]:
    """Return lower bounds as seen from the origin, rounded down to the grid if there is one."""
    grid = 1 << shift
    return [
        bound
        if bound == -math.inf
        else (_exact(bound) - at) // grid
        if shift
        else _exact(bound) - at
        for bound, at in zip(bounds, origin, strict=True)
    ]


def _on_grid(steps: float, shift: int) -> int:
    """Return a whole number near steps × 2^shift."""
    return round(steps * 256) << shift >> 8


def _exact(number: Any) -> Any:
    """Return a float as the whole number that it nearly is, or else as a Fraction."""
    if type(number) is not float:
        return number
    whole = round(number)
    return whole if abs(number - whole) < _NOISE else Fraction(number)
