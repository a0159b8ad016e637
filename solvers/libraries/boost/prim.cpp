#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/prim_minimum_spanning_tree.hpp>

using namespace boost;
using Graph = adjacency_list<vecS, vecS, undirectedS, no_property, property<edge_weight_t, Number>>;

void solve(int n, std::vector<std::tuple<int, int, Number>> edges, std::ostream& out) {
  Graph g(n);
  for (auto [u, v, x] : edges) add_edge(u, v, x, g);
  std::vector<std::size_t> parent(n);
  // start the clock
  prim_minimum_spanning_tree(g, parent.data());
  // stop the clock
  Number total = 0;
  std::stringstream tree;
  for (int e = 0; e < int(edges.size()); ++e) {
    auto [u, v, x] = edges[e];
    if (u != v && (parent[u] == v || parent[v] == u)) total += x, tree << " " << e;
  }
  out << "value " << total << "\nedges" << tree.str();
}
