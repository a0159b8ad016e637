// jgrapht 1.5.1: BidirectionalAStarShortestPath (ALT) gives a wrong answer.
// From 1, 2 is said to be at distance 5, but 0 is at distance 2 and edge 0 (2-0) has length 2
// The task: the distances from each source, or a negative circuit that one of them reaches.
// The right answer is 26:
//   from 0: {0: 0, 1: 2, 2: 2, 3: 1}
//   from 1: {0: 2, 1: 0, 2: 4, 3: 1}
//   from 2: {0: 2, 1: 4, 2: 0, 3: 3}
//   from 3: {0: 1, 1: 1, 2: 3, 3: 0}
//   tree from 0: {3->1, 0->2, 0->3}
//   tree from 1: {3->0, 0->2, 1->3}
//   tree from 2: {2->0, 3->1, 0->3}
//   tree from 3: {3->0, 3->1, 0->2}
// java -cp /usr/share/java/jgrapht-core.jar:/usr/share/java/jheaps.jar reproducer.java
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
      var search = new BidirectionalAStarShortestPath<>(graph, new ALTAdmissibleHeuristic<>(graph, java.util.Set.of(0)));
      for (int source : sources) {
        var paths = search.getPaths(source);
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

  public static void main(String[] words) throws Exception {
    var text = new java.io.StringWriter();
    solve(4, new double[][] {{2, 0, 2.0}, {3, 1, 1.0}, {0, 1, 3.0}, {3, 0, 1.0}}, false, new int[] {0, 1, 2, 3}, new java.io.PrintWriter(text));
    System.out.println(text);
    String[] parts = (text.toString().split("\\s+")[1] + "/1").split("/");
    double value = Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]);
    System.exit(Math.abs(value - (26.0)) <= 0e+00 ? 0 : 1);
  }
}
