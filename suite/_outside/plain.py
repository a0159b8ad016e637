"""The plain format: words and numbers between spaces, with vertices numbered from 0."""

import re
from collections import deque
from collections.abc import Mapping, Sequence
from decimal import Decimal
from functools import cache
from typing import Any

from tightcut.problems.catalogue import kind_of, problem_names
from tightcut.problems.errors import InputError, Misshapen, located, quote
from tightcut.problems.field_types import Field, ListOf
from tightcut.problems.graph import Label
from tightcut.problems.instance import Instance
from tightcut.problems.numbers import ANSWER_DIGITS, read_number

_STATUSES = ("optimal", "feasible", "infeasible", "unbounded")
_NUMBER = re.compile(
    r"[+-]?([0-9]+/[0-9]+|([0-9]+\.?[0-9]*|\.[0-9]+)(e[+-]?[0-9]+)?|inf|infinity|nan)",
    re.IGNORECASE,
)
_INFINITY = ("inf", "+inf", "infinity", "+infinity")
_NOTHING = ("null", "none")


def plain_text(instance: Instance) -> str:
    """Return "n m", a line for each edge, and a line for each other field, which names it."""
    problem, data, scope = instance.declaration, instance.to_fields(), instance.scope
    key = problem.graph_key(data)
    lines = [] if key is None else list(problem.graphs[key].lines(data[key], scope))
    for name, kind in problem.others.items():
        if name in data:
            lines.append(" ".join([name, *kind.words(data[name], scope)]))
    if len(problem.graphs) > 1 and key == "arcs":
        lines.append("directed 1")
    return "".join(f"{line}\n" for line in lines)


def read_plain(text: str, instance: Instance) -> tuple[dict[str, Any], list[str]]:
    """Return the answer's fields, and the lines that are no part of it."""
    reader, chatter = _Reader(instance), []
    for number, line in enumerate(text.splitlines(), 1):
        with located(f"line {number} of the output"):
            if line.strip() and not reader.take(*line.split()):
                chatter.append(line)
    return reader.answer(), chatter


def line_words(solution: Mapping[str, Field]) -> dict[str, str]:
    """Return each field of a solution by the word that begins its lines."""
    return {kind.line or name: name for name, kind in solution.items()}


@cache
def _all_line_words() -> set[str]:
    solutions = (kind_of(problem).declaration.solution for problem in problem_names())
    return {word for solution in solutions for word in line_words(solution)}


class _Reader:
    def __init__(self, instance: Instance) -> None:
        self.problem, self.labels = instance.declaration, instance.scope.graph.labels
        self.names = line_words(self.problem.solution)
        self.fields: dict[str, Any] = {}
        self.solution: dict[str, Any] = {}
        self.bare_value: Any = None

    def answer(self) -> dict[str, Any]:
        if self.bare_value is not None and self.fields.get("status", "optimal") == "optimal":
            self.fields.setdefault("value", self.bare_value)
        return self.fields | ({"solution": self.solution} if self.solution else {})

    def take(self, head: str, *words: str) -> bool:
        """Read one line, if it has the shape of a line of the answer."""
        if head == "unsupported":
            self.fields |= {"status": head, "note": " ".join(words)}
        elif head == "counter" and len(words) == 2 and _NUMBER.fullmatch(words[1]):
            self.fields.setdefault("counters", {})[words[0]] = _number(words[1])
        elif not all(word.lower() in (";", *_NOTHING) or _NUMBER.fullmatch(word) for word in words):
            return False
        elif head in _STATUSES and len(words) <= 1:
            _set(self.fields, "status", head)
            if words:
                _set(self.fields, "value", _number(words[0]))
        elif head in ("value", "seconds") and len(words) == 1:
            _set(self.fields, head, _number(words[0]))
        elif _NUMBER.fullmatch(head) and not words:
            self.bare_value = _number(head)
        else:
            return self._take_solution(head, words)
        return True

    def _take_solution(self, head: str, words: Sequence[str]) -> bool:
        if head not in self.names:
            if words and head in _all_line_words():
                known = " and ".join(map(repr, self.names))
                raise Misshapen(f"a {self.problem.name} solution has lines {known}, not {head!r}")
            if words:
                self.fields.setdefault("note", f"lines such as {quote(head)} were taken for prints")
            return False
        name, line = self.names[head], _Line(words, self.labels)
        kind = self.problem.solution[name]
        if kind.line and isinstance(kind, ListOf):
            self.solution.setdefault(name, []).append(kind.item.parse(line))
        else:
            _set(self.solution, name, kind.parse(line))
        if line.words:
            raise Misshapen(f"the {head} line has too many numbers")
        return True


class _Line:
    """The words of a line, as the type of a field takes them."""

    def __init__(self, words: Sequence[str], labels: Sequence[Label]) -> None:
        self.words, self.labels = deque(words), labels

    def number(self) -> Any:
        if not self.words:
            raise Misshapen("the line has too few numbers")
        word = self.words.popleft()
        return "inf" if word.lower() in _INFINITY else _number(word)

    def vertex(self) -> Label:
        index = self.number()
        if type(index) is not int or not 0 <= index < len(self.labels):
            raise InputError(f"{quote(index)} is no vertex among {len(self.labels)}, from 0")
        return self.labels[index]

    def skip_missing(self, *, of_vertex: bool) -> bool:
        return self._skip(*_NOTHING, *(["-1"] if of_vertex else _INFINITY))

    def has_more(self) -> bool:
        return bool(self.words) and not self._skip(";")

    def _skip(self, *wanted: str) -> bool:
        return bool(self.words and self.words[0].lower() in wanted and self.words.popleft())


def _set(target: dict[str, Any], name: str, value: Any) -> None:
    if target.setdefault(name, value) != value:
        raise InputError(f"the {name} is given twice")


def _number(word: str) -> Any:
    """Return an exact number, or a Decimal for what may have been a float."""
    exact = read_number(word, ANSWER_DIGITS)
    return Decimal(word) if set(word) & set(".eE") else exact
