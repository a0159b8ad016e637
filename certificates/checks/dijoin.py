"""A dijoin meets every dicut, so none is cheaper than a packing of dicuts weighs."""

from tightcut.certificates.checks._dicuts import require_dijoins, require_two_sides
from tightcut.certificates.checks._forest import Forest
from tightcut.certificates.checks._reading import items, numbers, positions, record
from tightcut.certificates.checks._t_cuts import closed_set
from tightcut.certificates.checks._verdict import Claim, Proof, malformed, reject
from tightcut.problems.errors import quote
from tightcut.problems.graph import Graph
from tightcut.problems.kinds.dijoin import Dijoin
from tightcut.problems.numbers import ratio, to_integers


def check_dijoin(instance: Dijoin, claim: Claim) -> None:
    graph = instance.graph
    (raw_arcs,) = record(claim.solution, "solution", "arcs")
    arcs = positions(raw_arcs, "solution.arcs", graph.m)
    require_dijoins(graph, [("the set of arcs", arcs)])
    if (cost := sum(map(graph.weights.__getitem__, arcs))) != claim.value:
        reject("dijoin-cost", f"the dijoin costs {cost}, not the claimed {claim.value}")


def check_packing(instance: Dijoin, claim: Claim) -> None:
    graph = instance.graph
    names = ("weights", "directions", "parents", "vertices", "innermost")
    raw_weights, raw_directions, *nesting = record(claim.certificate, "certificate", *names)
    forest = Forest(graph, *nesting)
    place = "certificate.weights"
    weights, scale = to_integers(numbers(items(raw_weights, place, forest.size), place))
    is_entered = _read_directions(raw_directions, forest.size)
    for index, size in enumerate(forest.count_inside(range(graph.n))):
        require_two_sides(graph, size, f"set {index}")
        if weights[index] < 0:
            weight = ratio(weights[index], scale)
            reject("dicut-weight", f"set {index} has the negative weight {weight}")
    _check_arcs(graph, forest, is_entered, list(weights), scale)
    if (bound := ratio(sum(weights), scale)) != claim.value:
        reject("dijoin-gap", f"the dicuts prove a bound of {bound}, not the claimed {claim.value}")


def _read_directions(raw: object, size: int) -> list[int]:
    directions = items(raw, "certificate.directions", size)
    for direction in directions:
        if not isinstance(direction, str) or direction not in ("in", "out"):
            malformed(f"certificate.directions: expected 'in' or 'out', not {quote(direction)}")
    return [int(direction == "in") for direction in directions]


def _check_arcs(
    graph: Graph, forest: Forest, is_entered: list[int], weights: list[int], scale: int
) -> None:
    """Check that each arc crosses the sets their own way, and can bear them. O(m log n)."""
    depth = forest.depths(weights)
    entered_around = forest.depths(is_entered)
    left_around = forest.depths([1 - flag for flag in is_entered])
    costs, unit = to_integers(graph.weights)
    for arc, (tail, head) in enumerate(zip(graph.tails, graph.heads, strict=True)):
        start, end = forest.home[tail], forest.home[head]
        top = forest.meet(start, end)
        if entered_around[start] > entered_around[top] or left_around[end] > left_around[top]:
            reject("dicut-direction", f"{graph.edge_name(arc)} crosses a set against its direction")
        if (load := depth[start] + depth[end] - 2 * depth[top]) * unit > costs[arc] * scale:
            reject(
                "dicut-load",
                f"the dicuts load {graph.edge_name(arc)} with {ratio(load, scale)},"
                f" but its cost is {graph.weights[arc]}",
            )


def check_component(instance: Dijoin, claim: Claim) -> None:
    graph = instance.graph
    require_two_sides(graph, len(closed_set(graph, claim.certificate)), "the component")


PROOFS = {
    "optimal": Proof(solution=check_dijoin, certificate=check_packing, has_value=True),
    "infeasible": Proof(certificate=check_component),
}
