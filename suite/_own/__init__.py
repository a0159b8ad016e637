"""A user's own problem, given all that a built-in one has in each layer."""
