"""One-way streets and optional edges, from a file to the instance."""

import pytest

import tightcut
from support import proved
from tightcut._cli.main import main
from tightcut.problems.formats.notes import caveats


def streets(column, marks):
    rows = zip(("a,b,1", "b,c,1", "a,c,5"), marks.split(), strict=True)
    return f"from,to,length,{column}\n" + "".join(f"{row},{mark}\n" for row, mark in rows)


@pytest.mark.parametrize(
    ("column", "marks"),
    [
        ("oneway", "1 1 0"),
        ("One-way?", "Y Y N"),
        ("two_way", "false false true"),
        ("Direction", "one-way one-way two-way"),
        ("directed", "TRUE TRUE FALSE"),
    ],
)
def test_some_one_way_streets_are_counted_and_an_option_obeys_them(column, marks, read, rows):
    text = streets(column, marks)
    (caveat,) = caveats(read(text).notes)
    assert "2 one-way streets; --keep-directions" in caveat
    assert rows(text) == "a b 1, b c 1, a c 5"
    assert rows(text, keep_directions=True) == "a b 1, b c 1, a c 5, c a 5"


def test_the_count_stands_beside_the_value(tmp_path, capsys):
    (tmp_path / "s.csv").write_text(streets("oneway", "1 0 0"))
    assert main(["solve", str(tmp_path / "s.csv"), "--problem", "postman"]) == 0
    value, caveat, *_ = capsys.readouterr().out.splitlines()
    assert "value 7" in value
    assert "1 one-way street;" in caveat


def test_if_every_street_is_one_way_they_are_arcs(read):
    instance = read(streets("oneway", "1 1 -1"))
    assert instance.to_dict()["arcs"] == [["a", "b", 1], ["b", "c", 1], ["c", "a", 5]]
    assert not caveats(instance.notes)
    assert "edges" in read(streets("oneway", "1 1 -1"), directed=False).to_dict()


def test_a_file_that_is_directed_in_form_stays_undirected_unless_asked(read):
    text = "p sp 3 4\na 1 2 1\na 2 1 1\na 2 3 2\na 3 1 3\n"
    assert proved(read(text)).value == 6
    assert any("--keep-directions" in note for note in read(text).notes)
    assert proved(read(text, keep_directions=True)).value == 8


def test_optional_edges_follow_their_rows_through_other_options(read):
    text = "u,v,km,kind\nx,y,9,road\na,b,5,trail\nb,c,5,trail\nb,c,1,shut\nc,a,1,road\n"
    instance = read(text, where="kind!=shut", largest_component=True, optional="kind=road")
    assert [instance.origins[edge] for edge in instance.optional] == [6]
    assert proved(instance).value == 11


def test_a_column_of_required_edges_is_not_passed_over_in_silence(read):
    (caveat,) = caveats(read(streets("required", "1 1 0")).notes)
    assert "--optional required=0" in caveat


def test_sleeping_giant_with_its_optional_trails(data):
    path = data / "road_csv/edgelist_sleeping_giant.csv"
    assert proved(tightcut.load(path, "postman", optional="required=0")).value * 100 == 3212
