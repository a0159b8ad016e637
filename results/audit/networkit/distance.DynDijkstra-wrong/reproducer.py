# networkit 11.3: distance.DynDijkstra gives a wrong answer.
# From 0, 0 is said to be out of reach, but its path puts it at distance 0
# It starts on half of the edges, and is told of each other one when that is added.
# The task: the distances from each source, or a negative circuit that one of them reaches.
# The right answer is 0:
#   from 0: {0: 0}
#   tree from 0: {}
import networkit as nk

graph = nk.Graph(1, weighted=True, directed=True)
for u2, v2, weight in []:
    graph.addEdge(u2, v2, weight)
search = nk.distance.DynDijkstra(graph, 0)
search.run()
for u, v, length in [[0, 0, 1.0]]:
    graph.addEdge(u, v, length)
    search.update(nk.dynamics.GraphEvent(nk.dynamics.GraphEventType.EDGE_ADDITION, u, v, length))
rows = [search.getDistances()]
table = [[x if x < 1e+308 else None for x in row] for row in rows]
total = sum(x for row in table for x in row if x is not None)
value = float(total)
assert value == 0, value
assert table != [[None]], 'the wrong solution described above'
