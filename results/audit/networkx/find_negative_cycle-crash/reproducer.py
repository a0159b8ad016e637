# networkx 3.7: find_negative_cycle crashes.
# AttributeError: 'int' object has no attribute 'get'
# The manual promises a cycle of negative total weight.
# The task: a circuit of negative length, or a proof that there is none.
# The right answer is feasible:
#   circuit of length -1:
#     arc 0 (0→0): -1
import networkx as nx
from itertools import pairwise

graph = nx.DiGraph()
graph.add_nodes_from([0])
graph.add_weighted_edges_from([[0, 0, -1]])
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
