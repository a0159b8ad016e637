"""The solvers of `t-cut`."""

from tightcut.solvers.cuts import answers, gomory_hu, padberg_rao, tuned
from tightcut.solvers.libraries._peers import cut_trees
from tightcut.solvers.solver import Algorithm, using

SOLVERS = (
    Algorithm(
        name="tuned",
        summary="the tuned cut tree, with each flow stopped at the least degree of a terminal",
        cost="O(p) flows of O(n²m) at worst, most of them local",
        function=using(answers.t_cut, tuned.min_t_cut),
        warm_up=tuned.warm_up,
    ),
    Algorithm(
        name="padberg-rao-tree",
        summary="Padberg and Rao's lightest odd link of a Gomory–Hu tree on the terminals",
        cost="O(pn³): p − 1 maximum flows, and as many for the proof",
        function=using(answers.t_cut_by_tree, gomory_hu.cut_tree),
    ),
    Algorithm(
        name="padberg-rao",
        summary="Padberg and Rao's recursive contraction",
        cost="O(p²n³): O(p²) maximum flows",
        function=using(answers.t_cut, padberg_rao.by_contraction),
    ),
    Algorithm(
        name="networkx",
        summary="the lightest odd link of networkx's gomory_hu_tree",
        function=using(answers.t_cut_by_peer, cut_trees.by_networkx),
        certifying=False,
        requires=("networkx",),
    ),
    Algorithm(
        name="igraph",
        summary="the lightest odd link of igraph's gomory_hu_tree",
        function=using(answers.t_cut_by_peer, cut_trees.by_igraph),
        certifying=False,
        requires=("igraph",),
    ),
)
