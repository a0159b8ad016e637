# networkit 11.3: distance.DynAPSP is misled by rounding.
# From 1, 0 is said to be out of reach, but 4 is at distance 11/5 and arc 1 (4→0) has length 2/5
# It starts on half of the edges, and is told of each other one when that is added.
# The task: the distances from each source, or a negative circuit that one of them reaches.
# The right answer is 12.8:
#   from 0: {0: 0}
#   from 1: {0: 2.6, 1: 0, 2: 1, 3: 1.2, 4: 2.2}
#   from 2: {0: 1.6, 2: 0, 3: 0.2, 4: 1.2}
#   from 3: {0: 1.4, 3: 0, 4: 1}
#   from 4: {0: 0.4, 4: 0}
#   tree from 0: {}
#   tree from 1: {4→0, 1→2, 2→3, 3→4}
#   tree from 2: {4→0, 2→3, 3→4}
import math
import networkit as nk

sources = [0, 1, 2, 3, 4]
graph = nk.Graph(5, weighted=True, directed=True)
for u2, v2, weight in [[3, 4, 1.0], [4, 0, 0.4]]:
    graph.addEdge(u2, v2, weight)
search = nk.distance.DynAPSP(graph)
search.run()
for u, v, length in [[2, 3, 0.2], [1, 2, 1.0]]:
    graph.addEdge(u, v, length)
    search.update(nk.dynamics.GraphEvent(nk.dynamics.GraphEventType.EDGE_ADDITION, u, v, length))
rows = [[search.getDistance(u, v) for v in graph.iterNodes()] for u in sources]
table = [[x if x < 1e+308 else None for x in row] for row in rows]
total = sum(x for row in table for x in row if x is not None)
value = float(total)
assert math.isclose(value, 12.8, abs_tol=1e-09), value
