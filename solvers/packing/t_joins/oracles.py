"""Shortest T-joins and lightest T-cuts: the two oracles of the clutter of T-joins."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from tightcut.problems.graph import Graph
from tightcut.solvers.counters import Counters
from tightcut.solvers.cuts import gusfield
from tightcut.solvers.cuts.engine import CutTask, OddCutEngine
from tightcut.solvers.cuts.padberg_rao import by_cut_tree
from tightcut.solvers.packing.clutter import Cover
from tightcut.solvers.t_joins.engine import Engine, JoinTask
from tightcut.solvers.t_joins.karzanov.stages import with_ordered_structures

_PADBERG_RAO = partial(by_cut_tree, cut_tree=gusfield.cut_tree)


@dataclass(frozen=True)
class Oracles:
    """A graph with at least one terminal, and the algorithms that find its T-joins and T-cuts."""

    graph: Graph
    terminals: Sequence[int]
    count: Counters
    join_engine: Engine = with_ordered_structures
    cut_engine: OddCutEngine = _PADBERG_RAO

    def shortest_join(self, lengths: Sequence[int]) -> list[int]:
        graph = self.graph
        join = self.join_in(JoinTask(graph.n, graph.tails, graph.heads, lengths, self.terminals))
        assert join is not None, "a join is asked for only while every T-cut has capacity"
        return join

    def join_in(self, task: JoinTask) -> list[int] | None:
        """Return a shortest join in some other graph, if it has one."""
        work = Counters()
        join = self.join_engine(task, work)
        self.count.update(matchings=1, matching_nodes=task.n)
        self.count["operations"] += len(task.lengths) + work["operations"]
        return None if join is None else join.edges

    def lightest_cut(self, capacities: Sequence[int]) -> Cover:
        graph = self.graph
        if len(self.terminals) % 2:
            return self.cut_around(frozenset(range(graph.n)))
        task = CutTask(graph.n, graph.tails, graph.heads, capacities, self.terminals, False)
        work = Counters()
        shore = self.cut_engine(task, work).shore
        self.count["max_flows"] += work["max_flows"]
        self.count["operations"] += graph.m + work["flow_steps"]
        return self.cut_around(frozenset(shore))

    def cut_around(self, shore: frozenset[int]) -> Cover:
        ends = enumerate(zip(self.graph.tails, self.graph.heads, strict=True))
        return Cover(frozenset(e for e, (u, v) in ends if (u in shore) != (v in shore)), shore)
