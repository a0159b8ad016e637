# igraph 1.0.0: Graph.mincut crashes.
# IndexError: list assignment index out of range
# The task: the lightest cut of the whole graph, or between a source and a sink.
# The right answer is 0:
#   cut of 4 edges out of {1}:
#     edge 2 (3–1): 0
#     edge 4 (1–5): 0
#     edge 6 (1–6): 0
#     edge 9 (1–0): 0
#   none is better, by the dual solution {"root": 0, "outward": {"vertices": [], "sizes": [],
#     "edges": [], "amounts": []}}
import igraph

graph = igraph.Graph(7, [(4, 2), (0, 6), (3, 1), (4, 3), (1, 5), (5, 4), (1, 6), (0, 5), (2, 6), (1, 0)], directed=False)
cut = igraph.Graph.mincut(graph, None, None, [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 2.0, 0.0])
