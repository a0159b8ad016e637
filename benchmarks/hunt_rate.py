"""How many tiny instances a hunt verifies per CPU second: `python benchmarks/hunt_rate.py`.

The solvers are quick Python functions that give only a value, so each instance is also solved,
with a proof, by tightcut. They run in another process, whose time is counted too.
"""

import sys
from contextlib import closing
from typing import Any

CASES = 20_000


def kruskal(instance: dict[str, Any]) -> Any:
    tree, total = {v: {v} for v in instance["vertices"]}, 0
    for u, v, weight in sorted(instance["edges"], key=lambda row: row[2]):
        if tree[u] is not tree[v]:
            tree |= dict.fromkeys(both := tree[u] | tree[v], both)
            total += weight
    return total


def ford_fulkerson(instance: dict[str, Any]) -> Any:
    room: dict[Any, dict[Any, Any]] = {v: {} for v in instance["vertices"]}
    for u, v, capacity in instance.get("arcs") or instance.get("edges") or ():
        room[u][v] = room[u].get(v, 0) + capacity
        room[v][u] = room[v].get(u, 0) + capacity * ("edges" in instance)
    total, source, sink = 0, instance["source"], instance["sink"]
    while True:
        paths: dict[Any, list[Any]] = {source: []}
        queue = [source]
        for u in queue:
            for v in room[u]:
                if v not in paths and room[u][v]:
                    paths[v] = [*paths[u], (u, v)]
                    queue.append(v)
        if sink not in paths:
            return total
        total += (amount := min(room[u][v] for u, v in paths[sink]))
        for u, v in paths[sink]:
            room[u][v] -= amount
            room[v][u] += amount


def cheapest_pairing(instance: dict[str, Any]) -> Any:
    def best(free: frozenset[Any]) -> Any:
        if not free:
            return 0
        totals = (
            weight + rest
            for u, v, weight in at[min(free)]
            if u in free and v in free and (rest := best(free - {u, v})) is not None
        )
        return min(totals, default=None)

    at: dict[Any, list[Any]] = {v: [] for v in instance["vertices"]}
    for row in instance["edges"]:
        if row[0] != row[1]:
            at[min(row[:2])].append(row)
    return None if len(at) % 2 else best(frozenset(at))


SOLVERS = {
    "spanning-tree": kruskal,
    "max-flow": ford_fulkerson,
    "perfect-matching": cheapest_pairing,
}


def rate(problem: str) -> float:
    import psutil

    from tightcut._hunt.drawing import Ground
    from tightcut._hunt.guard import Guard
    from tightcut._hunt.hunt import Plan, Search
    from tightcut._hunt.probing import Prober
    from tightcut._outside.channels import Channels

    def cpu_seconds() -> float:
        us = psutil.Process()
        return sum(sum(process.cpu_times()[:2]) for process in [us, *us.children(recursive=True)])

    solver = f"{__file__}:{SOLVERS[problem].__name__}"
    plan = Plan(problem=problem, solver=solver, cases=CASES, ground=Ground(families=["tiny"]))
    with closing(Channels(Guard(plan.limits), is_hunting=True)) as channels:
        search = Search(plan, Prober(problem, solver, plan.limits, channels), lambda words: None)
        rounds = search.draws().rounds()
        search.warm_up(next(rounds))
        start = cpu_seconds()
        verified = search.through(rounds).outcomes["verified"]
        assert verified == CASES
        return verified / (cpu_seconds() - start)


if __name__ == "__main__":
    for problem in sys.argv[1:] or SOLVERS:
        print(f"{problem}: {rate(problem):,.0f} verified instances per CPU second")
