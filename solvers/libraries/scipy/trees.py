"""Spanning forests."""

from typing import TYPE_CHECKING

from tightcut.solvers.libraries._mould import Data, calls, declare, untimed
from tightcut.solvers.libraries.scipy.matrices import graph_of

if TYPE_CHECKING:
    from scipy.sparse import csgraph


@calls("minimum_spanning_tree", note="The manual says that an entry of 0 is no edge.")
@declare("spanning-tree", without="parallels", nonzero=True, numbers="floats", fewest_vertices=1)
def minimum_spanning_tree(instance: Data) -> Data:
    tree = csgraph.minimum_spanning_tree(graph_of(instance))
    with untimed():
        pairs = [[int(u), int(v)] for u, v in zip(*tree.nonzero(), strict=True)]
        return {"value": float(tree.sum()), "solution": {"edges": pairs}}
