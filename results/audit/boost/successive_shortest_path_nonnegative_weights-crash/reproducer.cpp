// boost 1.91: successive_shortest_path_nonnegative_weights (double) crashes.
// Boost::wrapexcept<boost::negative_edge>: The graph may not contain an edge with negative weight.
// The manual asks for positive capacities and costs from 0 up, of any type.
// The task: the cheapest flow that meets the supplies and demands.
// The right answer is infeasible:
//   {0, 1, 3} supplies a net 2, which its cut cannot carry
// g++ -std=c++17 reproducer.cpp && ./a.out
#include <cmath>
#include <cstdio>
#include <iostream>
#include <sstream>
#include <tuple>
#include <vector>
#include <unistd.h>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/successive_shortest_path_nonnegative_weights.hpp>
#include <boost/graph/edmonds_karp_max_flow.hpp>
#include <boost/graph/find_flow_cost.hpp>

using namespace boost;
using Arc = adjacency_list_traits<vecS, vecS, directedS>::edge_descriptor;
using Graph = adjacency_list<
    vecS, vecS, directedS, no_property,
    property<edge_capacity_t, double,
             property<edge_weight_t, double,
                      property<edge_residual_capacity_t, double, property<edge_reverse_t, Arc>>>>>;

Arc add(Graph& g, int u, int v, double capacity, double cost) {
  Arc arc = add_edge(u, v, {capacity, cost}, g).first;
  Arc reverse = add_edge(v, u, {0, -cost}, g).first;
  put(edge_reverse, g, arc, reverse);
  put(edge_reverse, g, reverse, arc);
  return arc;
}

void solve(int n, std::vector<std::tuple<int, int, double, double>> arcs,
           std::vector<double> supplies, std::ostream& out) {
  int source = n, sink = n + 1;
  Graph g(n + 2);
  std::vector<Arc> given, terminal;
  for (auto [u, v, capacity, cost] : arcs) given.push_back(add(g, u, v, capacity, cost));
  for (int v = 0; v < n; ++v) {
    if (supplies[v] > 0) terminal.push_back(add(g, source, v, supplies[v], 0));
    if (supplies[v] < 0) terminal.push_back(add(g, v, sink, -supplies[v], 0));
  }
  successive_shortest_path_nonnegative_weights(g, source, sink);
  auto room = get(edge_residual_capacity, g);
  if (std::any_of(terminal.begin(), terminal.end(), [&](Arc arc) { return room[arc] > 0; })) {
    out << "infeasible";
    return;
  }
  out << "value " << find_flow_cost(g) << "\nflow";
  for (Arc arc : given) out << " " << get(edge_capacity, g, arc) - room[arc];
}

int main() {
  alarm(2);
  std::stringstream out;
  out.precision(17);
  solve(4, {{3, 2, 1, 1}, {0, 3, 2, 0.1}, {1, 0, 2, 1}}, {0, 2, -2, 0}, out);
  std::cout << out.str();
}
