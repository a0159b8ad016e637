// lemon 1.3.1: HartmannOrlinMmc gives a wrong answer.
// It claims optimal with value 1, but the proved answer is optimal with value 2/3
// The manual allows any type of number, and has a tolerance for inexact ones.
// The task: the directed circuit whose length per arc is least.
// The right answer is 2/3:
//   circuit of 6 arcs:
//     arc 3 (0→4): 1
//     arc 5 (4→3): 1
//     arc 4 (3→1): 1
//     arc 2 (1→5): 1
//     arc 0 (5→2): -1
//     arc 6 (2→0): 1
//   none is better, by the dual solution {"potentials": [-8, -2, -10, -4, -6, 0], "denominator":
//     6}
// g++ -std=c++17 reproducer.cpp -llemon && ./a.out
#include <cmath>
#include <cstdio>
#include <iostream>
#include <sstream>
#include <tuple>
#include <vector>
#include <lemon/hartmann_orlin_mmc.h>
#include <lemon/howard_mmc.h>
#include <lemon/karp_mmc.h>
#include <lemon/smart_graph.h>

void solve(int n, std::vector<std::tuple<int, int, long long>> arcs, std::ostream& out) {
  using Graph = lemon::SmartDigraph;
  Graph g;
  Graph::ArcMap<long long> weight(g);
  std::vector<Graph::Node> node(n);
  for (auto& v : node) v = g.addNode();
  for (auto [u, v, x] : arcs) weight.set(g.addArc(node[u], node[v]), x);
  lemon::HartmannOrlinMmc<Graph, decltype(weight)> search(g, weight);
  bool found = search.run();
  if (!found) {
    out << "infeasible";
    return;
  }
  out << "value " << search.cycleCost() << "/" << search.cycleSize() << "\narcs";
  for (int i = 0; i < search.cycle().length(); ++i) out << " " << g.id(search.cycle().nth(i));
}

int main() {
  std::stringstream out;
  out.precision(17);
  solve(6, {{5, 2, -1}, {2, 2, 1}, {1, 5, 1}, {0, 4, 1}, {3, 1, 1}, {4, 3, 1}, {2, 0, 1}}, out);
  std::cout << out.str();
  long double value = NAN, divisor = 1;
  std::sscanf(out.str().c_str(), "value %Lf/%Lf", &value, &divisor);
  return !(std::abs(value / divisor - 2.0L / 3) < 1e-09);
}
