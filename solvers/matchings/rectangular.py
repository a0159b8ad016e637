"""An assignment with spare columns, as a heaviest matching on the tuned T-join engine.

An edge weighs a *bonus* less its cost, and the bonus is so large that a heaviest matching has as
many edges as any. A row's dual is then the bonus less its weight in the cover, and a column's is
minus its weight.
"""

from collections.abc import Sequence

from tightcut.solvers.adjacency import adjacency
from tightcut.solvers.counters import Counters
from tightcut.solvers.matchings import regions
from tightcut.solvers.matchings.assignment import AssignmentTask, HallSet, PricedAssignment
from tightcut.solvers.matchings.matching import MatchingTask
from tightcut.solvers.t_joins.engine import CutPacking
from tightcut.solvers.t_joins.perfect_matching import decisive_toll


def cheapest_assignment(task: AssignmentTask, count: Counters) -> PricedAssignment | HallSet:
    bonus = _bonus((min(task.costs, default=0), max(task.costs, default=0)), len(task.rows))
    weights = [bonus - cost for cost in task.costs]
    found = regions.heaviest_matching(MatchingTask(task.n, task.tails, task.heads, weights), count)
    if len(found.edges) < len(task.rows):
        return _hall_set(task, found.edges)
    is_row = [False] * task.n
    for row in task.rows:
        is_row[row] = True
    duals_2x = [-weight_2x for weight_2x in _on_vertices(found.cover, is_row)]
    for row in task.rows:
        duals_2x[row] += 2 * bonus
    return PricedAssignment(found.edges, duals_2x, denominator=2)


def warm_up(m: int, rows: int, extremes: Sequence[int]) -> None:
    """Load the kernels for m edges whose least and greatest costs are `extremes`."""
    regions.warm_up_for(m, [_bonus(extremes, rows) - cost for cost in extremes])


def _bonus(extremes: Sequence[int], rows: int) -> int:
    return decisive_toll([-cost for cost in extremes], rows)


def _on_vertices(cover: CutPacking, is_row: list[bool]) -> list[int]:
    """Return a cover by vertices alone that is no heavier, with each weight doubled.

    A set hands its weight to each of its rows or each of its columns, whichever are fewer. Those
    meet all its edges, and are at most half of it.
    """
    sets = len(cover.parents) + 1  # the spare entry serves NO_SET
    rows, columns = [0] * sets, [0] * sets
    for vertex, home in enumerate(cover.innermost):
        (rows if is_row[vertex] else columns)[home] += 1
    for child, parent in enumerate(cover.parents):
        rows[parent] += rows[child]
        columns[parent] += columns[child]
    for_row, for_column = [0] * sets, [0] * sets
    for index in reversed(range(len(cover.parents))):
        for_row[index] = for_row[cover.parents[index]]
        for_column[index] = for_column[cover.parents[index]]
        is_alone = rows[index] + columns[index] == 1
        goes_to_rows = rows[index] == 1 if is_alone else rows[index] < columns[index]
        (for_row if goes_to_rows else for_column)[index] += cover.weights_2x[index]
    return [(for_row if is_row[v] else for_column)[home] for v, home in enumerate(cover.innermost)]


def _hall_set(task: AssignmentTask, largest_matching: list[int]) -> HallSet:
    """Return a row that is left out, and all the rows that alternating paths reach from it."""
    mate = {task.tails[edge]: task.heads[edge] for edge in largest_matching}
    mate |= {v: u for u, v in mate.items()}
    around = adjacency(task.n, task.tails, task.heads)
    crowd = [next(row for row in task.rows if row not in mate)]
    for row in crowd:
        crowd += [mate.pop(column) for column, _ in around[row] if column in mate]
    return HallSet(crowd)
