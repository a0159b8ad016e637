#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/HEADER.hpp>

using namespace boost;
using Graph = adjacency_list<vecS, vecS, KIND, no_property, property<edge_weight_t, Number>>;

void solve(int n, std::vector<std::tuple<int, int, Number>> edges, std::ostream& out) {
  Graph g(n);
  for (auto [u, v, x] : edges) add_edge(u, v, x, g);
  std::vector<std::vector<Number>> distances(n, std::vector<Number>(n));
  // start the clock
  bool is_bounded = FUNCTION(g, distances);
  // stop the clock
  if (!is_bounded) {
    out << "unbounded";
    return;
  }
  const Number far = std::numeric_limits<Number>::max();
  Number total = 0;
  for (auto& row : distances)
    for (Number x : row) total += x == far ? 0 : x;
  out << "value " << total;
  for (auto& row : distances) {
    out << "\ndistances";
    for (Number x : row) x == far ? out << " inf" : out << " " << x;
  }
}
