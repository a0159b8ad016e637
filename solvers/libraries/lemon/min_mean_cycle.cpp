#include <lemon/hartmann_orlin_mmc.h>
#include <lemon/howard_mmc.h>
#include <lemon/karp_mmc.h>
#include <lemon/smart_graph.h>

void solve(int n, std::vector<std::tuple<int, int, Number>> arcs, std::ostream& out) {
  using Graph = lemon::SmartDigraph;
  Graph g;
  Graph::ArcMap<Number> weight(g);
  std::vector<Graph::Node> node(n);
  for (auto& v : node) v = g.addNode();
  for (auto [u, v, x] : arcs) weight.set(g.addArc(node[u], node[v]), x);
  // start the clock
  lemon::FUNCTION<Graph, decltype(weight)> search(g, weight);
  bool found = search.run();
  // stop the clock
  if (!found) {
    out << "infeasible";
    return;
  }
  out << "value " << MEAN << "\narcs";
  for (int i = 0; i < search.cycle().length(); ++i) out << " " << g.id(search.cycle().nth(i));
}
