"""The three stages of section 2, run on each component."""

from tightcut.solvers.adjacency import adjacency, components
from tightcut.solvers.counters import Counters
from tightcut.solvers.t_joins.engine import Join, JoinTask
from tightcut.solvers.t_joins.karzanov.distances import ShortestChains
from tightcut.solvers.t_joins.karzanov.excesses import Excesses, OrderedExcesses, ScannedExcesses
from tightcut.solvers.t_joins.karzanov.lifting import Lifting, OrderedLifting, ScanningLifting
from tightcut.solvers.t_joins.karzanov.reduced import ReducedProblem


def with_scans(task: JoinTask, count: Counters) -> Join | None:
    """Sections 2 and 3: O(pnm + p⁴) for p terminals."""
    return three_stages(task, count, ScannedExcesses, ScanningLifting)


def with_ordered_structures(task: JoinTask, count: Counters) -> Join | None:
    """Section 4: O(pm log n + p³ log p) for p terminals."""
    return three_stages(task, count, OrderedExcesses, OrderedLifting)


def three_stages(
    task: JoinTask,
    count: Counters,
    excesses: type[Excesses],
    lifting: type[Lifting],
    shortest_chains: type[ShortestChains] = ShortestChains,
) -> Join | None:
    around = adjacency(task.n, task.tails, task.heads)
    is_terminal = set(task.terminals)
    groups = [sorted(is_terminal.intersection(piece)) for piece in components(around)]
    if any(len(terminals) % 2 for terminals in groups):
        return None

    lengths_2x = [2 * length for length in task.lengths]
    chains = shortest_chains(around, lengths_2x, count)
    third_stage = lifting(around, lengths_2x, count)
    join: set[int] = set()
    for terminals in filter(None, groups):
        reduced = ReducedProblem(chains.distances(terminals), excesses, count)
        reduced.solve()
        for s, t in reduced.family.matching():
            join.symmetric_difference_update(chains.chain(terminals[s], terminals[t]))
        for odd_set in reduced.family.smallest_first():
            if odd_set.weight > 0:
                third_stage.lift([terminals[s] for s in odd_set.terminals], odd_set.weight)

    count["terminals"] = len(task.terminals)
    count["operations"] = sum(count[f"stage{stage}_operations"] for stage in (1, 2, 3))
    return Join(list(join), third_stage.packing)
