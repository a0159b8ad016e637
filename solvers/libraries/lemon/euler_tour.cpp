#include <lemon/euler.h>
#include <lemon/smart_graph.h>

void solve(int n, std::vector<std::tuple<int, int, Number>> edges, int start, std::ostream& out) {
  lemon::GRAPH g;
  for (int v = 0; v < n; ++v) g.addNode();
  for (auto [u, v, x] : edges) g.ADD(g.nodeFromId(u), g.nodeFromId(v));
  std::vector<int> route;
  // start the clock
  for (lemon::FUNCTION<lemon::GRAPH> step(g, g.nodeFromId(std::max(start, 0)));
       step != lemon::INVALID; ++step)
    route.push_back(g.id(step.operator lemon::GRAPH::LINK()));
  // stop the clock
  Number total = 0;
  for (int e : route) total += std::get<2>(edges[e]);
  out << "value " << total << "\nstart " << std::max(start, 0) << "\nedges";
  for (int e : route) out << " " << e;
}
