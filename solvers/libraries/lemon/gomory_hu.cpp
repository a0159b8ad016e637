#include <lemon/gomory_hu.h>
#include <lemon/smart_graph.h>

void solve(int n, std::vector<std::tuple<int, int, Number>> edges, std::ostream& out) {
  using Graph = lemon::SmartGraph;
  Graph g;
  Graph::EdgeMap<Number> weight(g);
  std::vector<Graph::Node> node(n);
  for (auto& v : node) v = g.addNode();
  for (auto [u, v, x] : edges) weight.set(g.addEdge(node[u], node[v]), x);
  // start the clock
  lemon::GomoryHu<Graph, decltype(weight)> tree(g, weight);
  tree.run();
  // stop the clock
  Number total = 0;
  for (auto v : node) total += tree.predNode(v) == lemon::INVALID ? 0 : tree.predValue(v);
  out << "value " << total;
  for (auto v : node)
    if (tree.predNode(v) != lemon::INVALID)
      out << "\ntree " << g.id(v) << " " << g.id(tree.predNode(v)) << " " << tree.predValue(v);
}
