// jgrapht 1.5.1: HowardMinimumMeanCycle hangs.
// No answer within 0.5 s
// The task: the directed circuit whose length per arc is least.
// The right answer is 0.2:
//   circuit of 3 arcs:
//     arc 2 (0->1): 0.2
//     arc 3 (1->2): 0.1
//     arc 0 (2->0): 0.3
//   none is better, by the dual solution {"potentials": [0, 0, -3], "denominator": 30}
// java -cp /usr/share/java/jgrapht-core.jar:/usr/share/java/jheaps.jar reproducer.java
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
    var cycle = new HowardMinimumMeanCycle<>(graph).getCycle();
    if (cycle == null) {
      out.print("infeasible");
      return;
    }
    out.print("value " + cycle.getWeight() / cycle.getLength() + "\narcs");
    for (int a : cycle.getEdgeList()) out.print(" " + a);
  }

  public static void main(String[] words) throws Exception {
    java.util.concurrent.CompletableFuture.delayedExecutor(2, java.util.concurrent.TimeUnit.SECONDS).execute(() -> System.exit(1));
    var text = new java.io.StringWriter();
    solve(3, new double[][] {{2, 0, 0.3}, {2, 1, 0.3}, {0, 1, 0.2}, {1, 2, 0.1}}, new java.io.PrintWriter(text));
    System.out.println(text);
  }
}
