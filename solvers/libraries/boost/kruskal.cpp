#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/kruskal_min_spanning_tree.hpp>

using namespace boost;
using Graph = adjacency_list<vecS, vecS, undirectedS, no_property,
                             property<edge_weight_t, Number, property<edge_index_t, int>>>;

void solve(int n, std::vector<std::tuple<int, int, Number>> edges, std::ostream& out) {
  Graph g(n);
  int count = 0;
  for (auto [u, v, x] : edges) add_edge(u, v, {x, count++}, g);
  std::vector<Graph::edge_descriptor> tree;
  // start the clock
  kruskal_minimum_spanning_tree(g, std::back_inserter(tree));
  // stop the clock
  Number total = 0;
  for (auto edge : tree) total += get(edge_weight, g, edge);
  out << "value " << total << "\nedges";
  for (auto edge : tree) out << " " << get(edge_index, g, edge);
}
