import org.jgrapht.alg.spanning.FUNCTION;
import org.jgrapht.graph.*;
import org.jgrapht.util.SupplierUtil;

class Adapter {
  static void solve(int n, double[][] edges, java.io.PrintWriter out) {
    var vertexIds = SupplierUtil.createIntegerSupplier();
    var edgeIds = SupplierUtil.createIntegerSupplier();
    var graph = new WeightedPseudograph<>(vertexIds, edgeIds);
    for (int v = 0; v < n; v++) graph.addVertex();
    for (double[] e : edges) graph.setEdgeWeight(graph.addEdge((int) e[0], (int) e[1]), e[2]);
    // start the clock
    var tree = new FUNCTION<>(graph).getSpanningTree();
    // stop the clock
    out.print("value " + tree.getWeight() + "\nedges");
    for (int e : tree.getEdges()) out.print(" " + e);
  }
}
