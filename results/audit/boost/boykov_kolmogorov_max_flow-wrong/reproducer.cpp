// boost 1.91: boykov_kolmogorov_max_flow gives a wrong answer.
// The cut has capacity 2, not the claimed 1
// The task: the greatest flow from a source to a sink within the capacities.
// The right answer is 1:
//   flow on 2 edges:
//     edge 0 (1–0): -1
//     edge 1 (0–2): -1
//   cut of 1 edge out of {0, 2}:
//     edge 0 (1–0): 1
//   none is better, by the dual solution {"vertices": [0, 2]}
// g++ -std=c++17 reproducer.cpp && ./a.out
#include <cmath>
#include <cstdio>
#include <iostream>
#include <sstream>
#include <tuple>
#include <vector>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boykov_kolmogorov_max_flow.hpp>

using namespace boost;
using Arc = adjacency_list_traits<vecS, vecS, directedS>::edge_descriptor;
using Graph = adjacency_list<
    vecS, vecS, directedS, no_property,
    property<edge_capacity_t, double,
             property<edge_weight_t, double,
                      property<edge_residual_capacity_t, double, property<edge_reverse_t, Arc>>>>>;

Arc add(Graph& g, int u, int v, double capacity, double cost) {
  Arc arc = add_edge(u, v, {capacity, cost}, g).first;
  Arc reverse = add_edge(v, u, {0, -cost}, g).first;
  put(edge_reverse, g, arc, reverse);
  put(edge_reverse, g, reverse, arc);
  return arc;
}

void solve(int n, std::vector<std::tuple<int, int, double>> edges, bool directed, int source,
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
  double value = boykov_kolmogorov_max_flow(g, capacity, room, reverse, colour.data(), index, source, sink);
  out << "value " << value << "\nflow";
  for (int e = 0; e < int(edges.size()); ++e)
    out << " " << (directed ? capacity[forth[e]] : room[back[e]]) - room[forth[e]];
  if (colour[source] != black_color) return;  // not every function marks a cut
  out << "\nvertices";
  for (int v = 0; v < n; ++v)
    if (colour[v] == black_color) out << " " << v;
}

int main() {
  std::stringstream out;
  out.precision(17);
  solve(3, {{1, 0, 1}, {0, 2, 2}}, false, 2, 1, out);
  std::cout << out.str();
  if (out.str() == "value 1\nflow -1 -1\nvertices 2") return 1;  // the wrong solution described above
  long double value = NAN, divisor = 1;
  std::sscanf(out.str().c_str(), "value %Lf/%Lf", &value, &divisor);
  return value / divisor != 1.0L;
}
