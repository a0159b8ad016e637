"""From bytes to text whose lines end in "\\n"."""

import codecs
import re

from tightcut.problems.errors import InputError, quote
from tightcut.problems.formats.notes import note

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_DECLARED = re.compile(rb"""\s{0,99}<\?xml[^>]{0,99}?encoding ?= ?["']([\w.-]+)["']""")
_NOT_ASCII = re.compile(r"[^\x00-\x7f]+")
_WESTERN_RUN = re.compile(r"[À-ÖØ-öø-ÿŠšŒœŽž€–—‘’“”„…°ºª«»·\xa0]{1,3}|[£©®²³µ×½§](?![A-Za-z])")
_CONTROL = re.compile(r"[\x00-\x08]")
_SAMPLE = 2**20


def decode(data: bytes, encoding: str | None = None, *, has_labels: bool = True) -> str:
    """Decode by `encoding`, else by what the file marks, else as UTF-8, else by its looks.

    In a format without labels, only comments can be in a code page, so none needs to be found.
    """
    if encoding is None or data.startswith(codecs.BOM_UTF8):
        encoding = marked_encoding(data)
    if encoding:
        text = _decode_as(data, encoding)
    else:
        text = _decode_unmarked(data) if has_labels else data.decode("utf-8", "replace")
    text = text.lstrip("\ufeff").rstrip("\x1a")
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError(f"line {line}: a zero byte, so this is not text (or pass --encoding)")
    return text.replace("\n\ufeff", "\n")  # as left by joining files


def marked_encoding(data: bytes) -> str | None:
    """Return the encoding shown by a byte-order mark, by zero bytes, or by an XML declaration."""
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    even, odd = data[0:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > max(min(len(data), 2000) // 10, 4 * min(even, odd)):
        return "utf-16-le" if odd > even else "utf-16-be"
    declared = _DECLARED.match(data)
    # A declaration that can be read as ASCII is not in UTF-16, whatever it says.
    if declared and not declared[1].lower().startswith(b"utf"):
        return declared[1].decode()
    return None


def _decode_as(data: bytes, encoding: str) -> str:
    try:
        name = codecs.lookup(encoding).name
        if name in ("idna", "punycode", "unicode-escape", "raw-unicode-escape", "undefined"):
            raise LookupError(name)
        return data.decode("cp932" if name == "shift_jis" else name)
    except UnicodeDecodeError as error:
        line = _line_at(data, error.start)
        raise InputError(f"line {line}: this is not {encoding} text; see --encoding") from None
    except (LookupError, ValueError):
        examples = "such as utf-8, utf-16, cp1252 or shift-jis"
        raise InputError(f"unknown encoding {quote(encoding)}; name one {examples}") from None


def _decode_unmarked(data: bytes) -> str:
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError as error:
        start = error.start
    line, readings = _line_at(data, start), _plausible_readings(data, start)
    if len(readings) != 1:
        raise InputError(
            f"line {line}: the byte 0x{data[start]:02x} is not UTF-8; name the file's code page"
            " with --encoding, such as cp1252, cp1251 or shift-jis"
        )
    encoding, text = readings[0]
    note("line %d is not UTF-8, so the file is read as %s; see --encoding", line, encoding)
    return text


def _plausible_readings(data: bytes, start: int) -> list[tuple[str, str]]:
    readings = []
    for encoding, looks_right in (("cp1252", _looks_western), ("cp932", _looks_japanese)):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        sample = data[max(0, start - _SAMPLE) : start + _SAMPLE].decode(encoding, "ignore")
        if looks_right(sample) and not _CONTROL.search(sample):
            readings.append((encoding, text))
    return readings


def _looks_western(text: str) -> bool:
    """Accents stand alone or nearly so, and none of them is UTF-8 mixed into the file."""
    for run in _NOT_ASCII.finditer(text):
        as_utf8 = run[0].encode("cp1252").decode("utf-8", "ignore")
        if as_utf8 or not _WESTERN_RUN.fullmatch(run[0]):
            return False
    return True


def _looks_japanese(text: str) -> bool:
    """Most characters are kana or common kanji, and they do not sit inside Latin words."""
    wide = "".join(_NOT_ASCII.findall(text))
    common = sum(0x81 <= character.encode("cp932")[0] <= 0x98 for character in wide)
    inside_words = len(re.findall(r"[A-Za-z][^\x00-\x7f](?![^\x00-\x7f])", text))
    return 4 * common >= 3 * len(wide) > 6 * inside_words


def _line_at(data: bytes, offset: int) -> int:
    return max(data.count(b"\n", 0, offset), data.count(b"\r", 0, offset)) + 1
