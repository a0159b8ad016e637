"""Two solvers from the textbooks, with the worst cases that the textbooks give."""

import heapq


def ford_fulkerson(instance):
    """Augment along the first path that a depth-first search finds."""
    around, head, residual = {v: [] for v in instance["vertices"]}, [], []
    for u, v, capacity in instance.get("arcs") or instance.get("edges") or ():
        around[u].append(len(head))
        around[v].append(len(head) + 1)
        head += v, u
        residual += capacity, capacity * ("edges" in instance)

    def path_from(u, seen):
        if u == instance["sink"]:
            return []
        seen.add(u)
        for arc in around[u]:
            is_open = residual[arc] and head[arc] not in seen
            if is_open and (rest := path_from(head[arc], seen)) is not None:
                return [arc, *rest]
        return None

    value = paths = 0
    while path := path_from(instance["source"], set()):
        amount = min(residual[arc] for arc in path)
        for arc in path:
            residual[arc] -= amount
            residual[arc ^ 1] += amount
        value, paths = value + amount, paths + 1
    return {"value": value, "counters": {"paths": paths}}


def rescanning_dijkstra(instance):
    """Queue a vertex again whenever its distance falls. `scans` is the most for one source."""
    leaving = {v: [] for v in instance["vertices"]}
    for u, v, length in instance.get("arcs") or instance.get("edges") or ():
        leaving[u].append((v, length))
        leaving[v] += [(u, length)] * ("edges" in instance)
    total = most = 0
    for source in instance.get("sources", leaving):
        distance, queue, scans = {source: 0}, [(0, 0, source)], 0
        while queue:
            far, arcs, u = heapq.heappop(queue)
            if arcs >= len(leaving):
                return {"status": "unbounded", "counters": {"scans": 0}}
            if far == distance[u]:
                scans += 1
                for v, length in leaving[u]:
                    if v not in distance or far + length < distance[v]:
                        distance[v] = far + length
                        heapq.heappush(queue, (far + length, arcs + 1, v))
        total, most = total + sum(distance.values()), max(most, scans)
    return {"value": total, "counters": {"scans": most}}
