# rustworkx 0.18.1: max_weight_matching (verify_optimum) crashes.
# PanicException: assertion failed: s >= 0
# The manual asks for integer weights and no parallel edges.
# The task: the heaviest set of edges that meets no vertex twice.
# The right answer is 0:
#   matching of 0 edges:
#   none is better, by the dual solution {"denominator": 1, "weights": [], "parents": [],
#     "vertices": [], "innermost": []}
import rustworkx as rx

graph = rx.PyGraph()
graph.add_nodes_from([0])
graph.add_edges_from([(0, 0, 1)])
pairs = rx.max_weight_matching(graph, False, int, verify_optimum=True)
