// Time LEMON on shortest paths, least means, arborescences and spanning trees.
//
// Input: "task n m", then m lines "u v length". Vertex 0 is the source or the root.
// Output: the CPU seconds of the algorithm alone, and the value, which for a mean is "p/q".
#include <lemon/bellman_ford.h>
#include <lemon/howard_mmc.h>
#include <lemon/kruskal.h>
#include <lemon/min_cost_arborescence.h>
#include <lemon/smart_graph.h>

#include <cstdio>
#include <ctime>
#include <iostream>

using Digraph = lemon::SmartDigraph;
using Lengths = Digraph::ArcMap<long long>;

enum Task { SHORTEST_PATHS, MIN_MEAN_CYCLE, ARBORESCENCE, SPANNING_TREE };

template <class Work>
void print_seconds(Work work) {
  std::clock_t start = std::clock();
  work();
  std::printf("%.6f ", double(std::clock() - start) / CLOCKS_PER_SEC);
}

int main() {
  std::ios::sync_with_stdio(false);
  int task, n, m;
  std::cin >> task >> n >> m;
  Digraph graph;
  Lengths length(graph);
  while (n-- > 0) graph.addNode();
  for (int u, v; m-- > 0 && std::cin >> u >> v;) {
    Digraph::Arc arc = graph.addArc(graph.nodeFromId(u), graph.nodeFromId(v));
    std::cin >> length[arc];
  }

  long long total = 0, arcs = 1;
  if (task == SHORTEST_PATHS) {
    lemon::BellmanFord<Digraph, Lengths> paths(graph, length);
    print_seconds([&] { paths.run(graph.nodeFromId(0)); });
    for (Digraph::NodeIt node(graph); node != lemon::INVALID; ++node) {
      if (paths.reached(node)) total += paths.dist(node);
    }
  } else if (task == MIN_MEAN_CYCLE) {
    lemon::HowardMmc<Digraph, Lengths> howard(graph, length);
    print_seconds([&] { howard.run(); });
    total = howard.cycleCost();
    arcs = howard.cycleSize();
  } else if (task == ARBORESCENCE) {
    lemon::MinCostArborescence<Digraph, Lengths> tree(graph, length);
    print_seconds([&] { tree.run(graph.nodeFromId(0)); });
    total = tree.arborescenceCost();
  } else {
    Digraph::ArcMap<bool> is_chosen(graph);
    print_seconds([&] { total = lemon::kruskal(graph, length, is_chosen); });
  }
  std::printf("%lld/%lld\n", total, arcs);
}
