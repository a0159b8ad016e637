# networkx 3.7: edge_disjoint_paths gives a wrong answer.
# It claims optimal with value 1, but the proved answer is optimal with value 2
# The manual says that their number is the edge connectivity.
# The task: the greatest flow from a source to a sink within the capacities.
# The right answer is 2:
#   flow on 2 edges:
#     edge 0 (0–1): -1
#     edge 1 (1–0): 1
#   cut of 2 edges out of {1}:
#     edge 0 (0–1): 1
#     edge 1 (1–0): 1
#   none is better, by the dual solution {"vertices": [1]}
import networkx as nx

graph = nx.MultiGraph()
graph.add_nodes_from([0, 1])
graph.add_weighted_edges_from([[0, 1, 1], [1, 0, 1]])
try:
    paths = list(nx.edge_disjoint_paths(graph, 1, 0))
except nx.NetworkXNoPath:
    paths = []
value = len(paths)
assert value == 2, value
