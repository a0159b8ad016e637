// boost 1.91: johnson_all_pairs_shortest_paths crashes.
// Boost::wrapexcept<boost::negative_edge>: The graph may not contain an edge with negative weight.
// The manual allows negative lengths, of any type.
// The task: the distances from each source, or a negative circuit that one of them reaches.
// The right answer is -1.3:
//   from 0: {0: 0, 2: -0.1}
//   from 1: {0: -0.3, 1: 0, 2: -0.4, 3: -0.2}
//   from 2: {2: 0}
//   from 3: {0: -0.1, 2: -0.2, 3: 0}
//   tree from 0: {0→2}
//   tree from 1: {3→0, 0→2, 1→3}
//   tree from 2: {}
//   tree from 3: {3→0, 0→2}
// g++ -std=c++17 reproducer.cpp && ./a.out
#include <cmath>
#include <cstdio>
#include <iostream>
#include <sstream>
#include <tuple>
#include <vector>
#include <unistd.h>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/johnson_all_pairs_shortest.hpp>

using namespace boost;
using Graph = adjacency_list<vecS, vecS, directedS, no_property, property<edge_weight_t, double>>;

void solve(int n, std::vector<std::tuple<int, int, double>> edges, std::ostream& out) {
  Graph g(n);
  for (auto [u, v, x] : edges) add_edge(u, v, x, g);
  std::vector<std::vector<double>> distances(n, std::vector<double>(n));
  bool is_bounded = johnson_all_pairs_shortest_paths(g, distances);
  if (!is_bounded) {
    out << "unbounded";
    return;
  }
  const double far = std::numeric_limits<double>::max();
  double total = 0;
  for (auto& row : distances)
    for (double x : row) total += x == far ? 0 : x;
  out << "value " << total;
  for (auto& row : distances) {
    out << "\ndistances";
    for (double x : row) x == far ? out << " inf" : out << " " << x;
  }
}

int main() {
  alarm(2);
  std::stringstream out;
  out.precision(17);
  solve(4, {{1, 3, -0.2}, {0, 2, -0.1}, {3, 0, -0.1}}, out);
  std::cout << out.str();
}
