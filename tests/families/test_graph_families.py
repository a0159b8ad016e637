"""Each graph family's defining property, as networkx and brute force see it."""

import hashlib
from collections import Counter
from fractions import Fraction

import networkx as nx
import pytest

import tightcut
from tightcut.generators.graphs import planar
from tightcut.generators.graphs.catalogue import CUBIC, DIRECTED, PLANAR, UNDIRECTED
from tightcut.generators.graphs.eulerian import eulerian_capacities
from tightcut.generators.rng import Rng
from tightcut.generators.weights import REGIMES


def shapes(name, sizes=(1, 6, 11, 30, 75)):
    family = (UNDIRECTED | DIRECTED)[name]
    return [family.build(size, Rng(seed)) for size in sizes for seed in range(4)]


def as_networkx(shape, kind=nx.MultiGraph):
    graph = nx.empty_graph(shape.n, kind)
    graph.add_edges_from(shape.edges)
    return graph


def is_simple(shape):
    return len({frozenset(edge) for edge in shape.edges if edge[0] != edge[1]}) == len(shape.edges)


def has_edge_colouring(edges, taken=frozenset()):
    if not edges:
        return True
    (u, v), rest = edges[0], edges[1:]
    options = ({(u, colour), (v, colour)} for colour in range(3))
    return any(has_edge_colouring(rest, taken | ends) for ends in options if not ends & taken)


@pytest.mark.parametrize("name", CUBIC)
def test_cubic_families_are_simple_connected_and_cubic(name):
    for shape in shapes(name):
        graph = as_networkx(shape)
        assert is_simple(shape)
        assert nx.is_connected(graph)
        assert {degree for _, degree in graph.degree} == {3}
        assert name == "cubic" or not nx.has_bridges(graph)


def test_the_smallest_generalised_petersen_graph_is_petersens():
    assert nx.is_isomorphic(as_networkx(shapes("petersen", [10])[0], nx.Graph), nx.petersen_graph())


def test_flower_snarks_have_girth_five_and_no_3_edge_colouring():
    for size in (20, 28):
        graph = as_networkx(shapes("flower-snark", [size])[0], nx.Graph)
        assert len(graph) == size
        assert nx.girth(graph) >= 5
        assert not has_edge_colouring(list(nx.edge_bfs(graph, 0)))
    assert has_edge_colouring(shapes("circular-ladder", [10])[0].edges)


@pytest.mark.parametrize("name", PLANAR)
def test_embeddings_satisfy_eulers_formula(name):
    for plane in shapes(name):
        graph = as_networkx(plane)
        assert nx.is_connected(graph)
        assert nx.is_planar(graph)
        leaving = [(dart, v) for v, darts in enumerate(plane.rotation) for dart in darts]
        assert sorted(leaving) == list(enumerate(end for edge in plane.edges for end in edge))
        assert plane.n - len(plane.edges) + len(plane.faces()) == 2
        assert plane.dual().dual().n == plane.n


def test_triangulations_are_simple_with_three_sides_to_every_face():
    for plane in shapes("triangulation"):
        assert is_simple(plane)
        assert {len(face) for face in plane.faces()} == {3}


def test_grids_are_grids():
    assert nx.is_isomorphic(as_networkx(planar.grid(20, Rng(0)), nx.Graph), nx.grid_2d_graph(4, 5))


def test_bridges_become_loops_in_the_dual():
    plane = planar.sparse_planar(60, Rng(0))
    bridges = set(map(frozenset, nx.bridges(as_networkx(plane))))
    loops = [edge for edge, (u, v) in enumerate(plane.dual().edges) if u == v]
    assert bridges
    assert bridges == {frozenset(plane.edges[edge]) for edge in loops}
    assert not is_simple(planar.grid(16, Rng(0)).dual())


def test_digraph_families():
    for name in DIRECTED:
        assert all(nx.is_weakly_connected(as_networkx(s, nx.DiGraph)) for s in shapes(name))
    assert all(nx.is_directed_acyclic_graph(as_networkx(s, nx.DiGraph)) for s in shapes("acyclic"))
    assert not nx.is_directed_acyclic_graph(as_networkx(shapes("digraph")[-1], nx.DiGraph))
    for shape in shapes("bipartite"):
        tails, heads = zip(*shape.edges, strict=True)
        assert set(tails).isdisjoint(heads)


@pytest.mark.parametrize("terminals", [(), (0,), (0, 2, 5)])
def test_eulerian_capacities_leave_only_terminals_odd(terminals):
    odd_terminals = 0
    for seed, shape in enumerate(shapes("multigraph", [6, 30]) + shapes("sparse", [6, 30])):
        weights = REGIMES["fractions"](shape, Rng(seed))
        degree = Counter()
        for edge, capacity in zip(
            shape.edges, eulerian_capacities(shape, weights, terminals), strict=True
        ):
            for end in edge:
                degree[end] += capacity
        odd = {vertex for vertex in degree if degree[vertex] % 2}
        assert odd <= set(terminals)
        odd_terminals += len(odd)
    assert (odd_terminals > 0) == (len(terminals) > 1)


def test_weight_regimes():
    shape = shapes("complete", [20])[0]
    drawn = {name: regime(shape, Rng(1)) for name, regime in REGIMES.items()}
    assert all(min(weights) >= 0 for weights in drawn.values())
    assert set(drawn["unit"]) == {1}
    assert set(drawn["ties"]) == {1, 2, 3}
    assert drawn["zeros"].count(0) > 30
    assert len(set(drawn["uniform"])) > 150
    assert any(isinstance(weight, Fraction) for weight in drawn["fractions"])
    assert max(drawn["huge"]) > 2**64
    assert len(set(map(float, drawn["2^53"]))) < len(set(drawn["2^53"]))


def test_cyclically_even_lengths_make_every_circuit_even():
    for seed, shape in enumerate(shapes("triangulation")):
        lengths = REGIMES["cyclically-even"](shape, Rng(seed))
        graph = nx.Graph(
            [(*edge, {"weight": w}) for edge, w in zip(shape.edges, lengths, strict=True)]
        )
        for circuit in nx.cycle_basis(graph):
            assert nx.path_weight(graph, [*circuit, circuit[0]], "weight") % 2 == 0
    assert any(length % 2 for length in lengths)


def test_both_outcomes_of_negative_circuit_are_common():
    instances = (tightcut.generate("negative-circuit", "grid", 36, seed) for seed in range(40))
    outcomes = Counter(tightcut.solve(instance).status for instance in instances)
    assert min(outcomes["feasible"], outcomes["infeasible"]) >= 6


def test_a_seed_gives_these_very_graphs_on_any_machine():
    digest = hashlib.sha256()
    for name in sorted(UNDIRECTED | DIRECTED):
        shape = shapes(name, [40])[1]
        first_release = [*REGIMES.values()][: [*REGIMES].index("huge") + 1]
        digest.update(repr([shape.edges, [draw(shape, Rng(2)) for draw in first_release]]).encode())
    assert digest.hexdigest()[:16] == "75972fac1a07b14a"
