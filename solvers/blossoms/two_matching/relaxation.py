"""The LP of 2-matchings on a candidate graph, to which blossoms and edges are added."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from ortools.linear_solver import pywraplp

from tightcut.problems.errors import InputError, quote
from tightcut.problems.formats.tsplib import Cities
from tightcut.problems.instance import Instance
from tightcut.problems.kinds.blossom_separation import BlossomSeparation
from tightcut.solvers.blossoms.two_matching.handles import Blossom, Pair, Support
from tightcut.solvers.blossoms.two_matching.pricing import Duals, nearest_pairs

_TOLERANCE = "1e-9"
_ZERO = 1e-11


class Relaxation:
    """Least total distance with x(δ(v)) = 2, 0 ≤ x ≤ 1 and the blossoms added so far, by GLOP.

    It starts with the edges from each city to its `neighbours` nearest, and those of one tour.
    """

    def __init__(self, cities: Cities, neighbours: int = 8) -> None:
        if cities.n < 3:
            raise InputError(f"a 2-matching needs 3 cities, and there are {cities.n}")
        if type(neighbours) is not int or neighbours < 0:
            raise InputError(f"neighbours: expected a count, not {quote(neighbours)}")
        self._cities = cities
        self._model = pywraplp.Solver.CreateSolver("GLOP")
        self._degrees = [self._model.Constraint(2, 2) for _ in range(cities.n)]
        self._columns: dict[Pair, Any] = {}
        self._around: list[list[Pair]] = [[] for _ in range(cities.n + 1)]
        self._rows: dict[Blossom, Any] = {}
        self._last: tuple[Duals, Support] | None = None
        self._solves = 0
        self._has_new_columns = False
        self.cost = math.nan
        """The last optimum. It bounds no tour until pricing has found nothing to add."""
        self.bound: int | None = None
        """No 2-matching, and so no tour, is shorter. `price` proves it in integers."""
        self._add_columns(nearest_pairs(cities, neighbours))

    def solve(self) -> Instance:
        """Optimise, and return the edges with x > 0 as an exact `blossom-separation` instance."""
        # New rows keep the basis dual feasible, and new columns keep it primal feasible.
        dual = "false" if self._has_new_columns and self._solves else "true"
        self._model.SetSolverSpecificParametersAsString(
            f"use_preprocessing:false use_dual_simplex:{dual}"
        )
        if (status := self._model.Solve()) != pywraplp.Solver.OPTIMAL:
            raise RuntimeError(f"GLOP stopped with status {status} on an LP that has a tour")
        self._solves, self._has_new_columns = self._solves + 1, False
        self.cost = float(self._model.Objective().Value())
        # GLOP forgets its solution as soon as the model changes.
        multipliers = ((blossom, -row.dual_value()) for blossom, row in self._rows.items())
        duals = Duals(
            [row.dual_value() for row in self._degrees],
            {blossom: z for blossom, z in multipliers if z > _ZERO},
        )
        x = {pair: column.solution_value() for pair, column in self._columns.items()}
        pairs = [pair for pair, value in x.items() if value > _ZERO]
        name = f"{self._cities.name or 'cities'}-{self._solves:03}"
        fields = {
            "vertices": range(1, self._cities.n + 1),
            "edges": [[*pair, x[pair], 1] for pair in pairs],
            "b": 2,
            "perfect": True,
            "tolerance": _TOLERANCE,
        }
        point = replace(BlossomSeparation.read(fields), name=name)
        self._last = duals, Support(self._cities.n, pairs, point.graph.weights)
        return point

    def add(self, violated: Iterable[Mapping[str, Any]]) -> int:
        """Cut off the last point, given the `violated` list of an answer to it.

        Each inequality is exchanged for one that is violated as much and crosses fewer rows.
        Returns how many rows are new.
        """
        duals, support = self._last_optimum()
        before, binding = len(self._rows), duals.binding_handles()
        for entry in violated:
            handle = frozenset(map(int, entry["vertices"]))
            is_cities = all(1 <= city <= self._cities.n for city in handle)
            if not (is_cities and (blossom := support.tidied(handle, binding))):
                raise InputError(f"{quote(entry)} is no blossom that the last point violates")
            if blossom not in self._rows:
                row = self._rows[blossom] = self._model.Constraint(0, blossom.limit)
                for pair in self._pairs_of(blossom):
                    row.SetCoefficient(self._columns[pair], 1)
        return len(self._rows) - before

    def price(self) -> int:
        """Scan all pairs of cities, raise `bound`, and add edges that could lower the optimum.

        Returns how many were added.
        """
        duals, _ = self._last_optimum()
        bound, cheap = duals.price(self._cities, self._columns.keys())
        self.bound = bound if self.bound is None else max(bound, self.bound)
        self._add_columns(cheap)
        return len(cheap)

    def _last_optimum(self) -> tuple[Duals, Support]:
        if self._last is None:
            raise InputError("the relaxation has not been solved yet")
        return self._last

    def _pairs_of(self, blossom: Blossom) -> Iterator[Pair]:
        yield from sorted(blossom.teeth)
        for city in sorted(blossom.handle):
            yield from (p for p in self._around[city] if p[0] == city and p[1] in blossom.handle)

    def _add_columns(self, pairs: list[Pair]) -> None:
        distances = self._cities.distances(*np.reshape(pairs, (-1, 2)).T).tolist()
        for pair, distance in zip(pairs, distances, strict=True):
            column = self._columns[pair] = self._model.NumVar(0, 1, "")
            self._model.Objective().SetCoefficient(column, distance)
            for city in pair:
                self._degrees[city - 1].SetCoefficient(column, 1)
                self._around[city].append(pair)
            for blossom, row in self._rows.items():
                if blossom.handle.issuperset(pair):
                    row.SetCoefficient(column, 1)
            self._has_new_columns = True
