import java.util.concurrent.*;
import org.jgrapht.*;
import org.jgrapht.alg.shortestpath.*;
import org.jgrapht.graph.*;
import org.jgrapht.util.SupplierUtil;

class Adapter {
  static void solve(
      int n, double[][] edges, boolean directed, int[] sources, java.io.PrintWriter out) {
    var vertexIds = SupplierUtil.createIntegerSupplier();
    var edgeIds = SupplierUtil.createIntegerSupplier();
    Graph<Integer, Integer> graph =
        directed
            ? new DirectedWeightedPseudograph<>(vertexIds, edgeIds)
            : new WeightedPseudograph<>(vertexIds, edgeIds);
    for (int v = 0; v < n; v++) graph.addVertex();
    for (double[] e : edges) graph.setEdgeWeight(graph.addEdge((int) e[0], (int) e[1]), e[2]);
    double total = 0;
    var rows = new StringBuilder();
    var pool = (ThreadPoolExecutor) Executors.newFixedThreadPool(1);
    try {
      // start the clock
      var search = new FUNCTION<>(ARGUMENTS);
      // stop the clock
      for (int source : sources) {
        // start the clock
        var paths = search.getPaths(source);
        // stop the clock
        rows.append("\ndistances");
        for (int v = 0; v < n; v++) {
          double distance = paths.getWeight(v);
          if (distance < Double.POSITIVE_INFINITY) total += distance;
          if (n <= 1000) distance = length(graph, paths.getPath(v)); // which takes quadratic time
          rows.append(" " + distance);
        }
      }
      out.print("value " + total + rows);
    } catch (NegativeCycleDetectedException error) {
      out.print("unbounded\narcs");
      for (var arc : error.getCycle().getEdgeList()) out.print(" " + arc);
    } finally {
      pool.shutdown();
    }
  }

  static double length(Graph<Integer, Integer> graph, GraphPath<Integer, Integer> path) {
    if (path == null) return Double.POSITIVE_INFINITY;
    return path.getEdgeList().stream().mapToDouble(graph::getEdgeWeight).sum();
  }
}
