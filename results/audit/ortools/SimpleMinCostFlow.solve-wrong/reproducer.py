# ortools 9.15.6755: SimpleMinCostFlow.solve gives a wrong answer.
# It claims infeasible, but the proved answer is optimal with value 9223372036854775808
# The manual allows loops, parallel arcs and any integer costs, and promises a status or a capped
# cost where a number overflows.
# The task: the cheapest flow that meets the supplies and demands.
# The right answer is 9223372036854775808:
#   flow on 2 arcs:
#     arc 0 (2→0): 4611686018427387905
#     arc 1 (3→1): 4611686018427387903
#   none is better, by the dual solution {"potentials": [0, 0, -2, -2]}
import numpy as np
from ortools.graph.python import min_cost_flow

INT64 = 2 ** 63 - 1

solver = min_cost_flow.SimpleMinCostFlow()
supplies = {1: -4611686018427387903, 0: -4611686018427387905, 2: 4611686018427387905, 3: 4611686018427387903}
arcs = solver.add_arcs_with_capacity_and_unit_cost(*np.array([[2, 0, 4611686018427387905, 1], [3, 1, 4611686018427387903, 1]], 'int64').reshape(-1, 4).T.copy())
for vertex in [0, 1, 2, 3]:
    solver.set_node_supply(vertex, supplies.get(vertex, 0))
status = min_cost_flow.SimpleMinCostFlow.solve(solver)
assert status not in (solver.INFEASIBLE, solver.UNBALANCED), 'it answers infeasible, not optimal'
if status in (solver.BAD_COST_RANGE, solver.BAD_CAPACITY_RANGE):
    raise SystemExit
if status != solver.OPTIMAL:
    raise RuntimeError(status.name)
if abs(solver.optimal_cost()) >= INT64:
    raise SystemExit
value = solver.optimal_cost()
assert value == 9223372036854775808, value
