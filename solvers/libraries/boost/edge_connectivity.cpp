#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/graph/edge_connectivity.hpp>

using namespace boost;
using Graph = adjacency_list<vecS, vecS, undirectedS, no_property, property<edge_weight_t, Number>>;

void solve(int n, std::vector<std::tuple<int, int, Number>> edges, std::ostream& out) {
  Graph g(n);
  for (auto [u, v, x] : edges) add_edge(u, v, x, g);
  std::vector<Graph::edge_descriptor> cut;
  // start the clock
  auto value = edge_connectivity(g, std::back_inserter(cut));
  // stop the clock
  int inside = cut.empty() ? 0 : source(cut[0], g);
  for (auto edge : cut) remove_edge(edge, g);
  std::vector<int> part(n);
  connected_components(g, part.data());
  out << "value " << value << "\nvertices";
  for (int v = 0; v < n; ++v)
    if (part[v] == part[inside]) out << " " << v;
}
