#include <lemon/hartmann_orlin_mmc.h>
#include <lemon/howard_mmc.h>
#include <lemon/karp_mmc.h>
#include <lemon/list_graph.h>

void solve(int n, std::vector<std::tuple<int, int, Number>> arcs, std::ostream& out) {
  using Digraph = lemon::ListDigraph;
  Digraph graph;
  Digraph::ArcMap<Number> length(graph);
  for (int v = 0; v < n; ++v) graph.addNode();
  for (auto [u, v, x] : arcs) length[graph.addArc(graph.nodeFromId(u), graph.nodeFromId(v))] = x;
  // start the clock
  lemon::FUNCTION<Digraph, Digraph::ArcMap<Number>> search(graph, length);
  bool found = search.run();
  // stop the clock
  if (!found) {
    out << "infeasible";
    return;
  }
  out << "value " << search.cycleCost() << "/" << search.cycleSize() << "\narcs";
  for (int i = 0; i < search.cycle().length(); ++i) out << " " << graph.id(search.cycle().nth(i));
}
