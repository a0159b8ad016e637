"""The lines of a format whose words stand between spaces."""

import re
from collections.abc import Iterator

_LINE = re.compile(r"^.*", re.MULTILINE)
_WORD = re.compile(r'"((?:[^"\\]|\\.)*+)"|(\S+)')


def numbered_lines(text: str, comments: tuple[str, ...]) -> Iterator[tuple[int, str]]:
    """Yield the trimmed lines that are no comments, empty ones included, as they are needed."""
    for number, match in enumerate(_LINE.finditer(text), 1):
        line = match[0].strip()
        if not line.startswith(comments):
            yield number, line


def filled_lines(text: str, comments: tuple[str, ...]) -> Iterator[tuple[int, str]]:
    return ((number, line) for number, line in numbered_lines(text, comments) if line)


def quoted_words(line: str) -> list[str]:
    """Split at white space, except inside double quotes."""
    if '"' not in line:
        return line.split()
    return [bare or text.replace('\\"', '"') for text, bare in _WORD.findall(line)]
