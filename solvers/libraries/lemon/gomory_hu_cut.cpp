#include <lemon/gomory_hu.h>
#include <lemon/smart_graph.h>

void solve(int n, std::vector<std::tuple<int, int, Number>> edges, int source, int sink,
           std::ostream& out) {
  using Graph = lemon::SmartGraph;
  Graph g;
  Graph::EdgeMap<Number> weight(g);
  std::vector<Graph::Node> node(n);
  for (auto& v : node) v = g.addNode();
  for (auto [u, v, x] : edges) weight.set(g.addEdge(node[u], node[v]), x);
  // start the clock
  lemon::GomoryHu<Graph, decltype(weight)> tree(g, weight);
  tree.run();
  // stop the clock
  Graph::NodeMap<bool> side(g);
  out << "value " << tree.minCutMap(node[source], node[sink], side) << "\nvertices";
  for (int v = 0; v < n; ++v)
    if (side[node[v]]) out << " " << v;
}
