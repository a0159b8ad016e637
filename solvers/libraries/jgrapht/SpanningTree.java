import org.jgrapht.alg.spanning.FUNCTION;
import org.jgrapht.graph.WeightedPseudograph;

class Adapter {
  static void solve(int n, double[][] edges, java.io.PrintWriter out) {
    var graph = new WeightedPseudograph<Integer, Integer>(Integer.class);
    for (int v = 0; v < n; v++) graph.addVertex(v);
    for (int e = 0; e < edges.length; e++) {
      graph.addEdge((int) edges[e][0], (int) edges[e][1], e);
      graph.setEdgeWeight(e, edges[e][2]);
    }
    // start the clock
    var tree = new FUNCTION<>(graph).getSpanningTree();
    // stop the clock
    out.print("value " + tree.getWeight() + "\nedges");
    for (int e : tree.getEdges()) out.print(" " + e);
  }
}
