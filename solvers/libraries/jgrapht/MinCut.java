import org.jgrapht.alg.*;
import org.jgrapht.alg.flow.*;
import org.jgrapht.graph.*;
import org.jgrapht.util.SupplierUtil;

class Adapter {
  static void solve(int n, double[][] edges, int source, int sink, java.io.PrintWriter out) {
    var vertexIds = SupplierUtil.createIntegerSupplier();
    var edgeIds = SupplierUtil.createIntegerSupplier();
    var graph = new WeightedPseudograph<>(vertexIds, edgeIds);
    for (int v = 0; v < n; v++) graph.addVertex();
    for (double[] e : edges) graph.setEdgeWeight(graph.addEdge((int) e[0], (int) e[1]), e[2]);
    // start the clock
    var search = new FUNCTION<>(graph);
    double value = search.VALUE;
    // stop the clock
    out.print("value " + value + "\nvertices");
    for (int v : search.SIDE) out.print(" " + v);
  }
}
