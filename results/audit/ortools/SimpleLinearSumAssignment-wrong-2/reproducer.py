# ortools 9.15.6755: SimpleLinearSumAssignment gives a wrong answer.
# The matching weighs -8070450532247928832, not the claimed 1152921504606846976
# The manual allows any integer costs, and promises the status POSSIBLE_OVERFLOW if they are too
# large.
# The task: the cheapest way to give each vertex of the smaller side a partner of its own.
# The right answer is -8070450532247928832:
#   assignment of 1 edge:
#     edge 0 (0–1): -8070450532247928832
#   none is better, by the dual solution {"denominator": 1, "potentials": [-8070450532247928831,
#     -1]}
import numpy as np
from ortools.graph.python import linear_sum_assignment

solver = linear_sum_assignment.SimpleLinearSumAssignment()
solver.add_arcs_with_cost(*np.array([[0, 0, -8070450532247928832]], 'int64').reshape(-1, 3).T.copy())
status = solver.solve()
if status == solver.POSSIBLE_OVERFLOW:
    raise SystemExit
assert not (status == solver.INFEASIBLE or solver.num_nodes() < 1), 'it answers infeasible, not optimal'
value = solver.optimal_cost()
assert value == -8070450532247928832, value
