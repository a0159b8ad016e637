// boost 1.91: minimum_cycle_mean gives a wrong answer.
// It claims infeasible, but the proved answer is optimal with value 1
// The manual warns that a gain below 0.005 may be missed, so the lengths are whole.
// The task: the directed circuit whose length per arc is least.
// The right answer is 1:
//   circuit of 1 arc:
//     arc 0 (0→0): 1
//   none is better, by the dual solution {"potentials": [0], "denominator": 1}
// g++ -std=c++17 reproducer.cpp && ./a.out
#include <cmath>
#include <cstdio>
#include <iostream>
#include <sstream>
#include <tuple>
#include <vector>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/howard_cycle_ratio.hpp>

using namespace boost;
using Graph = adjacency_list<vecS, vecS, directedS, no_property,
                             property<edge_weight_t, double, property<edge_index_t, int>>>;

void solve(int n, std::vector<std::tuple<int, int, double>> arcs, std::ostream& out) {
  Graph g(n);
  int count = 0;
  for (auto [u, v, x] : arcs) add_edge(u, v, {1 * x, count++}, g);
  std::vector<Graph::edge_descriptor> cycle;
  double mean = 1 * minimum_cycle_mean(g, get(vertex_index, g), get(edge_weight, g), get(edge_index, g), &cycle);
  if (mean >= std::numeric_limits<double>::max()) {
    out << "infeasible";
    return;
  }
  out << "value " << mean << "\narcs";
  for (auto arc : cycle) out << " " << get(edge_index, g, arc);
}

int main() {
  std::stringstream out;
  out.precision(17);
  solve(1, {{0, 0, 1}}, out);
  std::cout << out.str();
  long double value = NAN, divisor = 1;
  std::sscanf(out.str().c_str(), "value %Lf/%Lf", &value, &divisor);
  return value / divisor != 1.0L;
}
