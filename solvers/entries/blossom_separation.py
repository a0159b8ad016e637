"""The solvers of `blossom-separation`."""

from tightcut.solvers.blossoms import algorithm_2, split_graph
from tightcut.solvers.blossoms.tuned import separation as tuned
from tightcut.solvers.cuts import gusfield
from tightcut.solvers.libraries._peers import cut_trees
from tightcut.solvers.solver import Algorithm, using

SOLVERS = (
    Algorithm(
        name="tuned",
        summary="Algorithm 2 on the fractional part alone, with flows stopped at 1",
        cost="at most n local flows of O(n²m)",
        function=tuned.separate,
        warm_up=tuned.warm_up,
    ),
    Algorithm(
        name="letchford-reinelt-theis",
        summary="Algorithm 2: n flows in the graph itself",
        cost="O(n⁴), and n flows for the proof",
        function=using(algorithm_2.separate, gusfield.cut_tree),
    ),
    Algorithm(
        name="grotschel-holland",
        summary="up to n + m flows, each with half of every split edge contracted",
        cost="O(n³(n + m)), and n + m flows for the proof",
        function=split_graph.grotschel_holland,
    ),
    Algorithm(
        name="padberg-rao",
        summary="minimum odd cut of the split graph: up to n + m flows on n + m vertices",
        cost="O((n + m)⁴), and n + m flows for the proof",
        function=split_graph.padberg_rao,
    ),
    Algorithm(
        name="igraph",
        summary="Algorithm 2 on igraph's cut tree",
        function=using(algorithm_2.separate_without_proof, cut_trees.by_igraph),
        certifying=False,
        requires=("igraph",),
    ),
)
