# scipy 1.18.1: min_weight_full_bipartite_matching hangs.
# No answer within 0.5 s
# The manual asks for real weights other than 0.
# The task: the cheapest way to give each vertex of the smaller side a partner of its own.
# The right answer is 1:
#   assignment of 3 edges:
#     edge 0 (0–4): 0.7
#     edge 3 (3–5): 0.1
#     edge 5 (2–1): 0.2
#   none is better, by the dual solution {"denominator": 10, "potentials": [7, -4, 6, 5, 0, -4]}
import faulthandler
import numpy as np
from scipy.sparse import csgraph, csr_array

faulthandler.dump_traceback_later(2, exit=True)
places = np.array([[0, 1, 2, 2, 0, 1], [1, 1, 0, 2, 2, 0]], 'int32')
matrix = csr_array(([0.7, 0.6, 0.1, 0.1, 0.3, 0.2], places), shape=(3, 3), dtype='float64')
chosen = csgraph.min_weight_full_bipartite_matching(matrix, maximize=False)
