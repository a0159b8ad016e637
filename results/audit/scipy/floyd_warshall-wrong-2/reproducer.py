# scipy 1.18.1: floyd_warshall (masked) gives a wrong answer.
# From 0, 1 is said to be out of reach, but 0 is at distance 0 and arc 0 (0→1) has length 0
# The manual promises NegativeCycleError if there are negative cycles in the graph.
# The task: the distances from each source, or a negative circuit that one of them reaches.
# The right answer is 0:
#   from 0: {0: 0, 1: 0}
#   from 1: {1: 0}
#   tree from 0: {0→1}
#   tree from 1: {}
import math
import numpy as np
from scipy.sparse import csgraph

matrix = np.full((2, 2), np.inf)
for i, j, entry in [[0, 1, 0.0]]:
    matrix[i, j] = entry
graph = np.ma.masked_invalid(matrix)
lengths, before = csgraph.floyd_warshall(graph, directed=True, return_predecessors=True)
rows = lengths.tolist()
predecessors = before.tolist()
table = [dict(row.items() if hasattr(row, 'items') else enumerate(row)) for row in rows]
value = sum(x for row in table for x in row.values() if x != math.inf)
assert value == 0, value
assert {'distances': table, 'predecessors': predecessors} != {'distances': [{0: 0.0, 1: math.inf}, {0: math.inf, 1: 0.0}], 'predecessors': [[-9999, -9999], [-9999, -9999]]}, 'the wrong solution described above'
