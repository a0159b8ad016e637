// Time LEMON's heaviest matching.
//
// Input: "n m", then m lines "u v weight".
// Output: the CPU seconds of the algorithm alone, and the weight.
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <cstdio>
#include <ctime>
#include <iostream>

using Graph = lemon::SmartGraph;
using Weights = Graph::EdgeMap<long long>;

int main() {
  std::ios::sync_with_stdio(false);
  int n, m;
  std::cin >> n >> m;
  Graph graph;
  Weights weight(graph);
  while (n-- > 0) graph.addNode();
  for (int u, v; m-- > 0 && std::cin >> u >> v;) {
    Graph::Edge edge = graph.addEdge(graph.nodeFromId(u), graph.nodeFromId(v));
    std::cin >> weight[edge];
  }

  lemon::MaxWeightedMatching<Graph, Weights> matching(graph, weight);
  std::clock_t start = std::clock();
  matching.run();
  double seconds = double(std::clock() - start) / CLOCKS_PER_SEC;
  std::printf("%.6f %lld\n", seconds, matching.matchingWeight());
}
