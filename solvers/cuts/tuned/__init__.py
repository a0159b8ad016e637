"""Cut trees and T-cuts on the local flow kernel, with the flows it finds as their proof.

engines     tries the first method, then the second, and sees to the proof
agenda      the terminals by falling degree, and the links that are not yet contracted

growth      Gusfield's method, which gives up if its flows do not stay local
tree        its tree, in which a cut moves only the smaller shore

tournament  Gomory and Hu's method, with each flow between two terminals that lie close together
arena       gives it its arrays, and runs it
opening     its first batch, played on a minor
pieces      its contracted graphs, all in one net
rooting     reads the tree off those pieces
"""

from tightcut.solvers.cuts.tuned.engines import (
    cut_tree,
    machine_for,
    min_t_cut,
    warm_up,
    warm_up_on,
)

__all__ = ["cut_tree", "machine_for", "min_t_cut", "warm_up", "warm_up_on"]
