"""The `min-cost-flow` problem. Each algorithm is an `Engine` of `engine.py`, on integer arrays."""
