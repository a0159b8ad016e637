import org.jgrapht.alg.flow.GusfieldGomoryHuCutTree;
import org.jgrapht.graph.*;
import org.jgrapht.util.SupplierUtil;

class Adapter {
  static void solve(int n, double[][] edges, java.io.PrintWriter out) {
    var vertexIds = SupplierUtil.createIntegerSupplier();
    var edgeIds = SupplierUtil.createIntegerSupplier();
    var graph = new WeightedPseudograph<>(vertexIds, edgeIds);
    for (int v = 0; v < n; v++) graph.addVertex();
    for (double[] e : edges) graph.setEdgeWeight(graph.addEdge((int) e[0], (int) e[1]), e[2]);
    // start the clock
    var tree = new GusfieldGomoryHuCutTree<>(graph).getGomoryHuTree();
    // stop the clock
    out.print("value " + tree.edgeSet().stream().mapToDouble(tree::getEdgeWeight).sum());
    for (var link : tree.edgeSet()) {
      out.print("\ntree " + tree.getEdgeSource(link) + " " + tree.getEdgeTarget(link));
      out.print(" " + tree.getEdgeWeight(link));
    }
  }
}
