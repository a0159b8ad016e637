"""The solvers of each problem, as `SOLVERS` in a file named after it. The first is the default.

A file is imported only when its problem is asked for.
"""
