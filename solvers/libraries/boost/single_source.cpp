#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/FUNCTION.hpp>

using namespace boost;
using Graph = adjacency_list<vecS, vecS, directedS, no_property, property<edge_weight_t, Number>>;

void solve(int n, std::vector<std::tuple<int, int, Number>> edges, bool directed,
           std::vector<int> sources, std::ostream& out) {
  Graph g(n);
  for (auto [u, v, x] : edges) {
    add_edge(u, v, x, g);
    if (!directed) add_edge(v, u, x, g);
  }
  const Number far = std::numeric_limits<Number>::max();
  Number total = 0;
  std::stringstream rows;
  rows.precision(17);
  for (std::size_t source : sources) {
    std::vector<Number> distance(n, far);
    std::vector<std::size_t> parent(n, source);
    distance[source] = 0;
    auto index = get(vertex_index, g);
    auto maps = predecessor_map(make_iterator_property_map(parent.begin(), index))
                    .distance_map(make_iterator_property_map(distance.begin(), index));
    // start the clock
    CALL;
    // stop the clock
    rows << "\ndistances";
    for (Number x : distance) x == far ? rows << " inf" : (total += x, rows << " " << x);
    rows << "\npredecessors";
    for (int v = 0; v < n; ++v)
      rows << " " << (parent[v] == v || distance[v] == far ? -1 : int(parent[v]));
  }
  out << "value " << total << rows.str();
}
