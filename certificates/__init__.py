"""Judges of answers: exact checkers, and LPs as a second opinion.

Neither shares a graph algorithm with the solvers, so that one fault cannot hide itself.
"""
