// Time one of LEMON's flow and cut algorithms.
//
// Input: "algorithm n m", then m lines "tail head capacity cost", then n supplies. For a maximum
// flow the source has supply 1 and the sink -1.
// Output: the CPU seconds of the algorithm alone, and the value.
#include <lemon/cost_scaling.h>
#include <lemon/nagamochi_ibaraki.h>
#include <lemon/network_simplex.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>

#include <cstdio>
#include <ctime>
#include <iostream>

using Digraph = lemon::SmartDigraph;
using Graph = lemon::SmartGraph;
using Number = long long;
enum Algorithm { PREFLOW, NAGAMOCHI_IBARAKI, NETWORK_SIMPLEX, COST_SCALING };

struct Network {
  Digraph digraph;
  Digraph::ArcMap<Number> capacity{digraph}, cost{digraph};
  Digraph::NodeMap<Number> supply{digraph};
  Digraph::Node source, sink;
  Graph graph;
  Graph::EdgeMap<Number> width{graph};
};

template <typename Method>
Number cheapest(Network& in) {
  Method method(in.digraph);
  method.upperMap(in.capacity).costMap(in.cost).supplyMap(in.supply).run();
  return method.totalCost();
}

Number run(int algorithm, Network& in) {
  if (algorithm == NETWORK_SIMPLEX) return cheapest<lemon::NetworkSimplex<Digraph, Number>>(in);
  if (algorithm == COST_SCALING) return cheapest<lemon::CostScaling<Digraph, Number>>(in);
  if (algorithm == PREFLOW) {
    lemon::Preflow<Digraph, Digraph::ArcMap<Number>> flow(in.digraph, in.capacity, in.source, in.sink);
    flow.run();
    return flow.flowValue();
  }
  lemon::NagamochiIbaraki<Graph, Graph::EdgeMap<Number>> cut(in.graph, in.width);
  cut.run();
  return cut.minCutValue();
}

int main() {
  std::ios::sync_with_stdio(false);
  int algorithm, n, m;
  std::cin >> algorithm >> n >> m;
  Network in;
  for (int v = 0; v < n; ++v) in.digraph.addNode(), in.graph.addNode();
  for (int u, v; m-- > 0 && std::cin >> u >> v;) {
    Digraph::Arc arc = in.digraph.addArc(Digraph::nodeFromId(u), Digraph::nodeFromId(v));
    std::cin >> in.capacity[arc] >> in.cost[arc];
    in.width[in.graph.addEdge(Graph::nodeFromId(u), Graph::nodeFromId(v))] = in.capacity[arc];
  }
  for (int v = 0; v < n; ++v) {
    Digraph::Node node = Digraph::nodeFromId(v);
    std::cin >> in.supply[node];
    if (in.supply[node]) (in.supply[node] > 0 ? in.source : in.sink) = node;
  }

  std::clock_t start = std::clock();
  Number value = run(algorithm, in);
  std::printf("%.6f %lld\n", double(std::clock() - start) / CLOCKS_PER_SEC, value);
}
