# networkx 3.7: find_negative_cycle is misled by rounding.
# It claims infeasible, but the proved answer is feasible
# The manual promises a cycle of negative total weight.
# The task: a circuit of negative length, or a proof that there is none.
# The right answer is feasible:
#   circuit of length -2:
#     arc 1 (0→4): -0.4
#     arc 2 (4→1): -1
#     arc 5 (1→0): -0.6
import networkx as nx

graph = nx.DiGraph()
graph.add_nodes_from([0, 1, 2, 3, 4])
graph.add_weighted_edges_from([[4, 3, -0.9], [0, 4, -0.4], [4, 1, -1], [3, 2, 0.2], [2, 1, -0.3], [1, 0, -0.6]])
searched = set()
for source in graph:
    if source not in searched:
        try:
            cycle = nx.find_negative_cycle(graph, source)
        except nx.NetworkXError as error:
            if 'No negative cycles' not in str(error):
                raise
        else:
            raise SystemExit
        searched |= nx.descendants(graph, source)
raise AssertionError('it answers infeasible, not feasible')
