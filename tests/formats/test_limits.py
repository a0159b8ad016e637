"""Past a limit, a file is refused: in a process whose memory and CPU time are capped."""

import bz2
import gzip
import io
import lzma
import subprocess
import sys
import zipfile

import pytest

pytest.importorskip("resource")

SCRIPT = """
import resource, sys, tightcut
resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
if sys.platform == "linux":
    resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
for path in sys.argv[1:]:
    try:
        print("loaded", tightcut.load(path, "postman"))
    except tightcut.InputError as error:
        print(error)
"""

LAUGHS = "".join(f'<!ENTITY e{k} "{f"&e{k - 1};" * 10}">' for k in range(1, 10))
NODE = '<graphml><graph><node id="&e9;"/></graph></graphml>'
BANNER = "%%MatrixMarket matrix"
COPRIME = "".join(f"a b 1/{10**30 + k}\n" for k in range(5000))

SMALL_FILES = [
    ("a b 1e999999999", "more than 1000 digits"),
    ("a b 1e-999999999", "more than 1000 digits"),
    ("a b " + "9" * 10**6, "more than 1000 digits"),
    ('{"edges": [[1, 2, 1e999999999]]}', "more than 1000 digits"),
    ('{"edges": [[1, 2, 1e99999999999999999999999]]}', "too many digits"),
    ('{"edges": [[1, 2, %s]]}' % ("9" * 10**6), "too many digits"),
    (COPRIME, "common denominator"),
    ('{"edges": ' + "[" * 10**6, "100 levels of nesting"),
    ('{"name": "]]\\"", "edges": ' + "[" * 100 + "]" * 100 + "}", "100 levels of nesting"),
    ("graph [ " + "a [ " * 10**6, "100 levels of nesting"),
    ("<graphml>" + "<a>" * 10**6, "100 levels of nesting"),
    ("a b {'weight': " + "[" * 4000 + "}", "expected u v {...}"),
    (f'<!DOCTYPE graphml [<!ENTITY e0 "ha">{LAUGHS}]>{NODE}', "entities are not expanded"),
    (f'<!DOCTYPE graphml [<!ENTITY e9 SYSTEM "0">]>{NODE}', "entities are not expanded"),
    (f'<!DOCTYPE graphml SYSTEM "0">{NODE}', "entities are not expanded"),
    ("p edge 99999999999 0", "more than 10,000,000 vertices"),
    ("p edge 2 " + "9" * 5000, "more than 10,000,000 edges"),
    ("VERTICES : 99999999999\nARISTAS_REQ : 0\n", "more than 10,000,000 vertices"),
    ("99999999999\n1\n0 1 1 1\n", "more than 10,000,000 vertices"),
    (":~~~~~~~~", "more than 10,000,000 vertices"),
    ("~~???~~~", "more characters, not 0"),
    ("*Vertices 99999999999\n", "more than 10,000,000 vertices"),
    ("p min 99999999999 0", "more than 10,000,000 vertices"),
    (f"{BANNER} coordinate real general\n99999999999 99999999999 0", "10,000,000 vertices"),
    (f"{BANNER} array real general\n99999 99999\n1", "more than 10,000,000 entries"),
    (f"{BANNER} coordinate real general\n2 2 1\n1 2 1e999999999", "more than 1000 digits"),
    ("99999999999 1\n0 1 5\n", "more than 10,000,000 vertices"),
    ("@nodes\n" + "a " * 2000, "more than 1,000 maps"),
    ("a," * 10**6, "more than 1,000 columns"),
]


def messages_under_caps(folder, contents):
    paths = [folder / str(number) for number in range(len(contents))]
    for path, content in zip(paths, contents, strict=True):
        path.write_bytes(content)
    done = subprocess.run([sys.executable, "-c", SCRIPT, *paths], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout.splitlines()


def test_small_files_that_ask_for_too_much(tmp_path):
    messages = messages_under_caps(tmp_path, [text.encode() for text, _ in SMALL_FILES])
    for (text, cause), message in zip(SMALL_FILES, messages, strict=True):
        assert cause in message, text[:60]


@pytest.mark.parametrize(
    ("compress", "unit", "megabytes", "cause"),
    [
        (gzip.compress, b" ", 4000, "more than 512 MiB"),
        (bz2.compress, b"\0", 4000, "more than 512 MiB"),
        (lzma.compress, b"\n", 4000, "more than 40,000,000 lines"),
        (gzip.compress, b"a b\n", 60, "more than 10,000,000 lines in an edge list"),
        (gzip.compress, b"~", 4000, "past the limit"),
    ],
)
def test_archives_that_unpack_to_too_much(compress, unit, megabytes, cause, tmp_path):
    (message,) = messages_under_caps(tmp_path, [compress(unit * (2**20 // len(unit))) * megabytes])
    assert cause in message


def test_too_many_cities_are_refused_before_any_distance(refusal):
    points = "".join(f"{city} {city} 0\n" for city in range(1, 5001))
    text = f"DIMENSION: 5000\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n{points}"
    assert "more than 10,000,000 edges" in refusal(text)


def test_a_detector_model_is_not_unrolled_past_the_limit(refusal):
    pytest.importorskip("stim")
    assert "once repeats are unrolled" in refusal("repeat 99999999999 {\nerror(0.1) D0\n}\n")
    assert "10,000,000 detectors" in refusal("error(0.1) D0 D99999999999\n")


def workbook(rows, padding=0):
    """An xlsx file whose sheet has these rows of XML, and then `padding` MiB of spaces."""
    saved, changed, sheet = io.BytesIO(), io.BytesIO(), "xl/worksheets/sheet1.xml"
    pytest.importorskip("openpyxl").Workbook().save(saved)
    with zipfile.ZipFile(saved) as old, zipfile.ZipFile(changed, "w", 8, compresslevel=1) as new:
        for name in set(old.namelist()) - {sheet}:
            new.writestr(name, old.read(name))
        with new.open(sheet, "w") as part:
            opening = old.read(sheet).partition(b"<sheetData")[0]
            part.write(opening + f"<sheetData>{rows}</sheetData></worksheet>".encode())
            for _ in range(padding):
                part.write(b" " * 2**20)
    return changed.getvalue()


def test_workbooks_that_unpack_to_too_much(tmp_path):
    books = [
        workbook("", padding=513),
        workbook('<row r="999999999"><c r="A999999999"><v>1</v></c></row>'),
        workbook('<row r="1"><c r="A1"><v>1</v></c><c r="XFD1"><v>2</v></c></row>'),
    ]
    causes = ("512 MiB", "10,000,000 rows", "1,000 columns")
    for cause, message in zip(causes, messages_under_caps(tmp_path, books), strict=True):
        assert cause in message


@pytest.mark.skipif(sys.platform != "linux", reason="the cap on memory is Linux's")
def test_a_file_within_the_limits_that_does_not_fit_in_memory_exits_2(tmp_path):
    (tmp_path / "big.gr").write_text("p sp 10000000 1\na 1 2 1\n")
    script = (
        "import resource, sys; from tightcut._cli.main import main;"
        "resource.setrlimit(resource.RLIMIT_AS, (2**28, 2**28)); sys.exit(main())"
    )
    words = [sys.executable, "-c", script, "solve", tmp_path / "big.gr", "--problem", "postman"]
    done = subprocess.run(words, capture_output=True, text=True)
    assert (done.returncode, "not enough memory" in done.stderr) == (2, True), done.stderr
