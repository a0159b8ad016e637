"""The `min-cut` problem. Each algorithm is a `Sweep` of `sweeps.py`, which dicuts use too."""
