"""The tuned T-join engine: Edmonds's blossom algorithm on the graph itself, with no closure.

It follows Higgott and Gidney's "Sparse Blossom". Each terminal has a *region*, a nest of odd sets
whose weights add up to its radius. Each unmatched region is the root of an alternating tree. As a
clock runs, the outer regions of all trees grow and the inner ones shrink, until some edge is fully
loaded, or *tight*; then a tree gains regions, closes a blossom, or is matched. At the end the
matched pairs give the join, and the nests give the packing of T-cuts.

In the order in which they run:

solver      the entry: chooses a machine, allocates, and calls the kernels
layout      turns the graph into nodes of bounded degree, whatever the terminals are
roots       gives each terminal a region, pairs those that touch, and later starts those that wait
events      the main loop: takes the next alarm, and scans the edges of a node
moves       what follows from a tight edge, or from a layer that has shrunk away
unfolding   reads off the join and the packing

What they work on, all gathered in `state`:

regions     which region holds each node, and how far it reaches
trees       the matching and the alternating trees
blossoms    forming and opening odd circuits of regions
links       tight walks between the terminals of two regions
trails      the edges of those walks
agenda      the queue of alarms
alarms      which nodes need one

Lengths, radii and times are all doubled, so that two regions meet at a whole time.
"""
