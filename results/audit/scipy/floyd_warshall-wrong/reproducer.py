# scipy 1.18.1: floyd_warshall gives a wrong answer.
# From 0, 0 is said to be at distance 0, but 0 is at distance 0 and arc 0 (0→0) has length -1
# The manual promises NegativeCycleError if there are negative cycles in the graph.
# The task: the distances from each source, or a negative circuit that one of them reaches.
# The right answer is unbounded:
#   negative circuit of 1 arc:
#     arc 0 (0→0): -1
import numpy as np
from scipy.sparse import csgraph, csr_array

places = np.array([[0], [0]], 'int32')
graph = csr_array(([-1.0], places), shape=(1, 1), dtype='float64')
try:
    lengths, before = csgraph.floyd_warshall(graph, directed=True, return_predecessors=True)
except csgraph.NegativeCycleError:
    raise SystemExit
raise AssertionError('it answers optimal, not unbounded')
