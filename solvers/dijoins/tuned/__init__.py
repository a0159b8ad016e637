"""The tuned solvers: kernels for the lightest dicut and for Frank's algorithm.

dicut      one local flow for each sink, all laid on one net
dijoin     runs the next six, and reads their results
state      the arrays of Frank's algorithm
start      a first dijoin, from a cheapest spanning tree
bridges    counts the tight dicuts between the root and each vertex, whenever the dijoin changes
jumps      finds, from those counts, the exchanges that the tight dicuts allow
mending    one shortest-path search for each arc of the dijoin that the potential does not pay for
unfolding  turns the final potential into a laminar packing of dicuts
packing    Matsuoka's scheme, with `dicut` and `dijoin` as its oracles
"""
