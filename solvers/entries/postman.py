"""The solvers of `postman`."""

from dataclasses import replace

from tightcut.problems.kinds.postman import Postman
from tightcut.solvers.entries._t_joins import through_t_joins
from tightcut.solvers.min_cost_flows.tuned import engine as flows
from tightcut.solvers.solver import using
from tightcut.solvers.t_joins import postman
from tightcut.solvers.t_joins.sparse import solver as sparse


def _warm_up(instance: Postman) -> None:
    if instance.graph.directed:
        flows.warm_up_on(postman.transshipment(instance))
    else:
        sparse.warm_up(instance)


_TUNED, *_OTHERS = through_t_joins(postman.solve)

SOLVERS = [
    replace(
        _TUNED,
        summary=f"{_TUNED.summary}; on arcs, a cheapest flow",
        function=using(postman.solve, sparse.shortest_join, flows.cheapest_flow),
        warm_up=_warm_up,
    ),
    *_OTHERS,
]
