"""From a built-in name, a TOML file or a folder to a list of cases."""

import tomllib
from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from pathlib import Path
from typing import Any

from tightcut._campaigns.case import Case, SavedInstance, digest
from tightcut._lookup import find_solver
from tightcut._outside.solver import relative_to
from tightcut.generators.family import Recipe, families_of
from tightcut.problems.catalogue import problem_names, require_problem
from tightcut.problems.errors import InputError, located, quote, unknown
from tightcut.problems.formats.json_files import parse_toml, read_text
from tightcut.problems.formats.loading import load

BUILT_IN = {
    "quick": "small instances of every problem, each judged by the checker and the LP",
    "full": "larger instances, for real measurements",
    "libraries": "the installed libraries against each other, on up to 100,000 vertices",
    "benchmarks": "the cases that asv and pytest-benchmark time",
}
CAMPAIGN_FORMAT = 1

_SWITCHES = {"lp": True, "timing": True, "drop_after_timeout": False}
"""With their defaults, in the order of Case's fields. A file may set them for all its entries."""
_FILE_KEYS = ("format", "solvers", "instances", *_SWITCHES)
_SHARED_KEYS = ("problem", "solvers", "options", *_SWITCHES)
_GENERATED_KEYS = ("families", "sizes", "seeds", "weights")
_USUAL_SIZES = {"quick": [4, 6, 9], "full": [6, 9, 12, 14]}  # within the reach of a brute force
_USUAL: dict[str, dict[str, Any]] = {
    "quick": {"timing": False},
    "libraries": {"sizes": [1000, 10_000, 100_000], "lp": False, "drop_after_timeout": True},
}
_MOST_CASES = 1_000_000


def read_campaign(
    name: str, problems: Sequence[str] = (), options: Mapping[str, Any] | None = None
) -> list[Case]:
    """Return the campaign's cases, of `problems` only if any are named.

    A single problem also serves for files that name none. `options` are those of `load`, for the
    files of a folder that are not JSON.
    """
    wanted = [require_problem(problem) for problem in problems]
    path = Path(name)
    if options and (name in BUILT_IN or not path.is_dir()):
        flag = f"--{min(options).replace('_', '-')}"
        raise InputError(f"{flag} is for a folder of graph files, and {quote(name)} is not one")
    if name in BUILT_IN:
        cases = _built_in(name, wanted)
    elif path.is_dir():
        cases = list(_folder(path, wanted, options or {}))
    elif path.exists() or path.suffix:
        with located(name):
            cases = list(_toml_file(path))
    else:
        raise unknown("campaign", name, BUILT_IN)
    cases = [case for case in cases if not wanted or case.source.problem in wanted]
    if not cases:
        raise InputError(f"{name}: no instances" + (f" of {' or '.join(wanted)}" if wanted else ""))
    return cases


def _built_in(name: str, wanted: list[str]) -> list[Case]:
    """A problem that no file lists gets its first few families."""
    files = sorted(Path(__file__).parent.glob("*.toml"))
    tables = (tomllib.loads(file.read_text(encoding="utf-8")) for file in files)
    entries = [entry for table in tables for entry in table.get(name, ())]
    for problem in wanted or problem_names():
        if name in _USUAL_SIZES and all(entry["problem"] != problem for entry in entries):
            families = list(families_of(problem))[:4]
            entries.append({"problem": problem, "families": families, "sizes": _USUAL_SIZES[name]})
    return [
        case
        for entry in entries
        if not wanted or entry["problem"] in wanted
        for case in _entry(_USUAL.get(name, {}) | _as_installed(entry), Path(__file__).parent)
    ]


def _as_installed(entry: dict[str, Any]) -> dict[str, Any]:
    """Leave out the functions of missing libraries, which a built-in campaign never demands."""
    names = entry.get("solvers", ())
    kept = [
        name for name in names if "." not in name or find_solver(entry["problem"], name).installed
    ]
    return entry | {"solvers": kept}


def _folder(folder: Path, wanted: list[str], options: Mapping[str, Any]) -> Iterator[Case]:
    for file in sorted(folder.rglob("*")):
        relative = file.relative_to(folder)
        is_hidden = any(part.startswith(".") for part in relative.parts)
        if file.is_file() and not is_hidden and file.suffix.lower() not in (".md", ".rst", ".py"):
            name, problem = relative.as_posix(), wanted[0] if len(wanted) == 1 else None
            if ".json" not in (suffix.lower() for suffix in file.suffixes):
                yield Case(_saved(file, name, problem, options))
                continue
            try:
                saved = _saved(file, name, None, {})
            except InputError:
                if problem is None:
                    raise
                saved = _saved(file, name, problem, {})
            yield Case(saved)


def _saved(file: Path, name: str, problem: str | None, options: Mapping[str, Any]) -> SavedInstance:
    instance = load(file, problem, **options)
    name += "".join(f"-{key}={value}" for key, value in sorted(options.items()))
    return SavedInstance(str(file.resolve()), instance.problem, name, digest(instance), options)


def _toml_file(path: Path) -> Iterator[Case]:
    try:
        text = read_text(path)
    except InputError as error:
        cause, _, advice = str(error).partition("; ")
        if "--encoding" in advice:  # `run` has no such option, and TOML has only one encoding
            raise InputError(f"{cause}; save the campaign as UTF-8") from None
        raise
    try:
        data = parse_toml(text.replace("\r\n", "\n").replace("\r", "\n"))
    except InputError as error:
        if path.suffix.lower() == ".toml":
            raise
        advice = "to run instance files, name their folder"
        raise InputError(f"this is no TOML campaign ({error}); {advice}") from None
    for key in data:
        if key not in _FILE_KEYS:
            raise unknown("campaign field", key, _FILE_KEYS)
    if data.get("format", CAMPAIGN_FORMAT) != CAMPAIGN_FORMAT:
        raise InputError(f"format: this tightcut reads 1, not {quote(data['format'])}")
    shared = {"solvers": _several(data, "solvers", str, [])}
    shared |= {key: data[key] for key in _SWITCHES if key in data}
    for position, entry in enumerate(_several(data, "instances", dict, [])):
        with located(f"instances[{position}]"):
            yield from _entry(shared | entry, path.parent)


def _entry(entry: Mapping[str, Any], folder: Path) -> list[Case]:
    known = (*_SHARED_KEYS, *(("files",) if "files" in entry else _GENERATED_KEYS))
    for key in entry:
        if key not in known:
            raise unknown("field", key, known)
    options = entry.get("options", {})
    if not isinstance(options, dict):
        raise InputError("options must be a table")
    switches = {key: entry.get(key, default) for key, default in _SWITCHES.items()}
    for key, switch in switches.items():
        if not isinstance(switch, bool):
            raise InputError(f"{key} must be true or false, not {quote(switch)}")
    sources: Sequence[Recipe | SavedInstance]
    if "files" in entry:
        files = _several(entry, "files", str)
        sources = [_saved(folder / file, file, entry.get("problem"), options) for file in files]
    else:
        sources = _recipes(entry, {key: str(value) for key, value in options.items()})
    solvers = tuple(relative_to(folder, name) for name in _several(entry, "solvers", str, []))
    return [Case(source, solvers, *switches.values()) for source in sources]


def _recipes(entry: Mapping[str, Any], options: dict[str, str]) -> list[Recipe]:
    if "problem" not in entry:
        raise InputError("the field 'problem' is missing")
    families, sizes = _several(entry, "families", str), _several(entry, "sizes", int)
    seeds, regimes = _several(entry, "seeds", int, [0]), _several(entry, "weights", str, [None])
    if len(families) * len(sizes) * len(seeds) * len(regimes) > _MOST_CASES:
        raise InputError(f"more than {_MOST_CASES} instances")
    return [
        Recipe(require_problem(entry["problem"]), family, size, seed, weights, options)
        for family, weights, size, seed in product(families, regimes, sizes, seeds)
    ]


def _several(
    table: Mapping[str, Any], key: str, kind: type, default: list[Any] | None = None
) -> list[Any]:
    """Read a list of values of one type, or one such value by itself."""
    if key not in table:
        if default is None:
            raise InputError(f"the field {key!r} is missing")
        return default
    values = table[key] if isinstance(table[key], list) else [table[key]]
    for value in values:
        if type(value) is not kind:
            wanted = {int: "whole numbers", str: "strings"}.get(kind, "tables")
            raise InputError(f"{key}: expected {wanted}, not {quote(value)}")
    return values
