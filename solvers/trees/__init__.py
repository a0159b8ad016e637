"""Lightest spanning forests, and cheapest arborescences."""
