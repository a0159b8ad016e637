# rustworkx 0.18.1: find_negative_cycle is misled by rounding.
# The circuit has length 0, which is not negative
# The task: a circuit of negative length, or a proof that there is none.
# The right answer is infeasible:
#   no circuit has negative length
import rustworkx as rx

try:
    graph = rx.PyDiGraph()
    graph.add_nodes_from([0, 1, 2])
    graph.add_edges_from([(1, 2, -0.8), (2, 1, 0.8), (0, 1, -0.4)])
    cycle = rx.find_negative_cycle(graph, float)
except ValueError as error:
    if 'no negative cycle' not in str(error).lower():
        raise
    raise SystemExit
raise AssertionError('it answers feasible, not infeasible')
