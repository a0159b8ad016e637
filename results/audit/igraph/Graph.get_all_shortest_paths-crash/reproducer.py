# igraph 1.0.0: Graph.get_all_shortest_paths crashes.
# The process died (signal 6, Aborted): Fatal error at src/paths/dijkstra.c:1162 : Assertion
# failed: parent_path_idx >= 0
# The task: the distances from each source, or a negative circuit that one of them reaches.
# The right answer is 20132659201:
#   from 0: {0: 0, 1: 10066329600, 2: 10066329601}
#   tree from 0: {0→1, 1→2}
import igraph
import math
import warnings
from itertools import pairwise

graph = igraph.Graph(3, [(0, 1), (2, 1), (1, 2)], directed=True)
weights = [10066329600.0, 1.0, 1.0]
with warnings.catch_warnings(action='ignore'):
    paths = graph.get_all_shortest_paths(0, weights=weights)
paths2 = [path for path in paths if path]
steps = {(0, 1): 10066329600.0, (2, 1): 1.0, (1, 2): 1.0}
ranked = sorted(paths2, key=lambda p: sum(steps.get(step, math.inf) for step in pairwise(p)))
found = {path[-1]: list(path) for path in ranked}
