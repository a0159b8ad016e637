// lemon 1.3.1: CostScaling gives a wrong answer.
// It claims infeasible, but the proved answer is optimal with value 2
// The manual asks for integers.
// The task: the cheapest flow that meets the supplies and demands.
// The right answer is 2:
//   flow on 2 arcs:
//     arc 0 (0→1): 1
//     arc 1 (1→0): 1
//   none is better, by the dual solution {"potentials": [0, 0]}
// g++ -std=c++17 reproducer.cpp -llemon && ./a.out
#include <cmath>
#include <cstdio>
#include <iostream>
#include <sstream>
#include <tuple>
#include <vector>
#include <climits>
#include <lemon/capacity_scaling.h>
#include <lemon/cost_scaling.h>
#include <lemon/cycle_canceling.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

void solve(int n, std::vector<std::tuple<int, int, long long, long long, long long>> arcs,
           std::vector<long long> supplies, std::ostream& out) {
  using Graph = lemon::SmartDigraph;
  Graph g;
  Graph::NodeMap<long long> supply(g);
  Graph::ArcMap<long long> lower(g), upper(g);
  Graph::ArcMap<long long> cost(g);
  for (int v = 0; v < n; ++v) supply.set(g.addNode(), supplies[v]);
  for (auto [u, v, most, price, least] : arcs) {
    auto arc = g.addArc(g.nodeFromId(u), g.nodeFromId(v));
    lower[arc] = least, upper[arc] = most, cost[arc] = price;
  }
  lemon::CostScaling<Graph, long long, long long> search(g);
  auto result = search.lowerMap(lower).upperMap(upper).costMap(cost).supplyMap(supply).run();
  if (result == search.OPTIMAL) {
    out << "value " << search.totalCost() << "\nflow";
    for (int a = 0; a < g.arcNum(); ++a) out << " " << search.flow(g.arcFromId(a));
  } else if (result == search.UNBOUNDED) {  // which leaves open whether there is any flow
    Graph::ArcMap<long long> zero(g, 0);
    search.supplyMap(supply);  // NetworkSimplex leaves them shifted by the lower bounds
    out << (search.costMap(zero).run() == search.OPTIMAL ? "unbounded" : "infeasible");
  } else {
    out << "infeasible";
  }
}

int main() {
  std::stringstream out;
  out.precision(17);
  solve(2, {{0, 1, LLONG_MAX, 1, 1}, {1, 0, 1, 1, 1}}, {0, 0}, out);
  std::cout << out.str();
  long double value = NAN, divisor = 1;
  std::sscanf(out.str().c_str(), "value %Lf/%Lf", &value, &divisor);
  return value / divisor != 2.0L;
}
