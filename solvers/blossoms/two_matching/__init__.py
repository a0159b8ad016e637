"""The 2-matching relaxation of the travelling salesman problem; `tightcut.tsp` is its face."""
