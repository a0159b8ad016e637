# networkx 3.7: negative_edge_cycle (plain) is misled by rounding.
# It claims infeasible, but the proved answer is feasible
# The task: a circuit of negative length, or a proof that there is none.
# The right answer is feasible:
#   circuit of length -0.1:
#     arc 2 (2→1): -0.2
#     arc 3 (1→2): 0.1
import networkx as nx

graph = nx.DiGraph()
graph.add_nodes_from([0, 1, 2])
graph.add_weighted_edges_from([[0, 2, 0.2], [2, 0, -0.2], [2, 1, -0.2], [1, 2, 0.1]])
has_one = nx.negative_edge_cycle(graph, heuristic=False)
assert ('feasible' if has_one else 'infeasible') == 'feasible'
