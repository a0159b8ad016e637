"""The solvers of `negative-circuit`: T-joins on edges, and shortest paths on arcs."""

from tightcut.problems.answer import Answer
from tightcut.problems.kinds.negative_circuit import NegativeCircuit
from tightcut.solvers.counters import Counters
from tightcut.solvers.entries._t_joins import through_t_joins
from tightcut.solvers.paths import answers, bellman_ford
from tightcut.solvers.paths.tuned import distances
from tightcut.solvers.solver import Algorithm, using
from tightcut.solvers.t_joins import negative_circuit
from tightcut.solvers.t_joins.sparse import solver as sparse


def _solve(instance: NegativeCircuit, count: Counters) -> Answer:
    if instance.graph.directed:
        return answers.negative_circuit(instance, count, distances.from_all)
    return negative_circuit.solve(instance, count, sparse.shortest_join)


def _warm_up(instance: NegativeCircuit) -> None:
    (distances.warm_up if instance.graph.directed else sparse.warm_up)(instance)


SOLVERS = (
    Algorithm(
        name="tuned",
        summary="the tuned T-join on edges, and Goldberg and Radzik's scans on arcs",
        cost="O(nm) on arcs; on edges, as for `t-join`",
        function=_solve,
        warm_up=_warm_up,
    ),
    Algorithm(
        name="bellman-ford",
        summary="for arcs only: rounds over all of them",
        cost="O(nm)",
        function=using(answers.negative_circuit, bellman_ford.from_all),
    ),
    *(solver for solver in through_t_joins(negative_circuit.solve) if solver.name != "tuned"),
)
