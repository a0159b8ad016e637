# igraph 1.0.0: Graph.mincut gives a wrong answer.
# The cut has capacity 1, not the claimed 0
# The task: the lightest cut of the whole graph, or between a source and a sink.
# The right answer is 0:
#   cut of 1 edge out of {1}:
#     edge 1 (1–2): 0
#   none is better, by the dual solution {"root": 0, "outward": {"vertices": [], "sizes": [],
#     "edges": [], "amounts": []}}
import igraph

graph = igraph.Graph(3, [(0, 2), (1, 2)], directed=False)
cut = igraph.Graph.mincut(graph, None, None, [1.0, 0.0])
first = set(cut[0])
second = {0, 1, 2} - set(cut[0])
arcs = []
is_first = sum(x * ((u in first) - (v in first)) for u, v, x in arcs) <= 0
value = cut.value
assert value == 0, value
assert (first if is_first else second) != {0}, 'the wrong solution described above'
