"""Evolve instances on which a solver works hardest: `mutations`, `scoring`, then `search`."""
