// jgrapht 1.5.1: HowardMinimumMeanCycle is misled by rounding.
// The circuit has the mean 2/5, not the claimed 4/15
// The task: the directed circuit whose length per arc is least.
// The right answer is 0.4:
//   circuit of 3 arcs:
//     arc 2 (0->1): 0.3
//     arc 0 (1->2): 0.4
//     arc 3 (2->0): 0.5
//   none is better, by the dual solution {"potentials": [0, -3, -3], "denominator": 30}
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
    var text = new java.io.StringWriter();
    solve(3, new double[][] {{1, 2, 0.4}, {2, 1, 0.4}, {0, 1, 0.3}, {2, 0, 0.5}}, new java.io.PrintWriter(text));
    System.out.println(text);
    String[] parts = (text.toString().split("\\s+")[1] + "/1").split("/");
    double value = Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]);
    System.exit(Math.abs(value - (0.4)) <= 1e-09 ? 0 : 1);
  }
}
