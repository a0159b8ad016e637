"""Packings of T-joins, arborescences, paths and the members of a listed clutter."""
