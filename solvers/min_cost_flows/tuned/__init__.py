"""Cost scaling on compiled kernels, after Goldberg and Tarjan, "Finding minimum-cost circulations
by successive approximation".

Costs are multiplied by n + 1. A flow is *ε-optimal* if prices leave no residual arc a reduced cost
below −ε, and then a 1-optimal flow is optimal. Each phase divides ε by a constant.

- `market.py` holds the costs and the prices.
- `refining.py` is one phase: push–relabel, with prices for labels.
- `repricing.py` lowers all prices at once.
- `proving.py` looks for exact potentials, which exist as soon as the flow is optimal.
- `engine.py` finds a first flow, and runs phases until it is proved.
"""
