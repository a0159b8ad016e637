#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/stoer_wagner_min_cut.hpp>

using namespace boost;
using Graph = adjacency_list<vecS, vecS, undirectedS, no_property, property<edge_weight_t, Number>>;

void solve(int n, std::vector<std::tuple<int, int, Number>> edges, std::ostream& out) {
  Graph g(n);
  for (auto [u, v, x] : edges) add_edge(u, v, x, g);
  std::vector<char> side(n);
  // start the clock
  Number value = stoer_wagner_min_cut(g, get(edge_weight, g), parity_map(side.data()));
  // stop the clock
  out << "value " << value << "\nvertices";
  for (int v = 0; v < n; ++v)
    if (side[v]) out << " " << v;
}
