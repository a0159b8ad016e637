// lemon 1.3.1: Dijkstra (BinomialHeap) hangs.
// No answer within 0.5 s
// The manual asks for lengths from 0 up.
// The task: the distances from each source, or a negative circuit that one of them reaches.
// The right answer is 38:
//   from 0: {0: 0, 1: 2, 2: 1, 3: 1, 4: 2}
//   from 1: {0: 3, 1: 0, 2: 4, 3: 1, 4: 2}
//   from 2: {0: 3, 1: 1, 2: 0, 3: 1, 4: 2}
//   from 3: {0: 2, 1: 1, 2: 3, 3: 0, 4: 1}
//   from 4: {0: 1, 1: 3, 2: 2, 3: 2, 4: 0}
//   tree from 0: {2→1, 0→2, 0→3, 3→4}
//   tree from 1: {4→0, 0→2, 1→3, 3→4}
//   tree from 2: {4→0, 2→1, 2→3, 3→4}
// g++ -std=c++17 reproducer.cpp -llemon && ./a.out
#include <cmath>
#include <cstdio>
#include <iostream>
#include <sstream>
#include <tuple>
#include <vector>
#include <unistd.h>
#include <lemon/binomial_heap.h>
#include <lemon/dijkstra.h>
#include <lemon/smart_graph.h>

void solve(int n, std::vector<std::tuple<int, int, long long>> edges, bool directed,
           std::vector<int> sources, std::ostream& out) {
  using Graph = lemon::SmartDigraph;
  Graph g;
  Graph::ArcMap<long long> weight(g);
  std::vector<Graph::Node> node(n);
  for (auto& v : node) v = g.addNode();
  for (auto [u, v, x] : edges) {
    weight.set(g.addArc(node[u], node[v]), x);
    if (!directed) weight.set(g.addArc(node[v], node[u]), x);
  }
  using Dijkstra = lemon::Dijkstra<Graph, decltype(weight)>;
  long long total = 0;
  std::stringstream rows;
  rows.precision(17);
  for (int source : sources) {
    Dijkstra::SetStandardHeap<lemon::BinomialHeap<Dijkstra::Value, Graph::NodeMap<int>>>::Create search(g, weight);
    search.run(node[source]);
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
  alarm(2);
  std::stringstream out;
  out.precision(17);
  solve(5, {{1, 3, 1}, {0, 2, 1}, {4, 0, 1}, {3, 4, 1}, {1, 3, 1}, {2, 3, 1}, {0, 3, 1}, {3, 1, 1}, {2, 1, 1}}, true, {0, 1, 2, 3, 4}, out);
  std::cout << out.str();
}
