"""The locking problem (section 2)."""

import math

from tightcut.problems.answer import Answer
from tightcut.problems.kinds.locking import Locking
from tightcut.problems.numbers import ratio
from tightcut.solvers.counters import Counters
from tightcut.solvers.multiflows.integrality import are_whole, parity_refusal, usable
from tightcut.solvers.multiflows.limits import Lock, eulerian_instance
from tightcut.solvers.multiflows.networks import Networks, plain_network
from tightcut.solvers.multiflows.stable_sets import require_three_cross_free
from tightcut.solvers.multiflows.supply import paths_solution


def solve(
    instance: Locking, count: Counters, lock: Lock, networks: Networks = plain_network
) -> Answer:
    graph, limits = usable(instance.graph, is_integral=instance.integral), instance.limits
    if instance.integral:
        limits = {terminal: math.floor(limit) for terminal, limit in limits.items()}
    family = [frozenset(members) for members in instance.family]
    require_three_cross_free(graph, instance.terminals, family)
    limited, scale = eulerian_instance(graph, instance.terminals, limits)
    cuts = [limited.lightest_cut(members, networks, count) for members in family]
    routes = limited.lock(family, lock, count)
    if instance.integral and not are_whole(routes, scale):
        free = set(instance.terminals).difference(limits)
        raise parity_refusal(graph, free, limits.items(), "limit")
    return Answer(
        "optimal",
        ratio(sum(capacity for capacity, _ in cuts), scale),
        paths_solution(graph, routes, scale),
        {"cuts": [graph.labelled(shore) for _, shore in cuts]},
    )
