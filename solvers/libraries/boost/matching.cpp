#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/HEADER.hpp>

using namespace boost;
using Graph = adjacency_list<vecS, vecS, undirectedS, no_property, property<edge_weight_t, Number>>;

void solve(int n, std::vector<std::tuple<int, int, Number>> edges, std::ostream& out) {
  Graph g(n);
  for (auto [u, v, x] : edges) add_edge(u, v, x, g);
  std::vector<std::size_t> mate(n);
  // start the clock
  CALL;
  // stop the clock
  Number total = 0;
  std::stringstream chosen;
  for (int e = 0; e < int(edges.size()); ++e) {
    auto [u, v, x] = edges[e];
    if (mate[u] != v && mate[v] != u) continue;
    total += x, chosen << " " << e;
    if (mate[u] == v && mate[v] == u) mate[u] = mate[v] = Graph::null_vertex();  // one parallel only
  }
  out << "value " << total << "\nedges" << chosen.str();
}
