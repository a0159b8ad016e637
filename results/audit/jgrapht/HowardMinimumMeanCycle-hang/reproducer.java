// jgrapht 1.5.1: HowardMinimumMeanCycle hangs.
// No answer within 0.5 s
// The task: the directed circuit whose length per arc is least.
// The right answer is 1073741825/3:
//   circuit of 3 arcs:
//     arc 0 (0->1): 1073741824
//     arc 1 (1->2): 0
//     arc 2 (2->0): 1
//   none is better, by the dual solution {"potentials": [-2147483647, 0, -1073741825],
//     "denominator": 3}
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
    solve(3, new double[][] {{0, 1, 1073741824.0}, {1, 2, 0.0}, {2, 0, 1.0}}, new java.io.PrintWriter(text));
    System.out.println(text);
  }
}
