"""Distances are their own proof: each is the length of a path, and no arc is a shortcut."""

from collections.abc import Iterable, Sequence
from typing import Any, TypeAlias

from tightcut.certificates.checks._circuits import directed_circuit, require_negative
from tightcut.certificates.checks._reading import items, numbers, record, vertices
from tightcut.certificates.checks._verdict import Claim, Proof, malformed, reject
from tightcut.problems.graph import Graph
from tightcut.problems.kinds.shortest_paths import ShortestPaths
from tightcut.problems.numbers import Number, ratio, to_integers

Distances: TypeAlias = dict[int, Number]
"""For each vertex that one source reaches, its distance times `Roads.scale`."""


class Roads:
    """The ways out of each vertex, as (head, length times `scale`, position)."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        lengths, self.scale = to_integers(graph.weights)
        self.leaving: list[list[tuple[int, int, int]]] = [[] for _ in range(graph.n)]
        for edge, (u, v, length) in enumerate(zip(graph.tails, graph.heads, lengths, strict=True)):
            self.leaving[u].append((v, length, edge))
            if not graph.directed:
                self.leaving[v].append((u, length, edge))

    def spell(self, distance: Number | None) -> str:
        return "out of reach" if distance is None else f"at distance {ratio(distance, self.scale)}"


def check_trees(instance: ShortestPaths, claim: Claim) -> None:
    roads, count = Roads(instance.graph), len(instance.sources)
    tables = record(claim.solution, "solution", distances=None, predecessors=None)
    if all(table is None for table in tables):
        malformed("solution: expected 'distances', 'predecessors' or both")
    for name, table in zip(("distances", "predecessors"), tables, strict=True):
        if table is not None:
            for row, entries in enumerate(items(table, f"solution.{name}", count)):
                items(entries, f"solution.{name}[{row}]", instance.graph.n)
    # Predecessors alone hold no float. If the value is one, they get its margin of error.
    zero = ratio((claim.value - claim.value) * roads.scale, 1) if tables[0] is None else 0
    total = sum(
        sum(_proved_distances(roads, source, row, zero, *tables).values())
        for row, source in enumerate(instance.sources)
    )
    if (value := ratio(total, roads.scale)) != claim.value:
        reject("distance-sum", f"the distances sum to {value}, not to the claimed {claim.value}")


def _proved_distances(
    roads: Roads, source: int, row: int, zero: Number, distances: Any, predecessors: Any
) -> Distances:
    stated = None if distances is None else _read_distances(roads.scale, distances, row)
    if predecessors is None and stated is not None:
        walked = _along_tight_arcs(roads, source, stated)
    else:
        walked = _along_tree(roads, source, _read_tree(roads.graph, predecessors, row))
    stated = walked if stated is None else stated
    _require_no_shortcut(roads, source, stated, zero)
    if stated != walked:
        _reject_unwalked(roads, source, stated, walked)
    return stated


def _present(entries: Sequence[Any]) -> tuple[list[int], list[Any]]:
    """Return the places and the values of the entries that are not null."""
    places = [place for place, entry in enumerate(entries) if entry is not None]
    return places, [entries[place] for place in places]


def _read_distances(scale: int, table: Any, row: int) -> Distances:
    found = numbers([0 if raw is None else raw for raw in table[row]], f"solution.distances[{row}]")
    reached, _ = _present(table[row])
    return {v: ratio(found[v].numerator * scale, found[v].denominator) for v in reached}


def _read_tree(graph: Graph, table: Any, row: int) -> dict[int, int]:
    children, labels = _present(table[row])
    parents = vertices(labels, f"solution.predecessors[{row}]", graph, distinct=False)
    return dict(zip(children, parents, strict=True))


def _along_tree(roads: Roads, source: int, parent: dict[int, int]) -> Distances:
    """Return the lengths of the tree's paths, each step by the shortest of its parallel arcs."""
    walked: Distances = {source: 0}
    queue = [source]
    for tail in queue:
        for head, length, _ in roads.leaving[tail]:
            if parent.get(head) == tail and head != source:
                if head not in walked:
                    queue.append(head)
                elif walked[head] <= walked[tail] + length:
                    continue
                walked[head] = walked[tail] + length
    if strays := parent.keys() - queue[1:]:
        fault = _tree_fault(roads, source, parent, min(strays))
        reject("predecessor-tree", f"from {roads.graph.vertex_name(source)}, {fault}")
    return walked


def _tree_fault(roads: Roads, source: int, parent: dict[int, int], vertex: int) -> str:
    """Say why the predecessors of `vertex` are no path from the source."""
    name, seen = roads.graph.vertex_name, set[int]()
    if source in parent:
        return f"the source itself has the predecessor {name(parent[source])}"
    while vertex in parent and vertex not in seen:
        seen.add(vertex)
        child, vertex = vertex, parent[vertex]
        if all(head != child for head, _, _ in roads.leaving[vertex]):
            return f"{name(child)} has the predecessor {name(vertex)}, but no arc leads from there"
    if vertex in seen:
        return f"the predecessors of {name(vertex)} run in a circuit"
    return f"the predecessors lead back to {name(vertex)}, which has none and is not the source"


def _along_tight_arcs(roads: Roads, source: int, stated: Distances) -> Distances:
    """Return those of the `stated` distances that paths from the source bear out."""
    walked: Distances = {source: 0}
    queue = [source]
    for tail in queue:
        for head, length, _ in roads.leaving[tail]:
            if head not in walked and stated.get(head) == walked[tail] + length:
                walked[head] = stated[head]
                queue.append(head)
    return walked


def _require_no_shortcut(roads: Roads, source: int, distance: Distances, zero: Number) -> None:
    graph = roads.graph
    for tail, here in distance.items():
        for head, length, edge in roads.leaving[tail]:
            if (there := distance.get(head)) is None or here + length - there < zero:
                name = graph.vertex_name
                reject(
                    "distance-shortcut",
                    f"from {name(source)}, {name(head)} is said to be {roads.spell(there)}, but"
                    f" {name(tail)} is {roads.spell(here)} and {graph.edge_name(edge)} has length"
                    f" {graph.weights[edge]}",
                )


def _reject_unwalked(roads: Roads, source: int, stated: Distances, walked: Distances) -> None:
    name = roads.graph.vertex_name
    vertex = next(v for v in (*walked, *stated) if stated.get(v) != walked.get(v))
    evidence = "no path bears that out"
    if vertex in walked:
        evidence = f"its path puts it {roads.spell(walked[vertex])}"
    reject(
        "distance-walked",
        f"from {name(source)}, {name(vertex)} is said to be {roads.spell(stated.get(vertex))},"
        f" but {evidence}",
    )


def check_circuit(instance: ShortestPaths, claim: Claim) -> None:
    graph = instance.graph
    circuit = directed_circuit(graph, claim.solution)
    require_negative(graph, circuit)
    if graph.tails[circuit[0]] not in _reached(Roads(graph), instance.sources):
        reject("circuit-reached", "no source reaches the circuit")


def _reached(roads: Roads, sources: Iterable[int]) -> set[int]:
    stack = list(sources)
    seen = set(stack)
    while stack:
        fresh = {head for head, _, _ in roads.leaving[stack.pop()]} - seen
        seen |= fresh
        stack += fresh
    return seen


PROOFS = {
    "optimal": Proof(solution=check_trees, has_value=True),
    "unbounded": Proof(solution=check_circuit),
}
