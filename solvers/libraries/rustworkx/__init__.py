"""rustworkx. Its matching is in 128-bit integers, and all else in doubles."""

from tightcut.solvers.libraries._mould import PythonLibrary

LIBRARY = PythonLibrary(
    modules=("rustworkx",),
    install="pip install rustworkx",
    left_out={
        "graph_… and digraph_…": "the functions without the prefix hand their work to these",
        "dag_longest_path, dag_weighted_longest_path": "one path between free ends, no distances",
        "dijkstra_search, bfs_search, bfs_layers": "traversals, which report to a visitor",
        "num_shortest_paths_unweighted": "it counts paths",
        "steiner_tree": "it promises no optimum",
    },
)
