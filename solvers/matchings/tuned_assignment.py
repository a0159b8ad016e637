"""The tuned assignment solver: an auction if the sides are equal, and else growing regions.

An auction with ε-scaling needs every column to be taken in the end. Making the sides equal leaves
it price wars between the spare columns, which regions do not have.
"""

from tightcut.problems.kinds.assignment import Assignment
from tightcut.solvers.counters import Counters
from tightcut.solvers.matchings import rectangular
from tightcut.solvers.matchings.assignment import AssignmentTask, HallSet, PricedAssignment
from tightcut.solvers.matchings.auction import solver as auction
from tightcut.solvers.t_joins.notes import extremes_in


def cheapest_assignment(task: AssignmentTask, count: Counters) -> PricedAssignment | HallSet:
    method = auction if 2 * len(task.rows) == task.n else rectangular
    found: PricedAssignment | HallSet = method.cheapest_assignment(task, count)
    return found


def warm_up(instance: Assignment) -> None:
    graph = instance.graph
    rows = min(len(instance.left), graph.n - len(instance.left))
    method = auction if 2 * rows == graph.n else rectangular
    method.warm_up(graph.m, rows, extremes_in(graph))
