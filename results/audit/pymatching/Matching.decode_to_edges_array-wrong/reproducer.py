# pymatching 2.4.0: Matching.decode_to_edges_array gives a wrong answer.
# It claims optimal with value 0, but the proved answer is optimal with value -1
# The manual allows weights of either sign, up to 2^24 - 1.
# The task: the shortest set of edges that pairs up the terminals by paths.
# The right answer is -1:
#   join of 1 edge:
#     edge 0 (0–0): -1
#   none is better, by the dual solution {"denominator": 1, "weights": [], "parents": [],
#     "vertices": [], "innermost": []}
import numpy as np
import pymatching
from collections import Counter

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
for edge, (u, v, length) in enumerate([[0, 0, -1]]):
    decoder.add_edge(u, v, fault_ids=edge, weight=length)
decoder.set_boundary_nodes(set())
pairs = decoded({'vertices': [0], 'edges': [[0, 0, -1]], 'terminals': []}, decoder, decoder.decode_to_edges_array)
assert pairs is not None, 'it answers infeasible, not optimal'
times = Counter((min(pair), max(pair)) for pair in pairs.tolist())
pairs2 = (pair for pair in times if times[pair] % 2)
steps = {(0, 0): -1}
edges = [(u, v) for u, v in pairs2]
value = sum(steps.get(edge, 0) for edge in edges)
assert value == -1, value
