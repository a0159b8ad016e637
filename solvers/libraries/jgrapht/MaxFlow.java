import org.jgrapht.*;
import org.jgrapht.alg.flow.FUNCTION;
import org.jgrapht.graph.*;
import org.jgrapht.util.SupplierUtil;

class Adapter {
  static void solve(
      int n, double[][] edges, boolean directed, int source, int sink, java.io.PrintWriter out) {
    var vertexIds = SupplierUtil.createIntegerSupplier();
    var edgeIds = SupplierUtil.createIntegerSupplier();
    Graph<Integer, Integer> graph =
        directed
            ? new DirectedWeightedPseudograph<>(vertexIds, edgeIds)
            : new WeightedPseudograph<>(vertexIds, edgeIds);
    for (int v = 0; v < n; v++) graph.addVertex();
    for (double[] e : edges) graph.setEdgeWeight(graph.addEdge((int) e[0], (int) e[1]), e[2]);
    // start the clock
    var search = new FUNCTION<>(graph);
    var flow = search.getMaximumFlow(source, sink);
    // stop the clock
    out.print("value " + flow.getValue() + "\nflow");
    for (int e = 0; e < edges.length; e++) {
      boolean isForward = search.getFlowDirection(e).equals(graph.getEdgeTarget(e));
      out.print(" " + (isForward ? 1 : -1) * flow.getFlow(e));
    }
    out.print("\nvertices");
    for (int v : search.getSourcePartition()) out.print(" " + v);
  }
}
