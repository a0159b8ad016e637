"""The solvers called `networkx`, `igraph`, `rustworkx` and `pymatching`.

Each puts one of the adapters under our own reductions, which hand it a simple graph with integers.
So they are exact, and serve more problems than the library does. None gives a proof.
"""
