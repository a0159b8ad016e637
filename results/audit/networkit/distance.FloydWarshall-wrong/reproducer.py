# networkit 11.3: distance.FloydWarshall gives a wrong answer.
# From 0, 0 is said to be at distance 1, but its path puts it at distance 0
# The manual allows negative weights and circuits.
# The task: the distances from each source, or a negative circuit that one of them reaches.
# The right answer is 0:
#   from 0: {0: 0}
#   tree from 0: {}
import networkit as nk

graph = nk.Graph(1, weighted=True, directed=True)
for u, v, weight in [[0, 0, 1.0]]:
    graph.addEdge(u, v, weight)
vertices = [0]
search = nk.distance.FloydWarshall(graph)
search.run()
assert not any(map(search.isNodeInNegativeCycle, vertices)), 'it answers unbounded, not optimal'
rows = [[search.getDistance(u, v) for v in vertices] for u in vertices]
table = [[x if x < 1e+308 else None for x in row] for row in rows]
total = sum(x for row in table for x in row if x is not None)
value = float(total)
assert value == 0, value
