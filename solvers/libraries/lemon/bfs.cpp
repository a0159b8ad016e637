#include <lemon/bfs.h>
#include <lemon/smart_graph.h>

void solve(int n, std::vector<std::tuple<int, int>> edges, bool directed, std::vector<int> sources,
           std::ostream& out) {
  using Graph = lemon::SmartDigraph;
  Graph g;
  std::vector<Graph::Node> node(n);
  for (auto& v : node) v = g.addNode();
  for (auto [u, v] : edges) {
    g.addArc(node[u], node[v]);
    if (!directed) g.addArc(node[v], node[u]);
  }
  long long total = 0;
  std::stringstream rows;
  for (int source : sources) {
    // start the clock
    lemon::Bfs<Graph> search(g);
    search.run(node[source]);
    // stop the clock
    rows << "\ndistances";
    for (auto v : node) {
      if (search.reached(v)) total += search.dist(v), rows << " " << search.dist(v);
      else rows << " inf";
    }
    rows << "\npredecessors";
    for (auto v : node) rows << " " << (search.reached(v) ? g.id(search.predNode(v)) : -1);
  }
  out << "value " << total << rows.str();
}
