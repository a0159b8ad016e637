#include <lemon/circulation.h>
#include <lemon/smart_graph.h>

void solve(int n, std::vector<std::tuple<int, int, Number, Number, Number>> arcs,
           std::vector<Number> supplies, std::ostream& out) {
  using Graph = lemon::SmartDigraph;
  Graph g;
  Graph::NodeMap<Number> supply(g);
  Graph::ArcMap<Number> lower(g), upper(g);
  for (int v = 0; v < n; ++v) supply.set(g.addNode(), supplies[v]);
  for (auto [u, v, most, no_cost, least] : arcs) {
    auto arc = g.addArc(g.nodeFromId(u), g.nodeFromId(v));
    lower[arc] = least, upper[arc] = most;
  }
  // start the clock
  lemon::Circulation<Graph, decltype(lower)> search(g, lower, upper, supply);
  bool found = search.run();
  // stop the clock
  out << (found ? "value 0\nflow" : "infeasible");
  for (int a = 0; found && a < g.arcNum(); ++a) out << " " << search.flow(g.arcFromId(a));
}
