import org.jgrapht.alg.matching.FUNCTION;
import org.jgrapht.alg.partition.BipartitePartitioning;
import org.jgrapht.graph.*;
import org.jgrapht.util.SupplierUtil;

class Adapter {
  static void solve(int n, double[][] edges, java.io.PrintWriter out) {
    var vertexIds = SupplierUtil.createIntegerSupplier();
    var edgeIds = SupplierUtil.createIntegerSupplier();
    var graph = new WeightedPseudograph<>(vertexIds, edgeIds);
    for (int v = 0; v < n; v++) graph.addVertex();
    for (double[] e : edges) graph.setEdgeWeight(graph.addEdge((int) e[0], (int) e[1]), e[2]);
    var sides = new BipartitePartitioning<>(graph).getPartitioning();
    // start the clock
    var matching = new FUNCTION<>(graph, sides.getPartition(0), sides.getPartition(1)).getMatching();
    // stop the clock
    out.print("value " + matching.getWeight() + "\nedges");
    for (int e : matching.getEdges()) out.print(" " + e);
  }
}
