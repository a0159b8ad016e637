# networkx 3.7: minimum_edge_cut gives a wrong answer.
# The cut has capacity 1, not the claimed 2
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
cut = nx.minimum_edge_cut(graph, None, None)
graph.remove_edges_from(cut)
value = len(cut)
assert value == 1, value
