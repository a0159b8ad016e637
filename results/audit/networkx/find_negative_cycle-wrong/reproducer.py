# networkx 3.7: find_negative_cycle gives a wrong answer.
# The circuit has length 0, which is not negative
# The manual promises a cycle of negative total weight.
# The task: a circuit of negative length, or a proof that there is none.
# The right answer is feasible:
#   circuit of length -2:
#     arc 0 (0→3): 1
#     arc 6 (3→4): -1
#     arc 1 (4→1): -1
#     arc 2 (1→2): 1
#     arc 3 (2→0): -2
import networkx as nx
from itertools import pairwise

graph = nx.DiGraph()
graph.add_nodes_from([0, 1, 2, 3, 4])
graph.add_weighted_edges_from([[0, 3, 1], [4, 1, -1], [1, 2, 1], [2, 0, -2], [4, 2, 1], [2, 4, -1], [3, 4, -1]])
searched = set()
for source in graph:
    if source not in searched:
        try:
            cycle = nx.find_negative_cycle(graph, source)
        except nx.NetworkXError as error:
            if 'No negative cycles' not in str(error):
                raise
        else:
            assert list(pairwise(cycle)) != [(4, 2), (2, 4)], 'the wrong solution described above'
            raise SystemExit
        searched |= nx.descendants(graph, source)
raise AssertionError('it answers infeasible, not feasible')
