"""A cheapest dijoin from GLOP, rounded to 0 and 1 and then proved in exact arithmetic."""

from collections.abc import Sequence

from tightcut.solvers.counters import Counters
from tightcut.solvers.dijoins import sweeps
from tightcut.solvers.dijoins.dicut import lightest_dicut
from tightcut.solvers.dijoins.dicut_packing import Solved, dicuts_of
from tightcut.solvers.dijoins.digraph import Digraph
from tightcut.solvers.dijoins.exchanges import Join
from tightcut.solvers.dijoins.frank import PrimalDual

_GRID = 2**30
"""The LP's point is separated exactly, after rounding to multiples of 1/_GRID."""
_LARGEST_COST = 2**20


def cheapest_dijoin(digraph: Digraph, costs: Sequence[int], count: Counters) -> Solved | None:
    if len(digraph.weak_components()) > 1:
        return None
    arcs = _rounded_optimum(digraph, costs, count)
    join = Join(digraph, arcs, count)
    join.prune(sorted(arcs, key=costs.__getitem__, reverse=True))
    if (potential := _proving_potential(join, costs)) is not None:
        return Solved(sorted(join.copies), dicuts_of(join, potential))
    count["repairs"] += 1  # the costs were too close for floating point
    return PrimalDual(digraph, join.copies, count).solved(costs)


def _rounded_optimum(digraph: Digraph, costs: Sequence[int], count: Counters) -> list[int]:
    """Add violated dicuts to min cx, x ≥ 0 until its optimum rounds to a dijoin."""
    from ortools.linear_solver import pywraplp

    model = pywraplp.Solver.CreateSolver("GLOP")
    model.SetSolverSpecificParametersAsString("use_preprocessing:false use_dual_simplex:true")
    x = [model.NumVar(0, model.infinity(), "") for _ in costs]
    unit = max(1, max(costs, default=0) // _LARGEST_COST)
    for variable, cost in zip(x, costs, strict=True):
        model.Objective().SetCoefficient(variable, cost / unit)
    known: set[frozenset[int]] = set()
    point = [0] * digraph.m
    while dicuts := [d for d in _violated(digraph, point, count) if d not in known]:
        known.update(dicuts)
        for dicut in dicuts:
            row = model.Constraint(1, model.infinity())
            for arc in dicut:
                row.SetCoefficient(x[arc], 1)
        count.update(rounds=1, rows=len(dicuts))
        if model.Solve() != pywraplp.Solver.OPTIMAL:
            break
        point = [max(0, round(variable.solution_value() * _GRID)) for variable in x]
    arcs = [arc for arc, value in enumerate(point) if 2 * value > _GRID]
    return list(range(digraph.m)) if digraph.extreme_dicuts(arcs) else arcs


def _violated(digraph: Digraph, point: list[int], count: Counters) -> list[frozenset[int]]:
    support = [arc for arc, value in enumerate(point) if value]
    missed = digraph.extreme_dicuts(support)
    if missed or all(point[arc] >= _GRID for arc in support):
        return missed
    shore, _, inward = lightest_dicut(digraph, point, count, sweeps.max_flows)
    return [digraph.dicut(shore)] if inward.capacity < _GRID - digraph.m else []


def _proving_potential(join: Join, costs: Sequence[int]) -> list[int] | None:
    """Solve Frank's optimality conditions by Bellman and Ford; None if they have no solution."""
    digraph = join.digraph
    limits = list(zip(digraph.tails, digraph.heads, costs, strict=True))
    limits += [(digraph.heads[arc], digraph.tails[arc], -costs[arc]) for arc in join.copies]
    limits += [(vertex, onward, 0) for vertex in range(digraph.n) for onward in join.jumps(vertex)]
    potential = [0] * digraph.n
    for _ in range(digraph.n):
        before = potential[:]
        for origin, onward, rise in limits:
            if potential[origin] + rise < potential[onward]:
                potential[onward] = potential[origin] + rise
        if potential == before:
            return potential
    return None
