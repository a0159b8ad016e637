# networkx 3.7: capacity_scaling gives a wrong answer.
# It claims infeasible, but the proved answer is optimal with value 0.4
# The manual excludes floats only as weights.
# The task: the cheapest flow that meets the supplies and demands.
# The right answer is 0.4:
#   flow on 1 arc:
#     arc 0 (0→1): 0.4
#   none is better, by the dual solution {"potentials": [-2, -1]}
import math
import networkx as nx
from collections import Counter
from typing import Any

supplies = {1: -0.4, 0: 0.4}
graph = nx.DiGraph()
graph.add_nodes_from((v, {'demand': -supplies.get(v, 0)}) for v in [0, 1])
for u, v, capacity, cost, *_ in [[0, 1, 1, 1]]:
    bound = {'capacity': capacity} if capacity < math.inf else {}
    graph.add_edge(u, v, weight=cost, **bound)
result = nx.capacity_scaling(graph)
flow = result[1]
seen = Counter[Any]()
amounts = []
for u2, v2, *__ in [[0, 1, 1, 1]]:
    amounts.append(flow[u2][v2][seen[u2, v2]] if isinstance(flow[u2][v2], dict) else flow[u2][v2])
    seen[u2, v2] += 1
answer = {'value': result[0], 'solution': {'flow': amounts}}
value = answer.get('value', math.nan)
assert math.isclose(value, 0.4, abs_tol=1e-09), value
