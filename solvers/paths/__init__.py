"""Shortest paths, negative circuits and circuits of least mean, in digraphs."""
