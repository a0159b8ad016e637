# networkx 3.7: bipartite.minimum_weight_full_matching gives a wrong answer.
# It claims optimal with value 2.0, but the proved answer is optimal with value 1
# The manual asks for a bipartite graph.
# The task: the cheapest way to give each vertex of the smaller side a partner of its own.
# The right answer is 1:
#   assignment of 1 edge:
#     edge 0 (1–0): 1
#   none is better, by the dual solution {"denominator": 2, "potentials": [-2, 4, 0]}
import networkx as nx

graph = nx.MultiGraph()
graph.add_nodes_from([0, 1, 2])
graph.add_weighted_edges_from([[1, 0, 1.0], [1, 0, 3.0], [1, 2, 2.0]])
mates = nx.bipartite.minimum_weight_full_matching(graph, [1])
pairs = ((u, v) for u, v in mates.items() if u < v)
steps = {(1, 0): 1.0, (0, 1): 1.0, (1, 2): 2.0, (2, 1): 2.0}
edges = [(u, v) for u, v in pairs]
value = sum(steps.get(edge, 0) for edge in edges)
assert value == 1, value
