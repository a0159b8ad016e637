// boost 1.91: edge_connectivity gives a wrong answer.
// It claims optimal with value 3, but the proved answer is optimal with value 2
// The manual excludes neither loops nor parallel edges.
// The task: the lightest cut of the whole graph, or between a source and a sink.
// The right answer is 2:
//   cut of 2 edges out of {1}:
//     edge 0 (1–0): 1
//     edge 1 (1–2): 1
//   none is better, by the dual solution {"root": 0, "outward": {"vertices": [], "sizes": [],
//     "edges": [], "amounts": []}}
// g++ -std=c++17 reproducer.cpp && ./a.out
#include <cmath>
#include <cstdio>
#include <iostream>
#include <sstream>
#include <tuple>
#include <vector>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/graph/edge_connectivity.hpp>

using namespace boost;
using Graph = adjacency_list<vecS, vecS, undirectedS, no_property, property<edge_weight_t, double>>;

void solve(int n, std::vector<std::tuple<int, int, double>> edges, std::ostream& out) {
  Graph g(n);
  for (auto [u, v, x] : edges) add_edge(u, v, x, g);
  std::vector<Graph::edge_descriptor> cut;
  auto value = edge_connectivity(g, std::back_inserter(cut));
  int inside = cut.empty() ? 0 : source(cut[0], g);
  for (auto edge : cut) remove_edge(edge, g);
  std::vector<int> part(n);
  connected_components(g, part.data());
  out << "value " << value << "\nvertices";
  for (int v = 0; v < n; ++v)
    if (part[v] == part[inside]) out << " " << v;
}

int main() {
  std::stringstream out;
  out.precision(17);
  solve(3, {{1, 0, 1}, {1, 2, 1}, {0, 2, 1}, {0, 2, 1}, {1, 1, 1}}, out);
  std::cout << out.str();
  long double value = NAN, divisor = 1;
  std::sscanf(out.str().c_str(), "value %Lf/%Lf", &value, &divisor);
  return value / divisor != 2.0L;
}
