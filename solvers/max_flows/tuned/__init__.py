"""Push–relabel on compiled kernels.

- `levels.py` keeps the vertices by label, measures the labels, and closes gaps.
- `draining.py` moves excess to deficits, highest label first and several arcs at a time.
- `engine.py` makes a maximum flow of two drainings, after a search for short cheap paths.
"""
