import org.jgrapht.alg.flow.mincost.*;
import org.jgrapht.graph.*;
import org.jgrapht.util.SupplierUtil;

class Adapter {
  static void solve(int n, double[][] arcs, int[] supplies, java.io.PrintWriter out) {
    var vertexIds = SupplierUtil.createIntegerSupplier();
    var edgeIds = SupplierUtil.createIntegerSupplier();
    var graph = new DirectedWeightedPseudograph<>(vertexIds, edgeIds);
    for (int v = 0; v < n; v++) graph.addVertex();
    for (double[] e : arcs) graph.setEdgeWeight(graph.addEdge((int) e[0], (int) e[1]), e[3]);
    var problem =
        new MinimumCostFlowProblem.MinimumCostFlowProblemImpl<>(
            graph,
            v -> supplies[v],
            a -> (int) Math.min(arcs[a][2], CapacityScalingMinimumCostFlow.CAP_INF),
            a -> arcs[a].length > 4 ? (int) arcs[a][4] : 0,
            graph::getEdgeWeight);
    try {
      // start the clock
      var search = new CapacityScalingMinimumCostFlow<Integer, Integer>(FACTOR);
      var flow = search.getMinimumCostFlow(problem);
      // stop the clock
      out.print("value " + flow.getCost() + "\nflow");
      for (int a = 0; a < arcs.length; a++) out.print(" " + flow.getFlow(a));
    } catch (IllegalArgumentException error) {
      if (!error.getMessage().contains("no feasible solution")) throw error;
      out.print("infeasible");
    }
  }
}
