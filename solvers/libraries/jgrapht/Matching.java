import org.jgrapht.alg.matching.*;
import org.jgrapht.alg.matching.blossom.v5.*;
import org.jgrapht.graph.*;
import org.jgrapht.util.SupplierUtil;

class Adapter {
  static void solve(int n, double[][] edges, java.io.PrintWriter out) {
    var vertexIds = SupplierUtil.createIntegerSupplier();
    var edgeIds = SupplierUtil.createIntegerSupplier();
    var graph = new WeightedPseudograph<>(vertexIds, edgeIds);
    for (int v = 0; v < n; v++) graph.addVertex();
    for (double[] e : edges) graph.setEdgeWeight(graph.addEdge((int) e[0], (int) e[1]), e[2]);
    try {
      // start the clock
      var matching = new FUNCTION<>(ARGUMENTS).getMatching();
      // stop the clock
      out.print("value " + matching.getWeight() + "\nedges");
      for (int e : matching.getEdges()) out.print(" " + e);
    } catch (IllegalArgumentException error) {
      if (!String.valueOf(error.getMessage()).contains("no perfect matching")) throw error;
      out.print("infeasible");
    }
  }
}
