"""The sweeps of `min-cut`, on a digraph whose arcs may also carry any amount backwards."""

from collections.abc import Sequence

from tightcut.solvers.counters import Counters
from tightcut.solvers.dijoins.dicut import ROOT, Swept
from tightcut.solvers.dijoins.digraph import Digraph
from tightcut.solvers.max_flows.engine import Pipes
from tightcut.solvers.min_cuts.hao_orlin import sweep
from tightcut.solvers.min_cuts.max_flows import sweep_groups


def hao_orlin(digraph: Digraph, capacities: Sequence[int], bound: int, count: Counters) -> Swept:
    cut = sweep(_pipes(digraph, capacities, bound), ROOT, bound, count)
    return Swept(cut.capacity, cut.beyond, list(cut.steps))


def max_flows(digraph: Digraph, capacities: Sequence[int], bound: int, count: Counters) -> Swept:
    """Every shore holds a sink component, so try each in turn against those tried before."""
    grouped: set[int] = set()
    roots = digraph.reverse.spread(ROOT, grouped)
    groups = [digraph.reverse.spread(sink, grouped) for sink, *_ in digraph.sinks]
    cut = sweep_groups(
        _pipes(digraph, capacities, bound), roots, filter(None, groups), bound, count
    )
    return Swept(cut.capacity, cut.beyond, list(cut.steps))


def _pipes(digraph: Digraph, capacities: Sequence[int], bound: int) -> Pipes:
    return Pipes(digraph.n, digraph.tails, digraph.heads, capacities, [bound] * digraph.m)
