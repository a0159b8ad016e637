#include <lemon/hao_orlin.h>
#include <lemon/smart_graph.h>

void solve(int n, std::vector<std::tuple<int, int, Number>> edges, bool directed, int source,
           int sink, std::ostream& out) {
  using Graph = lemon::SmartDigraph;
  Graph g;
  Graph::ArcMap<Number> weight(g);
  std::vector<Graph::Node> node(n);
  for (auto& v : node) v = g.addNode();
  for (auto [u, v, x] : edges) {
    weight.set(g.addArc(node[u], node[v]), x);
    if (!directed) weight.set(g.addArc(node[v], node[u]), x);
  }
  // start the clock
  lemon::HaoOrlin<Graph, decltype(weight)> search(g, weight);
  if (source >= 0) {
    search.init(node[source]);
    search.calculateOut();
  } else if (sink >= 0) {
    search.init(node[sink]);
    search.calculateIn();
  } else {
    search.run();
  }
  // stop the clock
  Graph::NodeMap<bool> side(g);
  out << "value " << search.minCutMap(side) << "\nvertices";
  for (int v = 0; v < n; ++v)
    if (side[node[v]]) out << " " << v;
}
