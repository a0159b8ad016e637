"""A run's folder: `records.jsonl`, and `run.json`, which says how the records were made."""

from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import Any

from tightcut._runner.journal import read_journal
from tightcut.problems.errors import InputError, quote
from tightcut.problems.formats.json_files import read_json

RECORDS, RETRIED, RUN = "records.jsonl", "retried.jsonl", "run.json"
RECORD_FORMAT = RUN_FORMAT = 1
DEFAULT_PARENT = Path("tightcut-runs")

_TEXT_FIELDS = ("problem", "instance", "family", "solver", "outcome", "lp")


def choose_folder(out: Path | None, *, resume: bool) -> Path | None:
    """Return a folder that holds no records but those to resume, or None for a new one."""
    if out is None and resume:
        runs = sorted(DEFAULT_PARENT.glob(f"*/{RECORDS}"), key=lambda file: file.stat().st_mtime)
        if not runs:
            raise InputError(f"nothing to resume in {DEFAULT_PARENT}; name a folder with --out")
        return runs[-1].parent
    if out is not None and not resume and (out / RECORDS).exists():
        raise InputError(f"{out} already holds a run: pass --resume, or choose another --out")
    return out


def new_folder(prefix: str = "") -> Path:
    """Make a folder that no other run has, even one that starts in the same second."""
    stamp, attempt = prefix + datetime.now().strftime("%Y-%m-%d-%H%M%S"), 1
    DEFAULT_PARENT.mkdir(exist_ok=True)
    while True:
        folder = DEFAULT_PARENT / (f"{stamp}-{attempt}" if attempt > 1 else stamp)
        with suppress(FileExistsError):
            folder.mkdir()
            return folder
        attempt += 1


def read_records(path: Path) -> list[dict[str, Any]]:
    """Return the records of a run, given its folder or its records file."""
    file = path / RECORDS if path.is_dir() else path
    return validated(read_journal(file)[0], file)


def validated(records: list[dict[str, Any]], file: Path) -> list[dict[str, Any]]:
    for number, record in enumerate(records, 1):
        place = f"{file}: record {number}"
        if record.get("format") != RECORD_FORMAT:
            raise InputError(f"{place} has format {quote(record.get('format'))}, not 1")
        for name in _TEXT_FIELDS:
            if not isinstance(record.get(name), str):
                raise InputError(f"{place} has no {name!r}")
        if not isinstance(record.get("digest"), str | None):
            raise InputError(f"{place} has {quote(record['digest'])} for its digest")
        if not isinstance(record.get("seconds"), int | float | None):
            raise InputError(f"{place} has {quote(record['seconds'])} for its seconds")
        if not isinstance(record.get("counters"), dict | None):
            raise InputError(f"{place} has {quote(record['counters'])} for its counters")
    return records


def read_run(path: Path) -> dict[str, Any]:
    """Return `run.json`, or nothing if the records have come without it."""
    file = (path if path.is_dir() else path.parent) / RUN
    run = read_json(file) if file.exists() else {}
    if not isinstance(run, dict) or run.get("format", RUN_FORMAT) != RUN_FORMAT:
        raise InputError(f"{file}: not a description of a run in format {RUN_FORMAT}")
    return run
