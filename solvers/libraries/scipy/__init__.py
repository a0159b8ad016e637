"""SciPy's `sparse.csgraph`, which takes a graph as a matrix, and its dense assignment."""

from tightcut.solvers.libraries._mould import PythonLibrary

LIBRARY = PythonLibrary(
    modules=("scipy.sparse.csgraph", "scipy.optimize"),
    install="pip install scipy",
    left_out={
        "breadth_first_tree": "the same search as breadth_first_order, returned as a matrix",
        "construct_dist_matrix, reconstruct_path": "they only follow predecessors that are given",
        "linprog, milp": "general solvers, which know nothing of graphs",
        "quadratic_assignment": "a heuristic, for another problem",
    },
)
