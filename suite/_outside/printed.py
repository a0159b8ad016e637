"""Find an answer in JSON among whatever else a command has printed."""

import json
import re
from typing import Any

from tightcut.problems.errors import InputError
from tightcut.problems.formats.json_files import parse_json

_OBJECT = re.compile(r'\{\s*"')
_SCALAR = re.compile(r'null|true|false|"[^"]*"|-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?')
_UNQUOTED = re.compile(r"-?[0-9]+/[0-9]+|(in)?feasible|unbounded|unsupported")
_ANSWER_KEYS = ("status", "value", "solution")


def read_printed_json(output: str) -> tuple[Any, list[str]]:
    """Return the answer, and the lines that are no part of it.

    It is the last object that has a status, a value or a solution. If there is no such object,
    it is the last line that holds a value and nothing else.
    """
    spans, position = [], 0
    while match := _OBJECT.search(output, position):
        try:
            data, position = json.JSONDecoder().raw_decode(output, match.start())
        except (ValueError, RecursionError):
            # Half an answer must not pass for a print, or some fragment of it would be judged.
            if any(f'"{key}"' in output[match.start() :].partition("}")[0] for key in _ANSWER_KEYS):
                return parse_json(output[match.start() :]), output[: match.start()].splitlines()
            position = match.end()
        else:
            if not data.keys().isdisjoint(_ANSWER_KEYS):
                spans.append((match.start(), position))
    if spans:
        start, end = spans[-1]
        return parse_json(output[start:end]), (output[:start] + output[end:]).splitlines()
    lines = output.splitlines()
    for index in reversed(range(len(lines))):
        word = lines[index].strip()
        if _SCALAR.fullmatch(word) or _UNQUOTED.fullmatch(word):
            del lines[index]
            return parse_json(word) if _SCALAR.fullmatch(word) else word, lines
    raise InputError("no line of the output is a number, null, true, false or an answer in JSON")


def is_json_answer(line: str) -> bool:
    """Whether one line of a stream is an answer, or an attempt at one, and not a print."""
    word = line.strip()
    if word.startswith("{"):
        return any(f'"{key}"' in word for key in _ANSWER_KEYS)
    return bool(_SCALAR.fullmatch(word) or _UNQUOTED.fullmatch(word))
