import org.jgrapht.alg.flow.PadbergRaoOddMinimumCutset;
import org.jgrapht.graph.*;
import org.jgrapht.util.SupplierUtil;

class Adapter {
  static void solve(int n, double[][] edges, int[] terminals, java.io.PrintWriter out) {
    var vertexIds = SupplierUtil.createIntegerSupplier();
    var edgeIds = SupplierUtil.createIntegerSupplier();
    var graph = new WeightedPseudograph<>(vertexIds, edgeIds);
    for (int v = 0; v < n; v++) graph.addVertex();
    for (double[] e : edges) graph.setEdgeWeight(graph.addEdge((int) e[0], (int) e[1]), e[2]);
    var odd = new java.util.HashSet<Integer>();
    for (int v : terminals) odd.add(v);
    // start the clock
    var search = new PadbergRaoOddMinimumCutset<>(graph);
    double value = search.calculateMinCut(odd, useTreeCompression);
    // stop the clock
    out.print("value " + value + "\nvertices");
    for (int v : search.getSourcePartition()) out.print(" " + v);
  }
}
