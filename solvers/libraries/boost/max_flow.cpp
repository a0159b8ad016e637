#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/FUNCTION.hpp>

using namespace boost;
using Arc = adjacency_list_traits<vecS, vecS, directedS>::edge_descriptor;
using Graph = adjacency_list<
    vecS, vecS, directedS, no_property,
    property<edge_capacity_t, Number,
             property<edge_weight_t, Number,
                      property<edge_residual_capacity_t, Number, property<edge_reverse_t, Arc>>>>>;

Arc add(Graph& g, int u, int v, Number capacity, Number cost) {
  Arc arc = add_edge(u, v, {capacity, cost}, g).first;
  Arc reverse = add_edge(v, u, {0, -cost}, g).first;
  put(edge_reverse, g, arc, reverse);
  put(edge_reverse, g, reverse, arc);
  return arc;
}

void solve(int n, std::vector<std::tuple<int, int, Number>> edges, bool directed, int source,
           int sink, std::ostream& out) {
  Graph g(n);
  std::vector<Arc> forth, back;
  for (auto [u, v, x] : edges) {
    forth.push_back(add(g, u, v, x, 0));
    if (!directed) back.push_back(add(g, v, u, x, 0));
  }
  auto capacity = get(edge_capacity, g);
  auto reverse = get(edge_reverse, g);
  auto room = get(edge_residual_capacity, g);
  auto index = get(vertex_index, g);
  std::vector<default_color_type> colour(n);
  std::vector<Arc> last(n);
  // start the clock
  Number value = FUNCTION(g, ARGUMENTS);
  // stop the clock
  out << "value " << value << "\nflow";
  for (int e = 0; e < int(edges.size()); ++e)
    out << " " << (directed ? capacity[forth[e]] : room[back[e]]) - room[forth[e]];
  if (colour[source] != black_color) return;  // not every function marks a cut
  out << "\nvertices";
  for (int v = 0; v < n; ++v)
    if (colour[v] == black_color) out << " " << v;
}
