# networkit 11.3: flow.SuccessiveShortestPathMinCostFlow hangs.
# No answer within 0.5 s
# The manual allows real and negative costs, and refuses a negative circuit.
# The task: the cheapest flow that meets the supplies and demands.
# The right answer is infeasible:
#   {0, 2, 3, 4} supplies a net 1, which its cut cannot carry
import faulthandler
import networkit as nk

faulthandler.dump_traceback_later(2, exit=True)
graph = nk.Graph(5, weighted=True, directed=True)
for u, v, _, cost, *_ in [[2, 4, 1.0, 1.0], [4, 3, 1.0, 1.0], [0, 4, 1.0, 1.0], [3, 1, 0.2, 0.1]]:
    graph.addEdge(u, v, cost)
graph.indexEdges()
ids = [graph.edgeId(u, v) for u, v, *_ in [[2, 4, 1.0, 1.0], [4, 3, 1.0, 1.0], [0, 4, 1.0, 1.0], [3, 1, 0.2, 0.1]]]
capacity = graph.attachEdgeAttribute('capacity', float)
for edge, arc in zip(ids, [[2, 4, 1.0, 1.0], [4, 3, 1.0, 1.0], [0, 4, 1.0, 1.0], [3, 1, 0.2, 0.1]], strict=True):
    capacity[edge] = arc[2]
supply = graph.attachNodeAttribute('supply', float)
for v in [0, 1, 2, 3, 4]:
    supply[v] = {0: 0.9, 2: 1.0, 4: -0.9, 1: -1.0}.get(v, 0.0)
search = nk.flow.SuccessiveShortestPathMinCostFlow(graph, 'capacity', 'supply')
try:
    search.run()
except RuntimeError as error:
    if 'unable to satisfy' not in str(error):
        raise
    raise SystemExit
