import org.jgrapht.*;
import org.jgrapht.alg.cycle.FUNCTION;
import org.jgrapht.graph.*;
import org.jgrapht.util.SupplierUtil;

class Adapter {
  static void solve(int n, double[][] edges, boolean directed, java.io.PrintWriter out) {
    var vertexIds = SupplierUtil.createIntegerSupplier();
    var edgeIds = SupplierUtil.createIntegerSupplier();
    Graph<Integer, Integer> graph =
        directed
            ? new DirectedWeightedPseudograph<>(vertexIds, edgeIds)
            : new WeightedPseudograph<>(vertexIds, edgeIds);
    for (int v = 0; v < n; v++) graph.addVertex();
    for (double[] e : edges) graph.setEdgeWeight(graph.addEdge((int) e[0], (int) e[1]), e[2]);
    // start the clock
    var route = new FUNCTION<Integer, Integer>().METHOD(graph);
    // stop the clock
    out.print("value " + route.getWeight() + "\nstart " + route.getStartVertex() + "\nedges");
    for (int e : route.getEdgeList()) out.print(" " + e);
  }
}
