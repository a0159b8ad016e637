#include <lemon/matching.h>
#include <lemon/smart_graph.h>

void solve(int n, std::vector<std::tuple<int, int, Number>> edges, std::ostream& out) {
  using Graph = lemon::SmartGraph;
  Graph g;
  Graph::EdgeMap<Number> weight(g);
  std::vector<Graph::Node> node(n);
  for (auto& v : node) v = g.addNode();
  for (auto [u, v, x] : edges) weight.set(g.addEdge(node[u], node[v]), x);
  // start the clock
  lemon::FUNCTION<Graph, decltype(weight)> search(g, weight);
  START;
  // stop the clock
  out << "value " << search.matchingWeight() / SCALE << "\nedges";
  for (int e = 0; e < g.edgeNum(); ++e)
    if (search.matching(g.edgeFromId(e))) out << " " << e;
}
