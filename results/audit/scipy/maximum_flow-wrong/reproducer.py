# scipy 1.18.1: maximum_flow (dinic) gives a wrong answer.
# It claims optimal with value 0, but the proved answer is optimal with value 2147483648
# The manual asks for integer capacities, and names no bound on them.
# The task: the greatest flow from a source to a sink within the capacities.
# The right answer is 2147483648:
#   flow on 1 arc:
#     arc 0 (1→0): 2147483648
#   cut of 1 arc out of {1}:
#     arc 0 (1→0): 2147483648
#   none is better, by the dual solution {"vertices": [1]}
import numpy as np
from scipy.sparse import csgraph, csr_array

places = np.array([[1], [0]], 'int32')
graph = csr_array(([2147483648], places), shape=(2, 2), dtype='int64')
result = csgraph.maximum_flow(graph, 1, 0, method='dinic')
value = int(result.flow_value)
assert value == 2147483648, value
