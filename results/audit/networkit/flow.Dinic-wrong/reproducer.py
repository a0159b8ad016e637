# networkit 11.3: flow.Dinic gives a wrong answer.
# It claims optimal with value 0.0, but the proved answer is optimal with value 1
# The manual asks for a directed, weighted graph.
# The task: the greatest flow from a source to a sink within the capacities.
# The right answer is 1:
#   flow on 1 arc:
#     arc 1 (1→0): 1
#   cut of 1 arc out of {1}:
#     arc 1 (1→0): 1
#   none is better, by the dual solution {"vertices": [1]}
import networkit as nk

graph = nk.Graph(2, weighted=True, directed=True)
for u, v, weight in [[0, 1, 1030792151040.0], [1, 0, 1.0]]:
    graph.addEdge(u, v, weight)
search = nk.flow.Dinic(graph, 1, 0)
search.run()
value = search.getMaxFlow()
assert value == 1, value
