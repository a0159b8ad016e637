"""Every path and every circuit of a tiny digraph, as tuples of positions."""

from fractions import Fraction

from by_problem._brute_force.graphs import draw_graph


def draw_digraph(rng, most_vertices=6, most_arcs=10):
    """Some have negative circuits, and some have negative arcs but no negative circuit."""
    fields = draw_graph(rng, most_vertices, most_arcs, "arcs", rng.choice([0, 0, 0.15, 0.4]))
    if rng.random() < 0.5:
        potential = {vertex: rng.randint(0, 9) for vertex in fields["vertices"]}
        fields["arcs"] = [[u, v, w + potential[u] - potential[v]] for u, v, w in fields["arcs"]]
    return fields


def paths_from(rows, start):
    """Return (vertices, arcs) for each path that repeats no vertex."""
    found = [((start,), ())]
    for vertices, arcs in found:
        for arc, (u, v, _) in enumerate(rows):
            if u == vertices[-1] and v not in vertices:
                found.append(((*vertices, v), (*arcs, arc)))
    return found


def circuits(rows):
    return {
        tuple(sorted((*arcs, closing)))
        for closing, (u, v, _) in enumerate(rows)
        for vertices, arcs in paths_from(rows, v)
        if vertices[-1] == u
    }


def length(rows, arcs):
    return sum(rows[arc][2] for arc in arcs)


def negative_circuits(rows):
    return {circuit for circuit in circuits(rows) if length(rows, circuit) < 0}


def exact(number):
    return None if number is None else Fraction(str(number))
