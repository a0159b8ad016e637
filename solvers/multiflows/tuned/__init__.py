"""Locking on kernels: divide at minimum cuts, and split off only where the sets cross.

entries        the three problems, reduced to locking as in the papers
network        the local flow kernel, in the shape that those reductions expect
divide         the divide and conquer; `plan` chooses its cuts, and `minor` contracts their sides
support        keeps the maximum flows of one minor, and the capacities that they need
triangle       locks a minor of three terminals, from two flows
core           locks a minor whose sets cross, with the next three
split_graph    the graph that is being split off, and the log that undoes it
splitting      chooses the pairs of edges to split, and how much of each
repair         mends the kept flows after a split, or finds the cut that forbids it
decomposition  turns a minor's flows into paths
strands        glues those paths together across the cuts
"""
