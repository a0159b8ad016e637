"""Minimum blossoms, and the separation of blossom inequalities."""
