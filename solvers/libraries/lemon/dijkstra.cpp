#include <lemon/HEADER.h>
#include <lemon/dijkstra.h>
#include <lemon/smart_graph.h>

void solve(int n, std::vector<std::tuple<int, int, Number>> edges, bool directed,
           std::vector<int> sources, std::ostream& out) {
  using Graph = lemon::SmartDigraph;
  Graph g;
  Graph::ArcMap<Number> weight(g);
  std::vector<Graph::Node> node(n);
  for (auto& v : node) v = g.addNode();
  for (auto [u, v, x] : edges) {
    weight.set(g.addArc(node[u], node[v]), x);
    if (!directed) weight.set(g.addArc(node[v], node[u]), x);
  }
  using Dijkstra = lemon::Dijkstra<Graph, decltype(weight)>;
  Number total = 0;
  std::stringstream rows;
  rows.precision(17);
  for (int source : sources) {
    // start the clock
    Dijkstra::SetStandardHeap<lemon::HEAP>::Create search(g, weight);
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
