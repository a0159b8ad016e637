"""Matchings that need not be perfect, and assignments."""
