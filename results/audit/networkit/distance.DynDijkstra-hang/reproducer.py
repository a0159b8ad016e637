# networkit 11.3: distance.DynDijkstra hangs.
# No answer within 0.5 s
# It starts on half of the edges, and is told of each other one when that is added.
# The task: the distances from each source, or a negative circuit that one of them reaches.
# The right answer is 2:
#   from 2: {0: 1, 1: 1, 2: 0}
#   tree from 2: {2→0, 0→1}
import faulthandler
import networkit as nk

faulthandler.dump_traceback_later(2, exit=True)
graph = nk.Graph(3, weighted=True, directed=False)
for u2, v2, weight in [[0, 2, 1.0]]:
    graph.addEdge(u2, v2, weight)
search = nk.distance.DynDijkstra(graph, 2)
search.run()
for u, v, length in [[1, 0, 0.0]]:
    graph.addEdge(u, v, length)
    search.update(nk.dynamics.GraphEvent(nk.dynamics.GraphEventType.EDGE_ADDITION, u, v, length))
rows = [search.getDistances()]
table = [[x if x < 1e+308 else None for x in row] for row in rows]
total = sum(x for row in table for x in row if x is not None)
value = float(total)
