# networkx 3.7: find_negative_cycle crashes.
# NetworkXError: Negative cycle is detected but not found
# The manual promises a cycle of negative total weight.
# The task: a circuit of negative length, or a proof that there is none.
# The right answer is feasible:
#   circuit of length -2:
#     arc 1 (0→1): -1
#     arc 5 (1→2): 1
#     arc 3 (2→3): -1
#     arc 4 (3→0): -1
import networkx as nx
from itertools import pairwise

graph = nx.DiGraph()
graph.add_nodes_from([0, 1, 2, 3, 4])
graph.add_weighted_edges_from([[1, 4, 1], [0, 1, -1], [4, 0, -1], [2, 3, -1], [3, 0, -1], [1, 2, 1], [0, 4, 1]])
searched = set()
for source in graph:
    if source not in searched:
        try:
            cycle = nx.find_negative_cycle(graph, source)
        except nx.NetworkXError as error:
            if 'No negative cycles' not in str(error):
                raise
        else:
            solution = {'arcs': list(pairwise(cycle))}
            raise SystemExit
        searched |= nx.descendants(graph, source)
raise AssertionError('it answers infeasible, not feasible')
