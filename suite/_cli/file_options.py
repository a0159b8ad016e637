"""The options that say how to read an instance, shared by the commands that take a file.

`--help` only names them, so that they do not bury a command's own. `--help-files` explains them.
"""

import textwrap
from argparse import (
    SUPPRESS,
    Action,
    ArgumentError,
    ArgumentParser,
    BooleanOptionalAction,
    Namespace,
)
from collections.abc import Iterable, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import Any, TypeAlias

from tightcut.problems.catalogue import kind_of, problem_names
from tightcut.problems.errors import InputError, located, quote
from tightcut.problems.field_types import EdgeSet, Flag
from tightcut.problems.formats.json_files import parse_json, read_json
from tightcut.problems.formats.loading import load
from tightcut.problems.formats.options import OPTION_NAMES
from tightcut.problems.formats.recognition import FORMATS
from tightcut.problems.formats.sources import Source
from tightcut.problems.instance import Instance
from tightcut.problems.problem import Problem

Flags: TypeAlias = dict[str, dict[str, Any]]
"""For each flag, what `add_argument` takes."""

_FIELD = "field_"
_SWITCH = {"action": "store_true", "default": None}
_EITHER = {"action": BooleanOptionalAction}
_CONDITION = {"action": "append", "metavar": "COLUMN=VALUE"}
_ANY_FIELD = {
    "action": "append",
    "metavar": "NAME=JSON",
    "help": "any field, such as b=2, or demands=@FILE for JSON in a file",
}
_CHOOSING: Flags = {
    "--weight": {"metavar": "COLUMN", "help": "the column or attribute; 'none' for unit weights"},
    "--columns": {"metavar": "U,V,WEIGHT", "help": "of a table: names, or positions from 1"},
    "--where": {
        **_CONDITION,
        "help": "delete all other edges, or with != these; may be repeated."
        " For edges that a route may use but need not, see --optional",
    },
    "--largest-component": {**_SWITCH, "help": "drop the other components"},
    "--directed": {**_EITHER, "help": "whether the file's rows are arcs"},
    "--keep-directions": {
        **_EITHER,
        "help": "whether to solve on arcs, with each two-way street once in each direction",
    },
    "--bound": {"metavar": "N", "help": "of every edge of a point; 1 for a 2-matching or a tour"},
    "--index": {"type": int, "metavar": "N", "help": "which of several graphs or sheets, from 1"},
}
_SETTLING: Flags = {
    "--format": {"metavar": "F", "help": ", ".join(FORMATS)},
    "--encoding": {"metavar": "E", "help": "such as cp1252 or shift-jis"},
    "--header": {**_EITHER, "help": "whether the first row holds names or counts, or is an edge"},
    "--delimiter": {"metavar": "C", "help": "one character, 'tab' or 'space'"},
    "--decimal": {"metavar": "point|comma", "help": "the decimal mark"},
}


def add_file_options(parser: ArgumentParser) -> None:
    parser.add_argument("--problem", metavar="P", help="needed if the file holds only a graph")
    add_reading_options(parser)


def add_reading_options(parser: ArgumentParser) -> None:
    names = [f"{title}: {' '.join(flags)}" for title, flags in _groups().items()]
    summary = (
        textwrap.fill(line, 76, subsequent_indent="  ", break_on_hyphens=False) for line in names
    )
    group = parser.add_argument_group("reading a file", "\n".join(summary))
    group.add_argument("--help-files", action=_Explain, nargs=0, help="explain these options")
    for flags in _groups().values():
        _add_unseen(parser, flags)


def add_flags_of_own_problem(parser: ArgumentParser, words: Sequence[str]) -> None:
    """Give flags to the fields of the problem that `words` name, if it is none of ours."""
    pieces = [piece for word in words for piece in word.split("=", word.startswith("--problem="))]
    for flag, name in pairwise(pieces):
        if flag == "--problem" and name not in problem_names():
            with suppress(InputError):  # the command will say what is wrong with it
                _add_unseen(parser, _field_flags([kind_of(name).declaration]))


def settings_of(flag: str) -> dict[str, Any]:
    """Return what `add_argument` takes, for a command that offers only some of these options."""
    return (_CHOOSING | _SETTLING)[flag]


def _groups() -> dict[str, Flags]:
    ours = (kind_of(name).declaration for name in problem_names())
    return {
        "fields of the problem": {**_field_flags(ours), "--field": _ANY_FIELD},
        "choosing the graph": _CHOOSING,
        "settling doubt": _SETTLING,
    }


def _field_flags(problems: Iterable[Problem]) -> Flags:
    flags: Flags = {}
    takers: dict[str, list[str]] = {}
    for problem in problems:
        for name, kind in problem.others.items():
            if kind.metavar or isinstance(kind, EdgeSet):
                flag = f"--{name.replace('_', '-')}"
                form: dict[str, Any] = {"metavar": kind.metavar}
                form = _CONDITION if isinstance(kind, EdgeSet) else form
                form = _SWITCH if isinstance(kind, Flag) else form
                flags.setdefault(flag, {**form, "dest": _FIELD + name, "help": kind.about})
                takers.setdefault(flag, []).append(problem.name)
    for flag, names in takers.items():
        some = ", ".join(names[:3]) + ", …" * (len(names) > 3)
        flags[flag]["help"] = f"{flags[flag]['help']} ({some})".replace("%", "%%")
    return dict(sorted(flags.items()))


def _add_unseen(parser: ArgumentParser, flags: Flags) -> None:
    for flag, settings in flags.items():
        with suppress(ArgumentError):  # the command has such a flag; --field still serves
            parser.add_argument(flag, **settings).help = SUPPRESS


class _Explain(Action):
    def __call__(self, parser: ArgumentParser, *_: Any, **__: Any) -> None:
        page = ArgumentParser(usage=SUPPRESS, add_help=False)
        for title, flags in _groups().items():
            group = page.add_argument_group(title)
            for flag, settings in flags.items():
                group.add_argument(flag, **settings)
        page.print_help()
        parser.exit()


def file_options(arguments: Namespace) -> dict[str, Any]:
    """Return the options that were given, as `load` takes them."""
    options = {
        name.removeprefix(_FIELD): value
        for name, value in vars(arguments).items()
        if name in OPTION_NAMES or name.startswith(_FIELD)
    }
    options.update(map(_read_field, arguments.field or ()))
    return {name: value for name, value in options.items() if value is not None}


def load_instance(path: Source, arguments: Namespace) -> Instance:
    return load(path, arguments.problem, **file_options(arguments))


def _read_field(text: str) -> tuple[str, Any]:
    name, equals, value = (part.strip() for part in text.partition("="))
    if not equals or name == "problem":
        raise InputError(f"--field: expected NAME=JSON, not {quote(text)}")
    if value.startswith("@"):
        return name, read_json(value[1:])
    if value.startswith(("[", "{", '"')) or value in ("true", "false"):
        with located(f"--field {quote(name)}"):
            return name, parse_json(value)
    try:
        return name, parse_json(value)
    except InputError:
        return name, value
