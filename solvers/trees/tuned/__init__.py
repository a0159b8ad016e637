"""The compiled solvers of the tree problems.

`prim` grows spanning trees. `tarjan` contracts circuits, with each set's entering arcs in one of
the heaps of `offers`.
"""
