"""Assignments, and largest matchings of bipartite graphs."""

from typing import TYPE_CHECKING

from tightcut.solvers.libraries._common import edge_set, one_side, sides
from tightcut.solvers.libraries._mould import Data, calls, declare, untimed
from tightcut.solvers.libraries.scipy.matrices import dense, sparse

if TYPE_CHECKING:
    from scipy.optimize import linear_sum_assignment
    from scipy.sparse import csgraph


@calls(
    "min_weight_full_bipartite_matching",
    using={"maximize": [False, True]},
    note="The manual asks for real weights other than 0.",
)
@declare("assignment", without="parallels", nonzero=True, numbers="floats")
def sparse_assignment(instance: Data, maximize: bool) -> Data:
    with untimed():
        left, right, rows = sides(instance)
        costs = sparse(rows, (len(left), len(right)))
        matrix = -costs if maximize else costs
    try:
        chosen = csgraph.min_weight_full_bipartite_matching(matrix, maximize=maximize)
    except ValueError as error:
        if "no full matching" not in str(error):
            raise
        return {"status": "infeasible"}
    return edge_set(instance, ((left[i], right[j]) for i, j in zip(*chosen, strict=True)))


@calls(
    "linear_sum_assignment",
    using={"maximize": [False, True]},
    note="An infinite cost forbids a pair.",
)
@declare("assignment", without="parallels", numbers="floats")
def dense_assignment(instance: Data, maximize: bool) -> Data:
    with untimed():
        left, right, rows = sides(instance)
        costs = dense(rows, (len(left), len(right)))
        matrix = -costs if maximize else costs
    try:
        chosen = linear_sum_assignment(matrix, maximize=maximize)
    except ValueError as error:
        if "infeasible" not in str(error):
            raise
        return {"status": "infeasible"}
    return edge_set(instance, ((left[i], right[j]) for i, j in zip(*chosen, strict=True)))


@calls("maximum_bipartite_matching", using={"perm_type": ["row", "column"]})
@declare("matching", without="parallels", unit=True, bipartite=True)
def largest_matching(instance: Data, perm_type: str) -> Data:
    with untimed():
        left, right, rows = sides({**instance, "left": one_side(instance)})
        matrix = sparse(rows, (len(left), len(right)))
    mates = csgraph.maximum_bipartite_matching(matrix, perm_type=perm_type)
    own, other = (right, left) if perm_type == "row" else (left, right)
    return edge_set(instance, ((own[k], other[mate]) for k, mate in enumerate(mates) if mate >= 0))


@calls("structural_rank")
@declare("matching", without="parallels", unit=True, bipartite=True)
def structural_rank(instance: Data) -> Data:
    with untimed():
        left, right, rows = sides({**instance, "left": one_side(instance)})
        matrix = sparse(rows, (len(left), len(right)))
    return {"value": int(csgraph.structural_rank(matrix))}
