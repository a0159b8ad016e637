import org.jgrapht.alg.cycle.HowardMinimumMeanCycle;
import org.jgrapht.graph.*;
import org.jgrapht.util.SupplierUtil;

class Adapter {
  static void solve(int n, double[][] arcs, java.io.PrintWriter out) {
    var vertexIds = SupplierUtil.createIntegerSupplier();
    var edgeIds = SupplierUtil.createIntegerSupplier();
    var graph = new DirectedWeightedPseudograph<>(vertexIds, edgeIds);
    for (int v = 0; v < n; v++) graph.addVertex();
    for (double[] e : arcs) graph.setEdgeWeight(graph.addEdge((int) e[0], (int) e[1]), e[2]);
    // start the clock
    var cycle = new HowardMinimumMeanCycle<>(graph).getCycle();
    // stop the clock
    if (cycle == null) {
      out.print("infeasible");
      return;
    }
    out.print("value " + cycle.getWeight() / cycle.getLength() + "\narcs");
    for (int a : cycle.getEdgeList()) out.print(" " + a);
  }
}
