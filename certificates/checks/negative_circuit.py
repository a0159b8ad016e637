"""No circuit is negative if potentials leave no arc negative.

Edges need more: a circuit is a join of no terminals, so the shortest such join must be 0.
"""

from collections import defaultdict

from tightcut.certificates.checks._circuits import (
    directed_circuit,
    require_mean_at_least,
    require_negative,
)
from tightcut.certificates.checks._reading import positions, record
from tightcut.certificates.checks._t_cuts import join_lower_bound
from tightcut.certificates.checks._verdict import Claim, Proof, reject
from tightcut.problems.graph import Graph
from tightcut.problems.kinds.negative_circuit import NegativeCircuit


def check_circuit(instance: NegativeCircuit, claim: Claim) -> None:
    graph = instance.graph
    read = directed_circuit if graph.directed else _undirected_circuit
    require_negative(graph, read(graph, claim.solution))


def _undirected_circuit(graph: Graph, solution: object) -> list[int]:
    (raw_edges,) = record(solution, "solution", "edges")
    circuit = positions(raw_edges, "solution.edges", graph.m)
    neighbours: dict[int, list[int]] = defaultdict(list)
    for edge in circuit:
        neighbours[graph.tails[edge]].append(graph.heads[edge])
        neighbours[graph.heads[edge]].append(graph.tails[edge])
    for vertex, around in neighbours.items():
        if len(around) != 2:
            name = graph.vertex_name(vertex)
            reject("circuit-degree", f"vertex {name} has degree {len(around)} in the circuit")
    stack = [graph.tails[edge] for edge in circuit[:1]]
    while stack:
        stack.extend(neighbours.pop(stack.pop(), ()))
    if neighbours:
        reject("circuit-connected", "the edges form several circuits, not one")
    return circuit


def check_bound(instance: NegativeCircuit, claim: Claim) -> None:
    if instance.graph.directed:
        require_mean_at_least(instance.graph, claim.certificate, 0)
    elif (bound := join_lower_bound(instance.graph, (), claim.certificate)) < 0:
        reject("circuit-gap", f"the cuts only prove that no circuit is shorter than {bound}")


PROOFS = {
    "feasible": Proof(solution=check_circuit),
    "infeasible": Proof(certificate=check_bound),
}
