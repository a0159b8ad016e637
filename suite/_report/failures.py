"""The records that fail a run, and the command that brings each back."""

import json
import shlex
from typing import Any

from tightcut.problems.formats.options import OPTION_NAMES
from tightcut.problems.graph import printable

Record = dict[str, Any]


def why(record: Record) -> str:
    reason = record.get("reason") or record.get("lp_reason") or "no reason was recorded"
    return printable(reason)


def reproduction(record: Record) -> str:
    """Return a shell command that solves the record's instance again with its solver."""
    options = record.get("options") or {}
    solver = ["--solver", record["solver"]]
    if "file" in record or "size" not in record:
        words = ["tightcut", "solve", record.get("file", record["instance"])]
        words += ["--problem", record["problem"]]
        for name, value in options.items():
            words += _flags(name, value)
        return printable(shlex.join(map(str, words + solver)))
    words = ["tightcut", "generate", record["problem"], "--family", record["family"]]
    words += ["--size", record["size"], "--seed", record.get("seed", 0)]
    words += ["--weights", record["weights"]] if record.get("weights") else []
    for name, value in options.items():
        words += ["--option", f"{name}={value}"]
    solve = shlex.join(["tightcut", "solve", "-", *solver])
    return printable(f"{shlex.join(map(str, words))} | {solve}")


def _flags(name: str, value: Any) -> list[Any]:
    """Spell one option of `load` as the command line takes it."""
    flag = name.replace("_", "-")
    if name not in OPTION_NAMES:
        return ["--field", f"{name}={value if isinstance(value, str) else json.dumps(value)}"]
    if isinstance(value, bool):
        return [f"--{flag}"] if value else [] if name == "largest_component" else [f"--no-{flag}"]
    if isinstance(value, dict):
        value = [f"{column}={wanted}" for column, wanted in value.items()]
    if name == "where" and isinstance(value, list):
        return [word for condition in value for word in ("--where", condition)]
    return [f"--{flag}", ",".join(map(str, value)) if isinstance(value, list) else value]
