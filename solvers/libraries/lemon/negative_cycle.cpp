#include <lemon/bellman_ford.h>
#include <lemon/smart_graph.h>

void solve(int n, std::vector<std::tuple<int, int, Number>> arcs, std::ostream& out) {
  using Graph = lemon::SmartDigraph;
  Graph g;
  Graph::ArcMap<Number> weight(g);
  std::vector<Graph::Node> node(n);
  for (auto& v : node) v = g.addNode();
  for (auto [u, v, x] : arcs) weight.set(g.addArc(node[u], node[v]), x);
  // start the clock
  lemon::BellmanFord<Graph, decltype(weight)> search(g, weight);
  search.init(0);  // every node is a source
  out << (search.checkedStart() ? "infeasible" : "feasible\narcs");
  auto cycle = search.negativeCycle();
  // stop the clock
  for (int i = 0; i < cycle.length(); ++i) out << " " << g.id(cycle.nth(i));
}
