# networkx 3.7: flow.dinitz crashes.
# IndexError: pop from an empty deque
# The task: the greatest flow from a source to a sink within the capacities.
# The right answer is 0.9:
#   flow on 4 edges:
#     edge 0 (0–2): -0.7
#     edge 1 (1–2): 0.7
#     edge 2 (1–3): -0.9
#     edge 3 (1–0): 0.2
#   cut of 1 edge out of {3}:
#     edge 2 (1–3): 0.9
#   none is better, by the dual solution {"vertices": [3]}
import networkx as nx

graph = nx.Graph()
graph.add_nodes_from([0, 1, 2, 3])
graph.add_weighted_edges_from([[0, 2, 1], [1, 2, 1], [1, 3, 0.9], [1, 0, 0.2]])
residual = nx.flow.dinitz(graph, 3, 0, 'weight')
