"""The `max-flow` problem. Each algorithm is an `Engine` of `engine.py`, on plain integer arrays."""
