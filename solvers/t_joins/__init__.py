"""T-joins, and the problems that reduce to them. Every engine serves every reduction."""
