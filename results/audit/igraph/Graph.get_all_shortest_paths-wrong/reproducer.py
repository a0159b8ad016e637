# igraph 1.0.0: Graph.get_all_shortest_paths gives a wrong answer.
# From 1, 0 is said to be at distance 5033164801, but 1 is at distance 0 and edge 0 (1–0) has
# length 5033164800
# The task: the distances from each source, or a negative circuit that one of them reaches.
# The right answer is 5033164801:
#   from 1: {0: 5033164800, 1: 0, 2: 1}
#   tree from 1: {1→0, 1→2}
import igraph
import math
import warnings
from itertools import pairwise

graph = igraph.Graph(3, [(1, 0), (0, 2), (2, 1)], directed=False)
weights = [5033164800.0, 5033164800.0, 1.0]
with warnings.catch_warnings(action='ignore'):
    paths = graph.get_all_shortest_paths(1, weights=weights)
paths2 = [path for path in paths if path]
steps = {(1, 0): 5033164800.0, (0, 1): 5033164800.0, (0, 2): 5033164800.0, (2, 0): 5033164800.0, (2, 1): 1.0, (1, 2): 1.0}
ranked = sorted(paths2, key=lambda p: sum(steps.get(step, math.inf) for step in pairwise(p)))
found = {path[-1]: list(path) for path in ranked}
paths__ = {1: found}
steps2 = {(1, 0): 5033164800.0, (0, 1): 5033164800.0, (0, 2): 5033164800.0, (2, 0): 5033164800.0, (2, 1): 1.0, (1, 2): 1.0}
rows = []
for source in [1]:
    rows.append({source: 0})
    for target, path in paths__[source].items():
        is_path = all(step in steps2 for step in pairwise(path))
        assert not (not is_path or (path[0], path[-1]) != (source, target)), f'wrong answer: {path} is no path to {target}'
        rows[-1][target] = sum(steps2[step] for step in pairwise(path))
table = [dict(row.items() if hasattr(row, 'items') else enumerate(row)) for row in rows]
value = sum(x for row in table for x in row.values() if x != math.inf)
assert value == 5033164801, value
assert {'distances': table, 'predecessors': None} != {'distances': [{1: 0, 2: 1.0, 0: 5033164801.0}], 'predecessors': None}, 'the wrong solution described above'
