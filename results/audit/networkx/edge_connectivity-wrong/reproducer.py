# networkx 3.7: edge_connectivity gives a wrong answer.
# It claims optimal with value 3, but the proved answer is optimal with value 1
# The manual promises the fewest edges whose removal disconnects, and excludes no graph.
# The task: the lightest cut of the whole graph, or between a source and a sink.
# The right answer is 1:
#   cut of 1 edge out of {0}:
#     edge 0 (1–0): 1
#   none is better, by the dual solution {"root": 0, "outward": {"vertices": [], "sizes": [],
#     "edges": [], "amounts": []}}
import networkx as nx

graph = nx.Graph()
graph.add_nodes_from([0, 1])
graph.add_weighted_edges_from([[1, 0, 1], [0, 0, 1], [1, 1, 1]])
value = nx.edge_connectivity(graph, None, None)
assert value == 1, value
