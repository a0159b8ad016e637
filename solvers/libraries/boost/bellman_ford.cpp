#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/bellman_ford_shortest_paths.hpp>

using namespace boost;
using Graph = adjacency_list<vecS, vecS, KIND, no_property, property<edge_weight_t, Number>>;

void solve(int n, std::vector<std::tuple<int, int, Number>> edges, std::vector<int> sources,
           std::ostream& out) {
  Graph g(n);
  for (auto [u, v, x] : edges) add_edge(u, v, x, g);
  const Number far = std::numeric_limits<Number>::max();
  Number total = 0;
  std::stringstream rows;
  rows.precision(17);
  for (std::size_t source : sources) {
    std::vector<Number> distance(n, far);
    std::vector<std::size_t> parent(n, source);
    distance[source] = 0;
    auto maps = predecessor_map(parent.data()).distance_map(distance.data());
    // start the clock
    bool is_bounded = bellman_ford_shortest_paths(g, maps.root_vertex(source));
    // stop the clock
    if (!is_bounded) {
      out << "unbounded";
      return;
    }
    rows << "\ndistances";
    for (Number x : distance) x == far ? rows << " inf" : (total += x, rows << " " << x);
    rows << "\npredecessors";
    for (int v = 0; v < n; ++v)
      rows << " " << (parent[v] == v || distance[v] == far ? -1 : int(parent[v]));
  }
  out << "value " << total << rows.str();
}
