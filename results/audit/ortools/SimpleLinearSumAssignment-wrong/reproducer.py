# ortools 9.15.6755: SimpleLinearSumAssignment gives a wrong answer.
# It claims infeasible, but the proved answer is optimal with value 2
# The manual allows any integer costs, and promises the status POSSIBLE_OVERFLOW if they are too
# large.
# The task: the cheapest way to give each vertex of the smaller side a partner of its own.
# The right answer is 2:
#   assignment of 2 edges:
#     edge 1 (0–2): 1
#     edge 2 (3–1): 1
#   none is better, by the dual solution {"denominator": 1, "potentials": [1, -2, 0, 3]}
import numpy as np
from ortools.graph.python import linear_sum_assignment

solver = linear_sum_assignment.SimpleLinearSumAssignment()
solver.add_arcs_with_cost(*np.array([[0, 0, -1], [0, 1, 1], [1, 0, 1]], 'int64').reshape(-1, 3).T.copy())
status = solver.solve()
if status == solver.POSSIBLE_OVERFLOW:
    raise SystemExit
assert not (status == solver.INFEASIBLE or solver.num_nodes() < 2), 'it answers infeasible, not optimal'
value = solver.optimal_cost()
assert value == 2, value
