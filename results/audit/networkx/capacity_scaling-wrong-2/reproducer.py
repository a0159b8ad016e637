# networkx 3.7: capacity_scaling gives a wrong answer.
# A net 0 leaves vertex 0, whose supply is -1
# The manual excludes floats only as weights.
# The task: the cheapest flow that meets the supplies and demands.
# The right answer is infeasible:
#   {1} supplies a net 1, which its cut cannot carry
import math
import networkx as nx
from collections import Counter
from typing import Any

supplies = {0: -1, 1: 1}
graph = nx.DiGraph()
graph.add_nodes_from((v, {'demand': -supplies.get(v, 0)}) for v in [0, 1])
for u, v, capacity, cost, *_ in [[0, 1, 0, 1]]:
    bound = {'capacity': capacity} if capacity < math.inf else {}
    graph.add_edge(u, v, weight=cost, **bound)
try:
    result = nx.capacity_scaling(graph)
except nx.NetworkXUnfeasible:
    raise SystemExit
flow = result[1]
seen = Counter[Any]()
amounts = []
for u2, v2, *__ in [[0, 1, 0, 1]]:
    amounts.append(flow[u2][v2][seen[u2, v2]] if isinstance(flow[u2][v2], dict) else flow[u2][v2])
    seen[u2, v2] += 1
answer = {'value': result[0], 'solution': {'flow': amounts}}
assert answer.get('status') == 'infeasible'
