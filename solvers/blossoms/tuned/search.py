"""Shrink, build a capped cut tree, and value its cuts. The tree's own flows are the proof."""

from tightcut.solvers.blossoms.tuned.scanning import Cuts, new_cuts, value_cuts
from tightcut.solvers.blossoms.tuned.shrinking import Shrunk, expand, shrink
from tightcut.solvers.blossoms.tuned.weighing import Weighed
from tightcut.solvers.counters import Counters
from tightcut.solvers.cuts.engine import CutTask, CutTree, FlowProof
from tightcut.solvers.cuts.tuned import cut_tree
from tightcut.solvers.kernels.heap import new_heap
from tightcut.solvers.machine import Machine

LARGE = 2000
"""From this many edges on, the kernels are compiled."""


def search(machine: Machine, graph: Weighed, cap: int, count: Counters) -> tuple[Cuts, FlowProof]:
    """Return cuts that include a best blossom if any is below `cap`, which must be positive."""
    n, m = len(graph.is_odd), len(graph.tails)
    shrunk = Shrunk._make([*map(machine.small_full, (n, n, n, n, m, m, m)), machine.full(m)])
    nodes, edges, heavy = machine.run(shrink, graph, cap, shrunk)
    count.update(contracted_edges=heavy, most_flow_vertices=nodes, most_flow_edges=edges)
    tree = CutTree([], [], [], FlowProof())
    if nodes:
        columns = (shrunk.tails, shrunk.heads, shrunk.weight)
        tails, heads, weights = (machine.to_list(column[:edges]) for column in columns)
        tree = cut_tree(CutTask(nodes, tails, heads, weights, range(nodes)), count, cap, machine)
    cuts = new_cuts(machine, n)
    parents, values = machine.small_array(tree.parent), machine.array(tree.weight)
    machine.run(expand, shrunk, parents, values, cap, cuts.parent, cuts.value)
    machine.run(value_cuts, graph, cuts, new_heap(machine, m), cap)

    proof = _contractions(machine, graph, machine.to_list(shrunk.heavy[:heavy]), cap)
    if flows := tree.proof:
        vertex, edge = machine.to_list(shrunk.vertex[:nodes]), machine.to_list(shrunk.edge[:edges])
        proof.sources += [vertex[node] for node in flows.sources]
        proof.sinks += [vertex[node] for node in flows.sinks]
        proof.values += flows.values
        proof.sizes += flows.sizes
        proof.edges += [edge[small] for small in flows.edges]
        proof.amounts += flows.amounts
        proof.cumulative = flows.cumulative
    return cuts, proof


def _contractions(machine: Machine, graph: Weighed, heavy: list[int], cap: int) -> FlowProof:
    """A flow of `cap` along each heavy edge merges its ends before any other flow is read."""
    k = len(heavy)
    tails, heads = (machine.to_list(ends) if k else [] for ends in (graph.tails, graph.heads))
    sources, sinks = [tails[edge] for edge in heavy], [heads[edge] for edge in heavy]
    return FlowProof(sources, sinks, [cap] * k, [1] * k, heavy, [cap] * k)
