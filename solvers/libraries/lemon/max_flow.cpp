#include <lemon/core.h>
#include <lemon/edmonds_karp.h>
#include <lemon/preflow.h>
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
  lemon::FUNCTION<Graph, decltype(weight)> search(g, weight, node[source], node[sink]);
  search.run();
  // stop the clock
  out << "value " << search.flowValue() << "\nflow";
  for (int a = 0; a < g.arcNum(); a += directed ? 1 : 2)
    out << " " << search.flow(g.arcFromId(a)) - (directed ? 0 : search.flow(g.arcFromId(a + 1)));
  out << "\nvertices";
  for (int v = 0; v < n; ++v)
    if (search.minCut(node[v])) out << " " << v;
}
