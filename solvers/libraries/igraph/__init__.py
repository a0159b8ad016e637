"""igraph, which computes in doubles and takes any multigraph."""

from tightcut.solvers.libraries._mould import PythonLibrary

LIBRARY = PythonLibrary(
    modules=("igraph",),
    install="pip install igraph",
    left_out={
        "Graph.adhesion, Graph.edge_disjoint_paths": "other names of Graph.edge_connectivity",
        "Graph.shortest_paths, Graph.shortest_paths_dijkstra": "old names of Graph.distances",
        "Graph.vertex_connectivity, Graph.minimum_size_separators": "they cut vertices, not edges",
        "Graph.all_st_cuts": "it lists every cut, and seeks no least one",
        "Graph.girth, Graph.minimum_cycle_basis, Graph.feedback_arc_set": "other problems",
        "Graph.eccentricity, Graph.diameter": "they keep only a summary of the distances",
    },
)
