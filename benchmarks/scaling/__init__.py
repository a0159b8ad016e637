"""How the work of each tuned solver grows when its input grows tenfold."""
