// lemon 1.3.1: BellmanFord (double) is misled by rounding.
// The circuit has length 0, which is not negative
// The task: the distances from each source, or a negative circuit that one of them reaches.
// The right answer is 0:
//   from 0: {0: 0, 1: -0.7, 2: -0.4, 3: -0.3}
//   from 1: {0: 0.7, 1: 0, 2: 0.3, 3: 0.4}
//   from 2: {0: 0.4, 1: -0.3, 2: 0, 3: 0.1}
//   from 3: {0: 0.3, 1: -0.4, 2: -0.1, 3: 0}
//   tree from 0: {2→1, 0→2, 1→3}
//   tree from 1: {3→0, 0→2, 1→3}
//   tree from 2: {3→0, 2→1, 1→3}
//   tree from 3: {3→0, 2→1, 0→2}
// g++ -std=c++17 reproducer.cpp -llemon && ./a.out
#include <cmath>
#include <cstdio>
#include <iostream>
#include <sstream>
#include <tuple>
#include <vector>
#include <lemon/bellman_ford.h>
#include <lemon/smart_graph.h>

void solve(int n, std::vector<std::tuple<int, int, double>> edges, bool directed,
           std::vector<int> sources, std::ostream& out) {
  using Graph = lemon::SmartDigraph;
  Graph g;
  Graph::ArcMap<double> weight(g);
  std::vector<Graph::Node> node(n);
  for (auto& v : node) v = g.addNode();
  for (auto [u, v, x] : edges) {
    weight.set(g.addArc(node[u], node[v]), x);
    if (!directed) weight.set(g.addArc(node[v], node[u]), x);
  }
  double total = 0;
  std::stringstream rows;
  rows.precision(17);
  for (int source : sources) {
    lemon::BellmanFord<Graph, decltype(weight)> search(g, weight);
    search.init();
    search.addSource(node[source]);
    bool is_bounded = search.checkedStart();
    if (!is_bounded) {
      out << "unbounded\narcs";
      auto cycle = search.negativeCycle();
      for (int i = 0; i < cycle.length(); ++i) out << " " << g.id(cycle.nth(i));
      return;
    }
    rows << "\ndistances";
    for (auto v : node) {
      if (search.reached(v)) total += search.dist(v), rows << " " << search.dist(v);
      else rows << " inf";
    }
    rows << "\npredecessors";
    for (auto v : node) rows << " " << (search.reached(v) ? g.id(search.predNode(v)) : -1);
  }
  out << "value " << total << rows.str();
}

int main() {
  std::stringstream out;
  out.precision(17);
  solve(4, {{0, 2, -0.4}, {1, 3, 0.4}, {2, 1, -0.3}, {3, 0, 0.3}}, true, {0, 1, 2, 3}, out);
  std::cout << out.str();
  long double value = NAN, divisor = 1;
  std::sscanf(out.str().c_str(), "value %Lf/%Lf", &value, &divisor);
  return !(std::abs(value / divisor - 0.0L) < 1e-09);
}
