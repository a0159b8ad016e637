"""Files that other people published, against the figures in their manifest."""

import csv
import re
from fractions import Fraction

import pytest

import tightcut
from support import proved, thorough
from tightcut.problems.formats.streams import stream_graphs

PITTSBURGH = "road_csv/pittsburgh_full-edgelist-river-required.csv"
NO_GRAPH = re.compile(r"solution|TOUR|JSON list|node coordinates|name : length")


@pytest.fixture(scope="module")
def manifest(data):
    with (data / "MANIFEST.tsv").open(encoding="utf-8", newline="") as file:
        rows = csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
        return {row["file"]: row for row in rows if not NO_GRAPH.search(row["format"])}


def postman_length(row):
    found = re.search(
        r"postman=([0-9.]+)", row["computed_with_networkx"] + row["computed_otherwise"]
    )
    return found and Fraction(found[1])


def test_every_postman_length(data, manifest):
    known = {name: postman_length(row) for name, row in manifest.items() if postman_length(row)}
    assert len(known) >= 23
    for name, length in known.items():
        options = {"where": "distance!=", "largest_component": True} if name == PITTSBURGH else {}
        assert proved(tightcut.load(data / name, "postman", **options)).value == length, name
        if name.startswith("topology_zoo"):
            twin = (data / name).with_suffix(".gml")
            assert proved(tightcut.load(twin, "postman")).value == length, twin


def test_the_required_trails_of_sleeping_giant(data):
    path = data / "road_csv/edgelist_sleeping_giant.csv"
    assert proved(tightcut.load(path, "postman", where="required=1")).value == Fraction("33.25")


def test_pittsburghs_empty_distances_are_reported_by_line(data):
    with pytest.raises(tightcut.InputError, match=r"line 12773: 'distance' is empty.* line 55524$"):
        tightcut.load(data / PITTSBURGH, "postman")


@thorough
def test_every_other_graph_loads_with_the_size_that_the_manifest_gives(data, manifest):
    for name, row in manifest.items():
        if not postman_length(row):
            size = tightcut.load(data / name, "postman").dimensions()
            stated = re.search(r"\bn=([0-9]+)", row["notes"] + " " + row["computed_with_networkx"])
            assert size["n"] == int(stated[1]) if stated else size["m"] > 0, name


def test_every_graph_of_a_collection_is_read(data, manifest):
    for name, row in manifest.items():
        if row["format"] in ("graph6", "sparse6"):
            count = int(re.search(r"graphs=([0-9]+)", row["computed_with_networkx"])[1])
            sizes = [2 * len(graph.edges) - 3 * graph.n for *_, graph in stream_graphs(data / name)]
        elif "planar_code" in row["format"]:
            count = int(row["published_answer"].split()[0])
            sizes = [len(graph.edges) - 3 * graph.n + 6 for *_, graph in stream_graphs(data / name)]
        else:
            continue
        assert sizes == [0] * count, name


def test_the_postman_lengths_of_the_libraries_own_samples(data):
    with (data / "MANIFEST-more-formats.tsv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    known = {row["file"]: postman_length(row) for row in rows if postman_length(row)}
    assert len(known) >= 7
    for name, length in known.items():
        assert proved(tightcut.load(data / name, "postman", largest_component=True)).value == length


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("boost_max_flow.dat", 13),
        ("boost_max_flow3.dat", 387),
        ("boost_max_flow4.dat", 0),
        pytest.param("ak-4102.max", 8207, marks=thorough),
    ],
)
def test_the_known_maximum_flows(data, name, value):
    assert proved(tightcut.load(data / "dimacs_max" / name, "max-flow")).value == value
