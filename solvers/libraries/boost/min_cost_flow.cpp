#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/FUNCTION.hpp>
#include <boost/graph/edmonds_karp_max_flow.hpp>
#include <boost/graph/find_flow_cost.hpp>

using namespace boost;
using Arc = adjacency_list_traits<vecS, vecS, directedS>::edge_descriptor;
using Graph = adjacency_list<
    vecS, vecS, directedS, no_property,
    property<edge_capacity_t, Number,
             property<edge_weight_t, Number,
                      property<edge_residual_capacity_t, Number, property<edge_reverse_t, Arc>>>>>;

Arc add(Graph& g, int u, int v, Number capacity, Number cost) {
  Arc arc = add_edge(u, v, {capacity, cost}, g).first;
  Arc reverse = add_edge(v, u, {0, -cost}, g).first;
  put(edge_reverse, g, arc, reverse);
  put(edge_reverse, g, reverse, arc);
  return arc;
}

void solve(int n, std::vector<std::tuple<int, int, Number, Number>> arcs,
           std::vector<Number> supplies, std::ostream& out) {
  int source = n, sink = n + 1;
  Graph g(n + 2);
  std::vector<Arc> given, terminal;
  for (auto [u, v, capacity, cost] : arcs) given.push_back(add(g, u, v, capacity, cost));
  for (int v = 0; v < n; ++v) {
    if (supplies[v] > 0) terminal.push_back(add(g, source, v, supplies[v], 0));
    if (supplies[v] < 0) terminal.push_back(add(g, v, sink, -supplies[v], 0));
  }
  // start the clock
  CALL;
  // stop the clock
  auto room = get(edge_residual_capacity, g);
  if (std::any_of(terminal.begin(), terminal.end(), [&](Arc arc) { return room[arc] > 0; })) {
    out << "infeasible";
    return;
  }
  out << "value " << find_flow_cost(g) << "\nflow";
  for (Arc arc : given) out << " " << get(edge_capacity, g, arc) - room[arc];
}
