#include <lemon/capacity_scaling.h>
#include <lemon/cost_scaling.h>
#include <lemon/cycle_canceling.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

void solve(int n, std::vector<std::tuple<int, int, long long, Number, long long>> arcs,
           std::vector<long long> supplies, std::ostream& out) {
  using Graph = lemon::SmartDigraph;
  Graph g;
  Graph::NodeMap<long long> supply(g);
  Graph::ArcMap<long long> lower(g), upper(g);
  Graph::ArcMap<Number> cost(g);
  for (int v = 0; v < n; ++v) supply.set(g.addNode(), supplies[v]);
  for (auto [u, v, most, price, least] : arcs) {
    auto arc = g.addArc(g.nodeFromId(u), g.nodeFromId(v));
    lower[arc] = least, upper[arc] = most, cost[arc] = price;
  }
  // start the clock
  lemon::FUNCTION<Graph, long long, Number> search(g);
  auto result = search.lowerMap(lower).upperMap(upper).costMap(cost).supplyMap(supply).run(METHOD);
  // stop the clock
  if (result == search.OPTIMAL) {
    out << "value " << search.totalCost() << "\nflow";
    for (int a = 0; a < g.arcNum(); ++a) out << " " << search.flow(g.arcFromId(a));
  } else if (result == search.UNBOUNDED) {  // which leaves open whether there is any flow
    Graph::ArcMap<Number> zero(g, 0);
    search.supplyMap(supply);  // NetworkSimplex leaves them shifted by the lower bounds
    out << (search.costMap(zero).run() == search.OPTIMAL ? "unbounded" : "infeasible");
  } else {
    out << "infeasible";
  }
}
