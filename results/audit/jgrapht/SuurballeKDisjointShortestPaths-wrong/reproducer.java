// jgrapht 1.5.1: SuurballeKDisjointShortestPaths gives a wrong answer.
// It claims optimal with value 1.0, but the proved answer is optimal with value 0
// The manual asks for a simple digraph.
// The task: the cheapest flow that meets the supplies and demands.
// The right answer is 0:
//   flow on 2 arcs:
//     arc 0 (2->1): 1
//     arc 1 (0->2): 1
//   none is better, by the dual solution {"potentials": [-1, 0, -1]}
// java -cp /usr/share/java/jgrapht-core.jar:/usr/share/java/jheaps.jar reproducer.java
import org.jgrapht.alg.shortestpath.SuurballeKDisjointShortestPaths;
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
    var paths = new SuurballeKDisjointShortestPaths<>(graph).getPaths(source, sink, supplies[source]);
    if (paths.size() < supplies[source]) {
      out.print("infeasible");
      return;
    }
    int[] flow = new int[arcs.length];
    for (var path : paths) for (int a : path.getEdgeList()) flow[a]++;
    out.print("value " + paths.stream().mapToDouble(path -> path.getWeight()).sum() + "\nflow");
    for (int amount : flow) out.print(" " + amount);
  }

  public static void main(String[] words) throws Exception {
    var text = new java.io.StringWriter();
    solve(3, new double[][] {{2, 1, 1, 0}, {0, 2, 1, 0}, {0, 1, 1, 1}}, new int[] {1, -1, 0}, new java.io.PrintWriter(text));
    System.out.println(text);
    String[] parts = (text.toString().split("\\s+")[1] + "/1").split("/");
    double value = Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]);
    System.exit(Math.abs(value - (0.0)) <= 0e+00 ? 0 : 1);
  }
}
