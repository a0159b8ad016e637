#include <lemon/nagamochi_ibaraki.h>
#include <lemon/smart_graph.h>

void solve(int n, std::vector<std::tuple<int, int, Number>> edges, std::ostream& out) {
  using Graph = lemon::SmartGraph;
  Graph g;
  Graph::EdgeMap<Number> weight(g);
  std::vector<Graph::Node> node(n);
  for (auto& v : node) v = g.addNode();
  for (auto [u, v, x] : edges) weight.set(g.addEdge(node[u], node[v]), x);
  // start the clock
  lemon::NagamochiIbaraki<Graph, decltype(weight)> search(g, weight);
  search.run();
  // stop the clock
  Graph::NodeMap<bool> side(g);
  out << "value " << search.minCutMap(side) << "\nvertices";
  for (int v = 0; v < n; ++v)
    if (side[node[v]]) out << " " << v;
}
