"""T-joins, and the problems that reduce to them. Every engine serves every reduction.

engine      what an engine is given and returns, and the reduction from lengths of any sign
sparse/     the tuned engine
karzanov/   the paper's two engines
boundary    merges the vertices whose parity is free
notes       remembers a converted graph for the next instance
walks       Euler trails and circuits

The reductions are `t_join`, `postman`, `negative_circuit` and `perfect_matching`.
"""
