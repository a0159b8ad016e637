"""The bytes of a file or of standard input, decompressed if their first bytes say so."""

import io
import lzma
import sys
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from importlib import import_module
from os import PathLike, fsdecode
from pathlib import Path
from typing import Any, BinaryIO, TypeAlias

from tightcut.problems.errors import InputError
from tightcut.problems.formats.limits import MOST_BYTES, MOST_LINES, within
from tightcut.problems.graph import printable

Source: TypeAlias = str | PathLike[str]

_COMPRESSIONS = {
    b"\x1f\x8b": "gzip",
    b"\xfd7zXZ\x00": "lzma",
    **{
        b"BZh%d%s" % (level, block): "bz2"
        for level in range(1, 10)
        for block in (b"1AY&SY", b"\x17rE8P\x90")
    },
}
_NOT_READ = {
    b"\x93NUMPY": "a NumPy array; pass what numpy.load returns to tightcut.load",
    b"\xd0\xcf\x11\xe0": "an old Excel file; save it as xlsx or CSV",
    b"\x28\xb5\x2f\xfd": "compressed with zstd; use gzip, bzip2 or xz",
    b"\x80\x04\x95": "a pickle, which could run code and is never read",
    b"\x80\x05\x95": "a pickle, which could run code and is never read",
}
_CHUNK = 2**20


def name_of(source: Source) -> str:
    """Return what a message calls the source."""
    return "standard input" if source == "-" else printable(fsdecode(source))


class _Replayed(io.RawIOBase):
    """A stream with the bytes that were already taken from it put back in front."""

    def __init__(self, head: bytes, rest: BinaryIO) -> None:
        self._head, self._rest = io.BytesIO(head), rest

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        read_some = getattr(self._rest, "read1", self._rest.read)
        data = self._head.read(len(buffer)) or read_some(len(buffer))
        buffer[: len(data)] = data
        return len(data)


def peek(stream: BinaryIO, count: int) -> tuple[bytes, BinaryIO]:
    """Return the first bytes, and a stream that still begins with them. Pipes cannot seek."""
    head = stream.read(count)
    return head, io.BufferedReader(_Replayed(head, stream))


@contextmanager
def opened(source: Source) -> Iterator[BinaryIO]:
    """Open a path, or standard input for "-". A failure to read becomes an InputError."""
    try:
        with ExitStack() as stack:
            head, stream = peek(_open_raw(source, stack), 10)
            for magic, what in _NOT_READ.items():
                if head.startswith(magic):
                    raise InputError(f"this is {what}")
            for magic, module in _COMPRESSIONS.items():
                if head.startswith(magic):
                    stream = stack.enter_context(import_module(module).open(stream))
            yield stream
    except EOFError:
        raise InputError("the compressed data is cut short") from None
    except (OSError, zlib.error, lzma.LZMAError) as error:
        cause = getattr(error, "strerror", None) or f"the compressed data is damaged ({error})"
        raise InputError(cause) from None


def _open_raw(source: Source, stack: ExitStack) -> BinaryIO:
    if source != "-":
        if "\0" in fsdecode(source):
            raise InputError("this is not the name of a file")
        return stack.enter_context(Path(source).open("rb"))
    if sys.stdin is None:
        raise InputError("it is closed")
    return getattr(sys.stdin, "buffer", None) or io.BytesIO(sys.stdin.read().encode())


def read_all(stream: BinaryIO) -> bytes:
    """Read to the end, stopping as soon as the limit on size is passed."""
    chunks, size, lines = [], 0, 0
    while chunk := stream.read(_CHUNK):
        size += len(chunk)
        if size > MOST_BYTES:
            raise InputError(f"more than {MOST_BYTES >> 20} MiB of data, which is the limit")
        lines = within(lines + (chunk.count(b"\n") or chunk.count(b"\r")), "lines", MOST_LINES)
        chunks.append(chunk)
    return b"".join(chunks)


def read_bytes(source: Source) -> bytes:
    with opened(source) as stream:
        return read_all(stream)
