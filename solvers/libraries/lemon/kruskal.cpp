#include <lemon/kruskal.h>
#include <lemon/smart_graph.h>

void solve(int n, std::vector<std::tuple<int, int, Number>> edges, std::ostream& out) {
  using Graph = lemon::SmartGraph;
  Graph g;
  Graph::EdgeMap<Number> weight(g);
  std::vector<Graph::Node> node(n);
  for (auto& v : node) v = g.addNode();
  for (auto [u, v, x] : edges) weight.set(g.addEdge(node[u], node[v]), x);
  std::vector<Graph::Edge> tree;
  // start the clock
  Number total = lemon::kruskal(g, weight, std::back_inserter(tree));
  // stop the clock
  out << "value " << total << "\nedges";
  for (auto edge : tree) out << " " << g.id(edge);
}
