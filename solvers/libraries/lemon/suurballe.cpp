#include <lemon/smart_graph.h>
#include <lemon/suurballe.h>

void solve(int n, std::vector<std::tuple<int, int, int, Number>> arcs, std::vector<int> supplies,
           std::ostream& out) {
  using Graph = lemon::SmartDigraph;
  Graph g;
  Graph::ArcMap<Number> length(g);
  for (int v = 0; v < n; ++v) g.addNode();
  for (auto [u, v, one, x] : arcs) length.set(g.addArc(g.nodeFromId(u), g.nodeFromId(v)), x);
  int source = std::max_element(supplies.begin(), supplies.end()) - supplies.begin();
  int sink = std::min_element(supplies.begin(), supplies.end()) - supplies.begin();
  // start the clock
  lemon::Suurballe<Graph, decltype(length)> search(g, length);
  search.INIT(g.nodeFromId(source));
  int paths = search.start(g.nodeFromId(sink), supplies[source]);
  // stop the clock
  if (paths < supplies[source]) {
    out << "infeasible";
    return;
  }
  out << "value " << search.totalLength() << "\nflow";
  for (int a = 0; a < g.arcNum(); ++a) out << " " << search.flow(g.arcFromId(a));
}
