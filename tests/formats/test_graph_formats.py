"""Each format against its description, or against the library that writes it."""

import io
import random
import sys
from collections import Counter

import igraph
import networkx as nx
import pytest

from graph_files import PLANAR_TRIANGLE, TRIANGLES
from tightcut.problems.formats.graph6 import parse_graph6
from tightcut.problems.formats.streams import stream_graphs


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("graphml", "a b 1, b c 5/2, c a 3"),
        ("gml", "a b 1, b c 5/2, c a 3"),
        ("sp", "1 2 1, 2 3 2, 3 1 3"),
        ("edge", "1 2 1, 2 3 2, 3 1 3"),
        ("pace", "1 2 1, 2 3 1, 3 1 1"),
        ("spanish", "1 2 1, 2 3 2, 3 1 3"),
        ("english", "1 2 1, 2 3 2, 3 1 3"),
        ("bare", "0 1 1, 1 2 2, 2 0 3"),
        ("tsplib", "1 2 3, 1 3 4, 2 3 5"),
        ("digraph6", "0 1 1, 1 2 1, 2 0 1"),
        ("metis", "1 2 1, 1 3 3, 2 3 2"),
        ("mtx", "2 1 1, 3 2 5/2, 3 1 3"),
        ("pajek", "a b 1, b c 5/2, c a 3"),
        ("lgf", "a b 1, b c 5/2, c a 3"),
        ("lgl", "a b 1, a c 3, b c 5/2"),
        ("adjacency", "1 2 1, 1 3 1, 2 3 1"),
        ("matrix", "a b 1, a c 3, b c 5/2"),
        ("plain", "0 1 1, 1 2 5/2, 2 0 3"),
        ("node-link", "a b 1, b c 5/2, c a 3"),
    ],
)
def test_edges_come_in_the_order_of_the_file(name, expected, rows):
    assert rows(TRIANGLES[name]) == expected


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("graphml", ">2.5<", "><", "line 8: 'weight' is empty"),
        ("graphml", "<default>1</default>", "", "line 7: 'weight' is empty"),
        ("graphml", ">2.5<", ">far<", "line 8, 'weight': 'far' is not a number"),
        ("graphml", '<node id="b"/>', '<node id="a"/>', "line 6: a second node has the id 'a'"),
        ("graphml", '<node id="b"/>', "", "line 7: unknown node 'b'"),
        ("graphml", "</graph></graphml>", "", "not well-formed"),
        ("graphml", '<node id="b"/>', "<hyperedge/>", "hyperedges are not read"),
        ("graphml", "5</data>", '5</data><data key="d0">7</data>', "two values for 'weight'"),
        ("graphml", '"undirected"', '"both"', "edgedefault cannot be 'both'"),
        ("gml", "value 2.5", "", "line 6: 'value' is empty"),
        ("gml", "value 2.5", "value 2 value 3", "'2; 3' is not a number"),
        ("gml", "]\n]", "]", "line 2: the file ends before this list is closed"),
        ("gml", "target 2", "", "line 6: an edge needs a source and a target"),
        ("sp", "a 3 1 3\n", "", "line 2: declares 4 edges, but 3 follow"),
        ("sp", "a 3 1 3", "a 4 1 3", "line 6: the vertices are 1 to 3, so '4' is none"),
        ("sp", "a 3 1 3", "a 3 1", "line 6: 'weight' is empty"),
        ("edge", "e 2 3 2", "e 2 3", "line 3: 'weight' is empty"),
        ("edge", "e 2 3 2", "x 2 3 2", "line 3: expected 'e U V WEIGHT'"),
        ("max", "n 3 t", "n 3 s", "line 3: a second source"),
        ("max", "p max", "p cnf", "unknown kind of DIMACS file 'cnf'"),
        ("spanish", " ( 3, 1)  coste 3\n", "", "line 3: declares 3 edges, but has 2"),
        ("spanish", "coste 2", "coste", "line 7: expected two vertices, a cost and a demand"),
        ("english", "2   3   2", "2   3   x", "line 8, 'cost': 'x' is not a number"),
        ("bare", "2 0 3 0\n", "", "line 2: declares 3 edges, but has 2"),
        ("graph6", "Bw", "Bww", "line 1: 3 vertices need 1 more characters, not 2"),
        ("graph6", "Bw", "B~", "pad the last character"),
    ],
)
def test_damage_is_named(name, old, new, message, refusal):
    assert old in TRIANGLES[name]
    assert message in refusal(TRIANGLES[name].replace(old, new))


def multiset(edges):
    return Counter((*sorted(map(str, edge[:2])), *edge[2:]) for edge in edges)


def random_multigraph(rng, n):
    graph = nx.empty_graph(n, nx.MultiGraph)
    for _ in range(rng.randint(0, 2 * n)):
        graph.add_edge(rng.randrange(n), rng.randrange(n), weight=rng.randint(0, 9))
    return graph


def test_graph6_and_sparse6_equal_networkx():
    rng = random.Random(0)
    for n in [2, 3, 4, 5, 7, 8, 9, 16, 17, 32] * 30 + [62, 63, 64, 300]:
        graph = random_multigraph(rng, n)
        found = parse_graph6(nx.to_sparse6_bytes(graph, header=False).decode().strip())
        assert (found.n, multiset(found.edges)) == (n, multiset(graph.edges()))
        simple = nx.Graph(graph)
        simple.remove_edges_from(list(nx.selfloop_edges(simple)))
        found = parse_graph6(nx.to_graph6_bytes(simple, header=False).decode().strip())
        assert (found.n, multiset(found.edges)) == (n, multiset(simple.edges))


def test_the_examples_in_nautys_description():
    assert parse_graph6("DQc").edges == [(0, 2), (1, 3), (0, 4), (3, 4)]
    assert parse_graph6(":Fa@x^") == (7, [(0, 1), (0, 2), (1, 2), (5, 6)], False)
    assert parse_graph6("&DI?AO?") == (5, [(0, 2), (0, 4), (3, 1), (3, 4)], True)


def test_files_that_networkx_and_igraph_write(read, tmp_path):
    path = tmp_path / "written"
    for seed in range(10):
        graph = random_multigraph(random.Random(seed), 6)
        graph.add_edge(0, 1, weight=2)
        other = igraph.Graph(6, list(graph.edges()))
        other.es["weight"] = [weight for _, _, weight in graph.edges(data="weight")]
        for write in (
            *(nx.write_gml, nx.write_graphml, nx.write_edgelist, nx.write_weighted_edgelist),
            lambda _, name, other=other: other.write_gml(name),
        ):
            write(graph, str(path))
            found = read(path.read_bytes()).to_dict()["edges"]
            assert multiset(found) == multiset(graph.edges(data="weight"))


def test_gml_goes_by_id_when_labels_repeat_and_options_may_use_either(read, notes):
    text = TRIANGLES["gml"].replace('"a"', '"caf&#233; &amp; bar"')
    assert read(text, "t-join", terminals="1,c").to_dict()["terminals"] == ["b", "c"]
    repeated = read(text.replace('"c"', '"b"'), start="café & bar")
    assert (repeated.graph.labels, repeated.start) == ((0, 1, 2), 0)
    assert "go by their id" in notes.text
    assert read(TRIANGLES["graphml"], start="Ash").to_dict()["start"] == "a"


def test_a_file_gives_its_own_source_sink_and_depot(read):
    flow = read(TRIANGLES["max"], "path-packing").to_dict()
    assert (flow["source"], flow["sink"]) == (1, 3)
    assert read(TRIANGLES["max"], "path-packing", source="2").to_dict()["source"] == 2
    assert read(TRIANGLES["spanish"]).to_dict()["start"] == 2
    assert "start" not in read(TRIANGLES["spanish"], where="required=0").to_dict()


def test_planar_code_with_wide_entries_loops_and_parallel_edges(rows, refusal):
    entries = [2, 2, 2, 1, 1, 0, 1, 1, 0]
    for header, order in ((b"", "big"), (b" be", "big"), (b" le", "little")):
        body = b"\0" + b"".join(entry.to_bytes(2, order) for entry in entries)
        assert rows(b">>planar_code%s<<%s" % (header, body)) == "1 2 1, 1 2 1, 1 1 1"
    assert rows(bytes(entries), name="bare.pc") == "1 2 1, 1 2 1, 1 1 1"
    assert "graph 1: the file ends" in refusal(PLANAR_TRIANGLE[:-1])
    assert "not listed at both its ends" in refusal(PLANAR_TRIANGLE[:-2] + b"\0")


def test_one_graph_of_several(rows, refusal, notes):
    assert rows("A_\nBw\n") == "0 1 1"
    assert "several graphs" in notes.text
    assert rows("A_\nBw\n", index=2) == "0 1 1, 0 2 1, 1 2 1"
    assert "there is no graph 3; the file holds 2" in refusal("A_\nBw\n", index=3)
    assert rows(TRIANGLES["gml"] + TRIANGLES["gml"].replace("2.5", "7"), index=2).count("7") == 1


def test_an_endless_stream_is_read_lazily(monkeypatch):
    class Endless(io.RawIOBase):
        def readable(self):
            return True

        def readinto(self, buffer):
            buffer[:3] = b"Bw\n"
            return 3

    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(Endless())))
    graphs = stream_graphs("-")
    assert [next(graphs).place for _ in range(3)] == ["line 1", "line 2", "line 3"]
