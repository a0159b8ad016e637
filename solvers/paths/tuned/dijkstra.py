"""Dijkstra's algorithm, on lengths that a potential has made non-negative."""

from tightcut.solvers.kernels.heap import Heap, is_empty, pop, push
from tightcut.solvers.machine import Ints, kernel
from tightcut.solvers.paths.tuned.labels import Labels, forget, improve
from tightcut.solvers.paths.tuned.star import Star


@kernel
def grow_paths(star: Star, potential: Ints, source: int, labels: Labels, heap: Heap) -> int:
    """Label all that `source` reaches, and return the number of arc scans. O(m log n).

    Every arc in reach must have length(uv) + potential[u] − potential[v] ≥ 0.
    """
    forget(labels)
    labels.distance[source] = 0
    push(heap, source, 0)
    scans = 0
    while not is_empty(heap):
        tail = pop(heap)
        here = labels.distance[tail]
        scans += star.first[tail + 1] - star.first[tail]
        for slot in range(star.first[tail], star.first[tail + 1]):
            head = star.head[slot]
            offer = here + star.length[slot]
            if offer < labels.distance[head]:
                improve(labels, head, offer, tail, slot)
                push(heap, head, offer - potential[head])
    return scans
