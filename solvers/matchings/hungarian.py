"""The Hungarian method, with Dijkstra's search for each augmenting path: O(nm log n).

No edge at an assigned row costs less than the duals of its ends, and assigned edges cost exactly
that. A column's dual only falls, and stays 0 until the column is assigned.
"""

from heapq import heappop, heappush

from tightcut.solvers.adjacency import adjacency
from tightcut.solvers.counters import Counters
from tightcut.solvers.matchings.assignment import AssignmentTask, HallSet, PricedAssignment


def cheapest_assignment(task: AssignmentTask, count: Counters) -> PricedAssignment | HallSet:
    state = _Assignment(task, count)
    for row in task.rows:
        distance, reached_by, free_column = state.search(row)
        if free_column is None:
            return HallSet([row, *(state.mate[column][0] for column in distance)])
        state.tighten(row, distance, distance[free_column])
        state.augment(row, reached_by, free_column)
    return PricedAssignment(sorted(state.mate[row][1] for row in task.rows), state.duals)


class _Assignment:
    def __init__(self, task: AssignmentTask, count: Counters) -> None:
        self.costs = task.costs
        self.count = count
        self.around = adjacency(task.n, task.tails, task.heads)
        self.duals = [0] * task.n
        self.mate: dict[int, tuple[int, int]] = {}
        """For each assigned vertex, its partner and their edge."""

    def search(self, row: int) -> tuple[dict[int, int], dict[int, tuple[int, int]], int | None]:
        """Follow alternating paths from `row`, by least slack, to the nearest free column.

        Return each reached column's distance, its last row and edge, and the free one if any.
        """
        distance: dict[int, int] = {}
        reached_by: dict[int, tuple[int, int]] = {}
        heap: list[tuple[int, bool, int, int, int]] = []
        so_far = 0
        while True:
            self.count["operations"] += len(self.around[row])
            for column, edge in self.around[row]:
                slack = self.costs[edge] - self.duals[row] - self.duals[column]
                heappush(heap, (so_far + slack, column in self.mate, column, row, edge))
            while heap and heap[0][2] in distance:
                heappop(heap)
            if not heap:
                return distance, reached_by, None
            so_far, is_taken, column, row, edge = heappop(heap)
            distance[column] = so_far
            reached_by[column] = row, edge
            if not is_taken:
                return distance, reached_by, column
            row = self.mate[column][0]

    def tighten(self, root: int, distance: dict[int, int], length: int) -> None:
        """Change the duals so that the shortest paths have no slack."""
        self.duals[root] += length
        for column, reached_at in distance.items():
            if column in self.mate:
                self.duals[column] -= length - reached_at
                self.duals[self.mate[column][0]] += length - reached_at

    def augment(self, root: int, reached_by: dict[int, tuple[int, int]], column: int) -> None:
        self.count["augmentations"] += 1
        while root not in self.mate:
            row, edge = self.mate[column] = reached_by[column]
            given_up = column if row == root else self.mate[row][0]
            self.mate[row] = column, edge
            column = given_up
