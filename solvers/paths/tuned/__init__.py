"""The compiled solvers of the path problems.

`star` sorts the arcs by tail, and `labels` holds a forest of paths and finds the circuits in it.
`dijkstra` grows such a forest on lengths ≥ 0, and `scanning` mends one on lengths of any sign.
`distances` chooses between those two. `mean` lowers a mean until `scanning` finds no circuit below.
"""
