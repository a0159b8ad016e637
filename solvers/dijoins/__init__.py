"""Dicuts, dijoins, and packings of dijoins."""
