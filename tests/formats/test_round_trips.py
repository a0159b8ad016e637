"""What a library wrote comes back as the same graph or as a question, never as another graph."""

import json
import random
from collections import Counter
from fractions import Fraction

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.io

import tightcut
from support import many

END_NAMES = [
    ("source", "target"),
    ("u", "v"),
    ("FNODE_", "TNODE_"),
    ("From Bus", "To Bus"),
    ("Start Point", "End Point"),
    ("start_station_id", "end_station_id"),
    ("Node A", "Node B"),
    ("bus0", "bus1"),
    ("A", "B"),
    ("Hier", "Dort"),
]


def random_graph(rng, *, weighted, simple):
    n = rng.randint(3, 12)
    names = rng.choice([range(n), range(1, n + 1), range(100, 900, 7), [f"v{k}" for k in range(n)]])
    weight = rng.choice(
        [lambda: rng.randint(1, 9), lambda: rng.randint(1, 5000), lambda: rng.randint(1, 999) / 8]
    )
    graph = nx.empty_graph(names[:n], nx.Graph if simple else nx.MultiGraph)
    for _ in range(rng.randint(3, 3 * n)):
        ends = rng.sample(names[:n], 2) if simple else rng.choices(names[:n], k=2)
        graph.add_edge(*ends, **({"weight": weight()} if weighted else {}))
    return graph


def as_igraph(graph):
    other = igraph.Graph.from_networkx(graph)
    del other.vs["_nx_name"]
    other.vs["name"] = list(map(str, graph))
    if "_nx_multiedge_key" in other.es.attributes():
        del other.es["_nx_multiedge_key"]
    return other


def bare_rows(graph):
    return [(u, v, *data.values()) for u, v, data in graph.edges(data=True)]


def messy_frame(graph, rng):
    """A table of edges with other names, more columns, and in another order."""
    frame = nx.to_pandas_edgelist(graph, *rng.choice(END_NAMES))
    frame = frame.rename(columns={"weight": rng.choice(["weight", "Length (km)", "COST"])})
    m, first = len(frame), rng.choice([0, 1, 5001])
    extras = {
        rng.choice(["id", "OBJECTID", "LINK", "edge_id", "SUID"]): range(first, first + m),
        "street": rng.choices(["Elm Row", "High St, north", "Quay"], k=m),
        "year": rng.choices(range(1990, 2020), k=m),
    }
    if nx.is_weighted(graph):
        extras["lanes"] = rng.choices([1, 2, 3], k=m)
    frame = frame.assign(**dict(rng.sample(sorted(extras.items()), rng.randint(0, 3))))
    return frame[rng.sample(list(frame.columns), len(frame.columns))]


def to_csv(frame, path, rng, **settings):
    sep = rng.choice(",,;\t")
    decimal = "," if sep == ";" else "."
    frame.to_csv(path, sep=sep, decimal=decimal, index=rng.random() < 0.5, **settings)


def dense(graph):
    return nx.to_numpy_array(graph)


def sparse(graph):
    return nx.to_scipy_sparse_array(graph)


def saved(data, path):
    path.write_text(json.dumps(data))


# Each takes the graph, a path and a generator, and writes the file or returns what to load.
WRITERS = {
    "nx.edgelist": lambda g, p, r: nx.write_edgelist(g, p, delimiter=r.choice(" ,\t")),
    "nx.weighted": lambda g, p, r: nx.write_weighted_edgelist(g, p, delimiter=r.choice(" ,;\t")),
    "nx.adjlist": lambda g, p, r: nx.write_adjlist(g, p, delimiter=r.choice(" ,")),
    "nx.multiline": lambda g, p, r: nx.write_multiline_adjlist(g, p),
    "nx.gml": lambda g, p, r: nx.write_gml(g, p),
    "nx.graphml": lambda g, p, r: nx.write_graphml(g, p, named_key_ids=r.random() < 0.5),
    "nx.gexf": lambda g, p, r: nx.write_gexf(g, p),
    "nx.pajek": lambda g, p, r: nx.write_pajek(g, p),
    "nx.node-link": lambda g, p, r: saved(
        nx.node_link_data(g, edges=r.choice(["edges", "links"])), p
    ),
    "nx.printed": lambda g, p, r: p.write_text(str(list(g.edges(data=True)))) and None,
    "nx.tuples": lambda g, p, r: p.write_text("\n".join(map(str, bare_rows(g)))) and None,
    "nx.rows as JSON": lambda g, p, r: saved(bare_rows(g), p),
    "igraph.edgelist": lambda g, p, r: as_igraph(g).write_edgelist(str(p)),
    "igraph.ncol": lambda g, p, r: as_igraph(g).write_ncol(str(p), weights=weights_of(g)),
    "igraph.lgl": lambda g, p, r: as_igraph(g).write_lgl(str(p), weights=weights_of(g)),
    "igraph.pajek": lambda g, p, r: as_igraph(g).write_pajek(str(p)),
    "igraph.gml": lambda g, p, r: as_igraph(g).write_gml(str(p)),
    "igraph.graphmlz": lambda g, p, r: as_igraph(g).write_graphmlz(str(p)),
    "igraph.dot": lambda g, p, r: as_igraph(g).write_dot(str(p)),
    "igraph.leda": lambda g, p, r: as_igraph(g).write_leda(str(p), weights=weights_of(g)),
    "igraph.matrix": lambda g, p, r: as_igraph(g).write_adjacency(str(p), attribute=weights_of(g)),
    "igraph.frame": lambda g, p, r: to_csv(as_igraph(g).get_edge_dataframe(), p, r),
    "scipy.mmwrite": lambda g, p, r: mmwrite(p, sparse(g), r.choice(["general", "symmetric"])),
    "scipy.dense": lambda g, p, r: mmwrite(p, dense(g), r.choice(["general", "symmetric"])),
    "scipy.object": lambda g, p, r: sparse(g).asformat(r.choice(["csr", "coo", "lil", "bsr"])),
    "numpy.edges": lambda g, p, r: np.savetxt(
        p, bare_rows(g), r.choice(["%.18e", "%g", "%.4f"]), r.choice(" ,")
    ),
    "numpy.matrix": lambda g, p, r: np.savetxt(
        p, dense(g), r.choice(["%.18e", "%g"]), r.choice(" ,")
    ),
    "numpy.object": lambda g, p, r: r.choice([dense(g), np.array(bare_rows(g))]),
    "pandas.csv": lambda g, p, r: to_csv(messy_frame(g, r), p, r, quoting=r.choice([0, 1, 2])),
    "pandas.unnamed": lambda g, p, r: to_csv(pd.DataFrame(bare_rows(g)), p, r),
    "pandas.no header": lambda g, p, r: to_csv(pd.DataFrame(bare_rows(g)), p, r, header=False),
    "pandas.matrix": lambda g, p, r: to_csv(nx.to_pandas_adjacency(g), p, r),
    "pandas.json": lambda g, p, r: messy_frame(g, r).to_json(p, orient="records"),
    "pandas.object": lambda g, p, r: r.choice([messy_frame(g, r), nx.to_pandas_adjacency(g)]),
    "pandas.xlsx": lambda g, p, r: to_xlsx(messy_frame(g, r), p, r),
}
RELABELLED = {
    **dict.fromkeys(["igraph.edgelist", "igraph.matrix", "igraph.frame", "igraph.gml"], 0),
    **dict.fromkeys(["scipy.object", "numpy.edges", "numpy.matrix", "numpy.object"], 0),
    **dict.fromkeys(["igraph.pajek", "scipy.mmwrite", "scipy.dense"], 1),
}
UNWEIGHTED = ("nx.adjlist", "igraph.edgelist")
SIMPLE = ("matrix", "scipy", "object", "lgl")
REFUSED = ("nx.multiline", "nx.gexf", "igraph.dot", "igraph.leda")


def weights_of(graph):
    return "weight" if nx.is_weighted(graph) else None


def mmwrite(path, matrix, symmetry):
    with path.open("wb") as file:
        scipy.io.mmwrite(file, matrix, symmetry=symmetry)


def to_xlsx(frame, path, rng):
    pytest.importorskip("openpyxl")
    with path.open("wb") as file:
        frame.to_excel(file, index=rng.random() < 0.5, startrow=rng.choice([0, 2]))


def multiset(rows):
    return Counter((*sorted(map(str, (u, v))), Fraction(w)) for u, v, w in rows)


@pytest.mark.parametrize("writer", WRITERS)
def test_the_same_graph_or_a_question(writer, tmp_path):
    path, seeds, questions = tmp_path / "graph", range(many(12, 300)), []
    for seed in seeds:
        rng = random.Random(f"{writer} {seed}")
        weighted = writer not in UNWEIGHTED and rng.random() < 0.7
        simple = any(word in writer for word in SIMPLE) or rng.random() < 0.7
        graph = random_graph(rng, weighted=weighted, simple=simple)
        if writer in RELABELLED:
            graph = nx.convert_node_labels_to_integers(graph, RELABELLED[writer])
        if writer == "igraph.graphmlz":
            graph = nx.relabel_nodes(graph, {v: f"n{k}" for k, v in enumerate(graph)})
        source = WRITERS[writer](graph, path, rng)
        try:
            instance = tightcut.load(path if source is None else source, "postman")
        except tightcut.InputError as error:
            questions.append(str(error))
            continue
        if writer == "pandas.unnamed" and "pass --header if" in instance.notes[0]:
            assert not weighted  # `0,1` over a graph that lacks this edge is also a file with it
            continue
        found = multiset(instance.to_dict(exact=True)["edges"])
        assert found == multiset(graph.edges(data="weight", default=1)), seed
    if writer in REFUSED:
        assert all("files are not read" in question for question in questions)
        assert len(questions) == len(seeds)
    else:
        assert len(questions) <= 0.8 * len(seeds), questions
