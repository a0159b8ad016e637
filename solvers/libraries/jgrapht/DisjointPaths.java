import org.jgrapht.alg.shortestpath.FUNCTION;
import org.jgrapht.graph.*;
import org.jgrapht.util.SupplierUtil;

class Adapter {
  static void solve(int n, double[][] arcs, int[] supplies, java.io.PrintWriter out) {
    var vertexIds = SupplierUtil.createIntegerSupplier();
    var edgeIds = SupplierUtil.createIntegerSupplier();
    var graph = new DirectedWeightedPseudograph<>(vertexIds, edgeIds);
    for (int v = 0; v < n; v++) graph.addVertex();
    for (double[] e : arcs) graph.setEdgeWeight(graph.addEdge((int) e[0], (int) e[1]), e[3]);
    int source = 0, sink = 0;
    while (supplies[source] <= 0) source++;
    while (supplies[sink] >= 0) sink++;
    // start the clock
    var paths = new FUNCTION<>(graph).getPaths(source, sink, supplies[source]);
    // stop the clock
    if (paths.size() < supplies[source]) {
      out.print("infeasible");
      return;
    }
    int[] flow = new int[arcs.length];
    for (var path : paths) for (int a : path.getEdgeList()) flow[a]++;
    out.print("value " + paths.stream().mapToDouble(path -> path.getWeight()).sum() + "\nflow");
    for (int amount : flow) out.print(" " + amount);
  }
}
