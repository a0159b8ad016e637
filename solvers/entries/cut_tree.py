"""The solvers of `cut-tree`."""

from tightcut.solvers.cuts import answers, gomory_hu, gusfield, tuned
from tightcut.solvers.libraries._peers import cut_trees
from tightcut.solvers.solver import Algorithm, using

SOLVERS = (
    Algorithm(
        name="tuned",
        summary="Gusfield's method on local flows, or where those run far, Gomory and Hu's",
        cost="O(p) flows of O(n²m) at worst, most of them local",
        function=using(answers.cut_tree, tuned.cut_tree),
        warm_up=tuned.warm_up,
    ),
    Algorithm(
        name="gusfield",
        summary="Gusfield's method, with each flow in the graph as it is",
        cost="O(pn³): p − 1 maximum flows, and as many for the proof",
        function=using(answers.cut_tree, gusfield.cut_tree),
    ),
    Algorithm(
        name="gomory-hu",
        summary="Gomory and Hu's method, with the rest of the tree contracted for each flow",
        cost="O(pn³): p − 1 maximum flows, and as many for the proof",
        function=using(answers.cut_tree, gomory_hu.cut_tree),
    ),
    Algorithm(
        name="networkx",
        summary="networkx's gomory_hu_tree",
        function=using(answers.cut_tree, cut_trees.by_networkx),
        certifying=False,
        requires=("networkx",),
    ),
    Algorithm(
        name="igraph",
        summary="igraph's gomory_hu_tree",
        function=using(answers.cut_tree, cut_trees.by_igraph),
        certifying=False,
        requires=("igraph",),
    ),
)
