"""networkx, which computes in whatever numbers it is given."""

from tightcut.solvers.libraries._mould import PythonLibrary

LIBRARY = PythonLibrary(
    modules=("networkx", "scipy.optimize", "scipy.sparse"),
    install="pip install networkx",
    left_out={
        "bipartite.maximum_matching": "another name of hopcroft_karp_matching",
        "maximal_matching, greedy_branching, the approximation package": "they promise no optimum",
        "minimal_branching": "its manual does not say which branching is best",
        "node_connectivity, minimum_node_cut, node_disjoint_paths": "they cut vertices, not edges",
        "k_edge_components, k_edge_subgraphs, k_edge_augmentation": "they solve other problems",
        "dag_longest_path": "it gives one path between free ends, and no distances",
        "eccentricity, diameter, the centralities": "they keep only a summary of the distances",
        "bfs_tree and the other traversals": "they promise an order, and no shortest path",
        "partition_spanning_tree": "Kruskal's algorithm again, with edges forced in or out",
        "cost_of_flow, reconstruct_path": "they only read a solution that is given",
    },
)
