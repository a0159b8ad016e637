"""The least of the cut programs that separate one vertex from each other, either way round."""

from tightcut.certificates.lp._cuts import CutProgram
from tightcut.certificates.lp._estimate import Estimate
from tightcut.problems.kinds.min_cut import MinCut


def solve_lp(instance: MinCut) -> Estimate:
    graph, source, sink = instance.graph, instance.source, instance.sink
    if graph.n < 2:
        return Estimate("infeasible")
    if source is None and sink is None:
        pairs = [(0, v) for v in range(1, graph.n)]
        pairs += [(v, 0) for v in range(1, graph.n) if graph.directed]
    else:
        sources, sinks = (range(graph.n) if end is None else [end] for end in (source, sink))
        pairs = [(s, t) for s in sources for t in sinks if s != t]
    program = CutProgram(graph, range(len(pairs) + 1))
    return Estimate("optimal", min(program.separate(s, t, ())[0] for s, t in pairs), program.unit)
