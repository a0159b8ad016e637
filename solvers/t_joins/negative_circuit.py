"""Karzanov's application I: a negative circuit lies in the shortest join of no terminals."""

from tightcut.problems.answer import Answer
from tightcut.problems.errors import Unsupported
from tightcut.problems.kinds.negative_circuit import NegativeCircuit
from tightcut.solvers.counters import Counters
from tightcut.solvers.t_joins.engine import Engine, shortest_join
from tightcut.solvers.t_joins.walks import shortest_circuit


def solve(instance: NegativeCircuit, count: Counters, engine: Engine) -> Answer:
    graph = instance.graph
    if graph.directed:
        raise Unsupported("T-joins need edges; for arcs use tuned or bellman-ford")
    join = shortest_join(graph, (), count, engine)
    assert join is not None, "the empty set is a join of no terminals"
    if join.length < 0:
        return Answer("feasible", solution={"edges": shortest_circuit(graph, join.edges)})
    return Answer("infeasible", certificate=join.certificate(graph))
