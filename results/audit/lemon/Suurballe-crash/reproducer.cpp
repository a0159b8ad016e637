// lemon 1.3.1: Suurballe (fullInit) crashes.
// The process died (signal 11, Segmentation fault)
// The manual asks for lengths from 0 up.
// The task: the cheapest flow that meets the supplies and demands.
// The right answer is infeasible:
//   {0} supplies a net 1, which its cut cannot carry
// g++ -std=c++17 reproducer.cpp -llemon && ./a.out
#include <cmath>
#include <cstdio>
#include <iostream>
#include <sstream>
#include <tuple>
#include <vector>
#include <unistd.h>
#include <lemon/smart_graph.h>
#include <lemon/suurballe.h>

void solve(int n, std::vector<std::tuple<int, int, int, long long>> arcs, std::vector<int> supplies,
           std::ostream& out) {
  using Graph = lemon::SmartDigraph;
  Graph g;
  Graph::ArcMap<long long> length(g);
  for (int v = 0; v < n; ++v) g.addNode();
  for (auto [u, v, one, x] : arcs) length.set(g.addArc(g.nodeFromId(u), g.nodeFromId(v)), x);
  int source = std::max_element(supplies.begin(), supplies.end()) - supplies.begin();
  int sink = std::min_element(supplies.begin(), supplies.end()) - supplies.begin();
  lemon::Suurballe<Graph, decltype(length)> search(g, length);
  search.fullInit(g.nodeFromId(source));
  int paths = search.start(g.nodeFromId(sink), supplies[source]);
  if (paths < supplies[source]) {
    out << "infeasible";
    return;
  }
  out << "value " << search.totalLength() << "\nflow";
  for (int a = 0; a < g.arcNum(); ++a) out << " " << search.flow(g.arcFromId(a));
}

int main() {
  alarm(2);
  std::stringstream out;
  out.precision(17);
  solve(2, {}, {1, -1}, out);
  std::cout << out.str();
}
