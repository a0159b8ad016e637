"""Value a path at the number of sets it leaves. Locking paths are then a maximum multiflow."""

from itertools import combinations

from tightcut.certificates.lp._edge_flows import EdgeFlows, quotas_at, require_modest
from tightcut.certificates.lp._estimate import Estimate
from tightcut.problems.kinds.locking import Locking


def solve_lp(instance: Locking) -> Estimate:
    require_modest(instance.graph, len(instance.terminals) - 1)
    holders: dict[int, set[int]] = {terminal: set() for terminal in instance.terminals}
    for index, members in enumerate(instance.family):
        for terminal in members:
            holders[terminal].add(index)
    worth = {
        (s, t): len(holders[s] ^ holders[t])
        for s, t in combinations(instance.terminals, 2)
        if holders[s] != holders[t]
    }
    return EdgeFlows(
        instance.graph, worth, quotas_at(instance.limits, worth), is_integral=instance.integral
    ).maximum()
