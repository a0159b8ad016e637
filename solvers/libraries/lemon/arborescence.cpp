#include <lemon/min_cost_arborescence.h>
#include <lemon/smart_graph.h>

void solve(int n, std::vector<std::tuple<int, int, Number>> arcs, int root, std::ostream& out) {
  using Graph = lemon::SmartDigraph;
  Graph g;
  Graph::ArcMap<Number> weight(g);
  std::vector<Graph::Node> node(n);
  for (auto& v : node) v = g.addNode();
  for (auto [u, v, x] : arcs) weight.set(g.addArc(node[u], node[v]), x);
  // start the clock
  lemon::MinCostArborescence<Graph, decltype(weight)> search(g, weight);
  search.run(node[root]);
  // stop the clock
  if (!std::all_of(node.begin(), node.end(), [&](auto v) { return search.reached(v); })) {
    out << "infeasible";
    return;
  }
  out << "value " << search.arborescenceCost() << "\narcs";
  for (int a = 0; a < g.arcNum(); ++a)
    if (search.arborescence(g.arcFromId(a))) out << " " << a;
}
