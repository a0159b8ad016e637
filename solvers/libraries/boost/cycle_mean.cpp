#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/howard_cycle_ratio.hpp>

using namespace boost;
using Graph = adjacency_list<vecS, vecS, directedS, no_property,
                             property<edge_weight_t, double, property<edge_index_t, int>>>;

void solve(int n, std::vector<std::tuple<int, int, double>> arcs, std::ostream& out) {
  Graph g(n);
  int count = 0;
  for (auto [u, v, x] : arcs) add_edge(u, v, {SIGN * x, count++}, g);
  std::vector<Graph::edge_descriptor> cycle;
  // start the clock
  double mean = SIGN * FUNCTION(g, get(vertex_index, g), get(edge_weight, g), SECOND, &cycle);
  // stop the clock
  if (mean >= std::numeric_limits<double>::max()) {
    out << "infeasible";
    return;
  }
  out << "value " << mean << "\narcs";
  for (auto arc : cycle) out << " " << get(edge_index, g, arc);
}
