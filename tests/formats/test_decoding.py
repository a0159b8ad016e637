"""Encodings, compression and standard input, for every format."""

import bz2
import codecs
import gzip
import io
import lzma
import sys

import pytest

import tightcut
from graph_files import PLANAR_TRIANGLE, TRIANGLES
from tightcut.problems.formats.json_files import parse_toml, read_json, read_text

SAVED_AS = {
    "plain": str.encode,
    "mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16-be": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16 unmarked": lambda text: text.encode("utf-16-le"),
    "utf-32": lambda text: text.encode("utf-32"),
    "carriage returns": lambda text: text.replace("\n", "\r").encode(),
    "blank lines": lambda text: f"\n\n{text}\n\n".encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
    "bzip2": lambda text: bz2.compress(text.encode()),
    "xz": lambda text: lzma.compress(text.encode("utf-16")),
}


@pytest.mark.parametrize("way", SAVED_AS)
def test_every_format_is_recognised_however_it_is_saved(way, read, monkeypatch):
    for name, text in TRIANGLES.items():
        clean = read(text)
        assert (clean.graph.n, clean.graph.m) == (3, 3), name
        assert read(SAVED_AS[way](text), name="misnamed.csv") == clean, name
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(SAVED_AS[way](text))))
        assert tightcut.load("-", "postman") == clean, name


@pytest.mark.parametrize("compress", [gzip.compress, bz2.compress, lzma.compress])
def test_damaged_archives_are_refused(compress, rows, refusal):
    assert rows(compress(PLANAR_TRIANGLE)) == "1 2 1, 1 3 1, 2 3 1"
    whole = compress(b"".join(b"%d %d 1\n" % (v, v * v) for v in range(500)))
    assert "cut short" in refusal(whole[:-9])
    assert "compressed data" in refusal(whole[:40] + bytes(20) + whole[60:])


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Zürich Genève 3", "cp1252"),
        ("King’s Queen’s 3", "cp1252"),
        ("São Ñandú 3", "cp1252"),
        ("東京 大阪 3", "cp932"),
        ("森 ソウル 3", "cp932"),
    ],
)
def test_western_and_japanese_code_pages_are_told_apart(text, encoding, rows, notes):
    assert rows(text.encode(encoding)) == text
    assert f"read as {encoding}" in notes.text


@pytest.mark.parametrize(
    ("text", "encoding"),
    [("Москва Тверь 3", "cp1251"), ("Łódź Kraków 3", "cp1250"), ("北京 上海 3", "gbk")],
)
def test_other_code_pages_are_a_question(text, encoding, rows, refusal):
    assert "line 2" in (message := refusal(b"\n" + text.encode(encoding)))
    assert "--encoding" in message
    assert rows(text.encode(encoding), encoding=encoding) == text


def test_two_encodings_in_one_file_do_not_split_a_vertex(refusal):
    assert "line 2" in refusal("Köln Ulm 1\n".encode() + "Köln Kiel 1\n".encode("cp1252"))


def test_a_code_page_in_comments_does_not_matter_where_vertices_are_numbers(rows):
    assert rows("c Москва\np edge 2 1\ne 1 2\n".encode("cp1251")) == "1 2 1"


def test_a_byte_order_mark_outranks_the_option(rows):
    assert rows("é b 1".encode("utf-8-sig"), encoding="cp1252") == "é b 1"


def test_xml_may_declare_its_encoding(rows):
    text = TRIANGLES["graphml"].replace("UTF-8", "windows-1251").replace('"a"', '"Ж"')
    assert rows(text.encode("cp1251")).startswith("Ж b 1")


@pytest.mark.parametrize("encoding", ["klingon", "rot13", "zlib", "punycode", "\0"])
def test_only_text_encodings_are_taken(encoding, refusal):
    assert "unknown encoding" in refusal("a b 1", encoding=encoding)


def test_answers_and_campaigns_get_the_same_decoding(tmp_path):
    path = tmp_path / "file"
    path.write_bytes(gzip.compress('{"é": 1, // one\r"url": "a//b#,]",}'.encode("utf-16")))
    assert read_json(path) == {"é": 1, "url": "a//b#,]"}
    path.write_bytes('# café\rname = "é"\r'.encode("cp1252"))
    assert parse_toml(read_text(path)) == {"name": "é"}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"edges": [], "edges": []}', "the key 'edges' is given twice"),
        ('{"edges": [[1, 2, 3],,]}', "line 1, column 22"),
        ('{"edges": [[1, 2, NaN]]}', "edges[0]: 'nan' is not a number"),
        ('{"edgs": []}', "did you mean 'edges'?"),
        ('{"problem": "postmen", "edges": []}', "did you mean 'postman'?"),
        ("[[], 2, 3]", "an instance is a JSON object"),
    ],
)
def test_bad_json_is_named(text, message, refusal):
    assert message in refusal(text)


def test_what_is_no_graph_file_is_named(tmp_path, refusal):
    assert "spreadsheet" in refusal(b"PK\x03\x04" + bytes(30))
    assert "pickle" in refusal(b"\x80\x04\x95" + bytes(30))
    for path in (tmp_path, tmp_path / "missing\x1b[2J", "a\0b"):
        with pytest.raises(tightcut.InputError) as caught:
            tightcut.load(path)
        assert str(caught.value).isprintable()
