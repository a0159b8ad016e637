# networkx 3.7: minimum_spanning_arborescence gives a wrong answer.
# It claims infeasible, but the proved answer is optimal with value 3
# The manual raises only if the graph has no spanning arborescence.
# The task: the cheapest arcs that reach every vertex from a root, given or free.
# The right answer is 3:
#   arborescence of 3 arcs from 0:
#     arc 1 (3→2): 1
#     arc 3 (1→3): 1
#     arc 4 (0→1): 1
#   none is better, by the dual solution {"weights": [4, 0, 1, -1, 2, 1], "denominator": 1,
#     "parents": [null, 5, 4, 4, 5, null], "vertices": [0, 1, 2, 3], "innermost": [0, 1, 2, 3]}
import networkx as nx

graph = nx.DiGraph()
graph.add_nodes_from([0, 1, 2, 3])
graph.add_weighted_edges_from([[3, 1, 0], [3, 2, 1], [2, 3, -1], [1, 3, 1], [0, 1, 1]])
tree = nx.minimum_spanning_arborescence(graph)
rows = tree.edges(data=True)
rows = list(rows)
value = 1 * sum(row[-1]['weight'] for row in rows)
assert value == 3, value
