"""The tuned solvers.

dicut       one local flow for each sink, all laid on one net
packing     Matsuoka's scheme, with `dicut` and `dijoin` as its oracles

dijoin      chooses the noise and the machine for each attempt
rounds      add missed dicuts to a cross-free family and cover it again, until none is missed
family      that family as a tree, with the arcs that cover it and the potential that proves it
graph       the working graph, which each of the next four fills in turn, and its search
pieces      the digraph as each node of the tree sees it
blocks      the strong components of those pieces, and the blocks between them
ascent      grows missed dicuts around the sources and sinks of each block
covering    the cheapest cover of the family, by shortest paths
"""
