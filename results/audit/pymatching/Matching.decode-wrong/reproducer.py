# pymatching 2.4.0: Matching.decode gives a wrong answer.
# It claims optimal with value 0, but the proved answer is optimal with value -1
# The manual allows weights of either sign, up to 2^24 - 1.
# The task: the shortest set of edges that pairs up the terminals by paths.
# The right answer is -1:
#   join of 1 edge:
#     edge 0 (1–0): -1
#   none is better, by the dual solution {"denominator": 1, "weights": [], "parents": [],
#     "vertices": [], "innermost": []}
import numpy as np
import pymatching

def decoded(instance, decoder, decode):
    odd = set(instance['terminals']) - set(instance.get('boundary', ()))
    if max(odd, default=0) >= decoder.num_nodes:
        return None
    syndrome = np.zeros(decoder.num_nodes, np.uint8)
    syndrome[list(odd)] = 1
    try:
        return decode(syndrome)
    except ValueError as error:
        if 'No perfect matching' not in str(error):
            raise
        return None

decoder = pymatching.Matching()
for edge, (u, v, length) in enumerate([[1, 0, -1]]):
    decoder.add_edge(u, v, fault_ids=edge, weight=length)
decoder.set_boundary_nodes({0, 1})
correction = decoded({'vertices': [0, 1], 'edges': [[1, 0, -1]], 'terminals': [], 'boundary': [1, 0]}, decoder, decoder.decode)
assert correction is not None, 'it answers infeasible, not optimal'
edges = np.flatnonzero(correction).tolist()
value = sum([[1, 0, -1]][e][2] for e in edges)
assert value == -1, value
