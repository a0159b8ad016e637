"""Ordinary files that are easily taken for another graph. Each stands for a kind."""

from fractions import Fraction
from math import log
from pathlib import Path

import pytest

import tightcut
from support import proved
from tightcut._cli.main import main

FOLDER = Path(__file__).parent / "awkward"
POINT = {"problem": "blossom-separation", "b": 2, "perfect": True}
VALUES = [
    ("link-number-first.csv", {}, 18),
    ("pandas-default-header.csv", {"header": True}, 18),
    ("no-banner.mtx", {}, 18),
    ("german-thousands.tsv", {"decimal": "comma"}, 4650),
    ("counts-line-isolated.txt", {"header": True}, 5),
    ("counts-line-weighted.txt", {}, 18),
    ("petersen-metis.graph", {}, 20),
    ("petersen-adjacency.lst", {}, 20),
    ("edge-data-section.tsp", {}, 20),
    ("cytoscape-suid.graphml", {}, 4),
    ("igraph.lgl", {}, 18),
    ("python-tuples.txt", {}, 5),
    ("total-row.txt", {}, Fraction("5.75")),
    ("both-directions.col", {}, 3),
    ("labelled-matrix.csv", {}, 28),
    ("node-link.json", {}, 18),
    ("lemon.lgf", {}, 16),
    ("numpy-savetxt.txt", {"problem": "t-join", "terminals": "1,2"}, 5),
    ("min-cost.min", {"problem": "min-cost-flow"}, 4),
    ("prism-point.x", {**POINT, "bound": 1}, 0),
    ("prism-bound-column.csv", {**POINT, "weight": "x"}, 0),
    ("rural.csv", {"optional": "required=0"}, 11),
    ("rural.csv", {"where": "required=1"}, 20),
    ("one-way.csv", {}, 23),
    ("open-route.csv", {"start": "c", "end": "d"}, 19),
]


@pytest.mark.parametrize(("name", "options", "value"), VALUES)
def test_the_right_value(name, options, value):
    instance = tightcut.load(FOLDER / name, **{"problem": "postman"} | options)
    assert proved(instance).value == value


@pytest.mark.parametrize(
    ("name", "option"),
    [
        ("pandas-default-header.csv", "--header"),
        ("german-thousands.tsv", "--decimal"),
        ("counts-line-isolated.txt", "--header"),
    ],
)
def test_a_question_names_its_option(name, option, capsys):
    assert main(["solve", str(FOLDER / name), "--problem", "postman"]) == 2
    assert option in capsys.readouterr().err


def test_opposite_arcs_stay_a_negative_circuit():
    instance = tightcut.load(FOLDER / "negative-two-arcs.gr", "negative-circuit")
    assert instance.to_dict()["arcs"] == [[1, 2, -1], [2, 1, -1]]
    assert sorted(proved(instance).solution["arcs"]) == [0, 1]


def test_a_detector_is_matched_to_the_boundary():
    pytest.importorskip("stim")
    instance = tightcut.load(FOLDER / "repetition.dem", "t-join", terminals="D0")
    assert float(proved(instance).value) == pytest.approx(log(9), abs=1e-12)


def test_a_point_without_bounds_is_called_so(capsys):
    fields = ["--problem", "blossom-separation", "--field", "b=2", "--perfect"]
    assert main(["solve", str(FOLDER / "prism-point.x"), *fields]) == 0
    assert "pass --bound 1" in capsys.readouterr().out


def test_a_conjecture_is_tried_on_an_adjacency_list(tmp_path, capsys):
    words = ["conjecture", "berge-fulkerson", str(FOLDER / "petersen-adjacency.lst")]
    assert main([*words, "--out", str(tmp_path / "sweep"), "--jobs", "1"]) == 0
    assert "holds 1," in capsys.readouterr().out


NUMBERED = "1,1,2,5\n2,2,3,4\n3,3,1,7\n4,3,4,1\n"
PAW = "1 2 5, 2 3 4, 3 1 7, 3 4 1"
READ = [
    *(
        (f"{header}\n{NUMBERED}", PAW)
        for header in (
            "LINK,A,B,Length",
            "Branch,From Bus,To Bus,Length",
            "Trail,Start Point,End Point,Miles",
            "Pipe,Node1,Node2,Length",
            "line,bus0,bus1,length",
            "Section,Upstream,Downstream,Len",
            "N°,Départ,Arrivée,Distance",
        )
    ),
    ("lanes,Hier,km,Dort\n1,1,5,2\n2,2,4,3\n1,3,7,1\n2,3,1,4\n", PAW),
    ("Hier,street,Dort,km\na,Quay,b,1\nb,Quay,c,1\na,Row,c,2\n", "a b 1, b c 1, a c 2"),
    ("x1,y1,x2,y2,km\n0,0,3,0,3\n3.0,0,3,4,4\n", "(0 0) (3 0) 3, (3 0) (3 4) 4"),
    ("4\n1 2 5\n2 3 4\n3 1 7\n3 4 1\n", PAW),
    ("from,to,km\na,b,1\nb,c,2\n,Total,3\n", "a b 1, b c 2"),
    ("| from | to | km |\n|---|---|---|\n| a | b | 1 |\n| b | c | 2 |\n", "a b 1, b c 2"),
    (" u | v\n---+---\n a | b\n b | c\n(2 rows)\n", "a b 1, b c 1"),
    ("a -> b 3\nb -> c 4\n", "a b 3, b c 4"),
    ("[1, 2, 5],\n[2, 3, 4],\n", "1 2 5, 2 3 4"),
    ("4\n0 5 7 0\n5 0 4 0\n7 4 0 1\n0 0 1 0\n", "0 1 5, 0 2 7, 1 2 4, 2 3 1"),
    ("1,2,3,4\n0,5,7,0\n5,0,4,0\n7,4,0,1\n0,0,1,0\n", "1 2 5, 1 3 7, 2 3 4, 3 4 1"),
    # These only resemble the files that get a question.
    ("1 2\n2 3\n", "1 2 1, 2 3 1"),
    ("2 1 6\n3 1 1\n4 3 3\n", "2 1 6, 3 1 1, 4 3 3"),
    ("P,Q,R\n1,2,4\n1,3,3\n3,4,7\n1,5,8\n1,6,3\n", "1 2 4, 1 3 3, 3 4 7, 1 5 8, 1 6 3"),
    ("a,b,1\nb,All Saints,2\nAll Saints,Total,4\nTotal,a,1\n", None),
    ("A-1,7\nA-2,7\nB-1,8\n", "A-1 7 1, A-2 7 1, B-1 8 1"),
]


@pytest.mark.parametrize(("text", "expected"), READ)
def test_what_has_evidence_is_read(text, expected, rows):
    assert rows(text) == (expected or text.strip().replace(",", " ").replace("\n", ", "))


ASKED = [
    (f"Leitung,Hier,Dort,Wert\n{NUMBERED}", "--columns"),
    (f"V1,V2,V3,V4\n{NUMBERED}", "--columns"),
    ("Road,P,Q,km\n3,1,2,5\n1,2,3,4\n4,3,1,7\n2,3,4,1\n", "--columns"),
    ("Hier,street,Dort,km\na,Quay,b,1\nc,Quay,d,2\n", "--columns"),
    ("101 1 2\n102 2 3\n105 3 1\n109 3 4\n", "--columns"),
    ("0,1,8\n1,4,6\n2,4,7\n3,5,9\n", "--columns"),
    ("id,x,y\n1,0,0\n2,3,0\n3,3,4\n", "--columns"),
    ("from,to,TLID\na,b,110485231\nb,c,110485977\n", "--weight"),
    ("from,to,lanes,size\na,b,2,5 kilometres\nb,c,1,400 m\n", "--weight"),
    ("from,to,lanes,dur\na,b,2,0:05\nb,c,1,1:10\n", "--weight"),
    ("5 4 1\n1 2 5\n2 3 4\n3 1 7\n3 4 1\n", "--header"),
    ("v0,v1\nv2,v3\nv3,v4\n", "--header"),
    ("4 nodes\n1 2\n2 3\n3 1\n3 4\n", "a total or a count"),
    ("1 2\n2 3\n3 1\n0 0\n", "a mark for the end"),
    ("u,v,km\na,b,1\nb,c,2\nSubtotal,north,3\nc,d,4\nd,a,1\n", "a total or a count"),
    ("a-b 3\nb-c 4\n", "both ends of an edge"),
    ("((1, 2), 5)\n((2, 3), 4)\n", "both ends of an edge"),
    ("a => b\nb => c\n", "punctuation"),
    ("a b 1.500\nb c 900\n", "--decimal"),
    ("1,2,3\n0,1,1\n1,0,1\n1,1,0\n", "--format"),
    ("3 3\n2 3\n1 3\n1 2\n", "--format"),
]


@pytest.mark.parametrize(("text", "question"), ASKED)
def test_what_could_mean_two_graphs_is_a_question(text, question, refusal):
    assert question in refusal(text)


def test_naming_the_columns_vouches_for_every_row(rows):
    assert rows("1 2\n2 3\n3 1\n0 0\n", columns="1,2") == "1 2 1, 2 3 1, 3 1 1, 0 0 1"
    assert rows("a-b 3\nb-c 4\n", columns="1,2") == "a-b 3 1, b-c 4 1"


def test_a_suffix_is_evidence(rows, refusal):
    assert rows("3 3\n2 3\n1 3\n1 2\n", name="g.graph") == "1 2 1, 1 3 1, 2 3 1"
    assert rows("1 2 3\n2 3\n3\n", name="g.adj") == "1 2 1, 1 3 1, 2 3 1"
    assert "--format adjacency" in refusal("1 2 3\n2 4 1\n", name="g.adj")
    assert "TGF" in refusal("1 a\n2 b\n#\n1 2\n", name="g.tgf")


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("Graphviz DOT", "graph G {\n a -- b;\n}\n"),
        ("GEXF", '<?xml version="1.0"?>\n<gexf></gexf>'),
        ("SteinLib", "33D32945 STP File, STP Format Version 1.0\n"),
        ("TNTP", "<NUMBER OF ZONES> 24\n"),
        ("SNDlib", "?SNDlib native format; type: network; version: 1.0\n"),
    ],
)
def test_other_formats_are_refused_by_name(name, text, refusal):
    assert f"{name} files are not read" in refusal(text)
