// boost 1.91: prim_minimum_spanning_tree gives a wrong answer.
// The forest leaves the ends of edge 0 (0–1) apart
// The manual excludes parallel edges, but not loops.
// The task: the lightest edges that connect whatever the graph connects.
// The right answer is 1:
//   spanning forest of 1 edge:
//     edge 0 (0–1): 1
//   none is better, by the dual solution {"order": [0, 1], "gaps": [1]}
// g++ -std=c++17 reproducer.cpp && ./a.out
#include <cmath>
#include <cstdio>
#include <iostream>
#include <sstream>
#include <tuple>
#include <vector>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/prim_minimum_spanning_tree.hpp>

using namespace boost;
using Graph = adjacency_list<vecS, vecS, undirectedS, no_property, property<edge_weight_t, double>>;

void solve(int n, std::vector<std::tuple<int, int, double>> edges, std::ostream& out) {
  Graph g(n);
  for (auto [u, v, x] : edges) add_edge(u, v, x, g);
  std::vector<std::size_t> parent(n);
  prim_minimum_spanning_tree(g, parent.data());
  double total = 0;
  std::stringstream tree;
  for (int e = 0; e < int(edges.size()); ++e) {
    auto [u, v, x] = edges[e];
    if (u != v && (parent[u] == v || parent[v] == u)) total += x, tree << " " << e;
  }
  out << "value " << total << "\nedges" << tree.str();
}

int main() {
  std::stringstream out;
  out.precision(17);
  solve(2, {{0, 1, 1}, {1, 1, 0}}, out);
  std::cout << out.str();
  long double value = NAN, divisor = 1;
  std::sscanf(out.str().c_str(), "value %Lf/%Lf", &value, &divisor);
  return value / divisor != 1.0L;
}
