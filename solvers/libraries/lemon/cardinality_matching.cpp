#include <lemon/matching.h>
#include <lemon/smart_graph.h>

void solve(int n, std::vector<std::tuple<int, int>> edges, std::ostream& out) {
  lemon::SmartGraph g;
  for (int v = 0; v < n; ++v) g.addNode();
  for (auto [u, v] : edges) g.addEdge(g.nodeFromId(u), g.nodeFromId(v));
  // start the clock
  lemon::FUNCTION<lemon::SmartGraph> search(g);
  START;
  // stop the clock
  out << "value " << search.matchingSize() / SCALE << "\nedges";
  for (int e = 0; e < g.edgeNum(); ++e)
    if (search.matching(g.edgeFromId(e))) out << " " << e;
}
