"""Maximum flows, the subroutine that most solvers share.

network    Dinic's algorithm in plain Python, for the papers' solvers

The tuned solvers share the local flow kernel, whose flows cost only what they visit:

residual   its state: arcs, groups of vertices, and the flow
search     one search, from the sources or from the sinks, and the paths that it offers
local      rounds of two searches until the flow is maximum, and the cut that they leave
"""
