"""An audit's folder: `findings.jsonl`, `audit.json`, the page, and a folder for each fault."""

import json
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from jinja2 import UndefinedError

from tightcut._audit.audit import Audit, Known, Settings
from tightcut._audit.faults import Fault
from tightcut._audit.page import audit_page
from tightcut._audit.reproducing import file_name
from tightcut._audit.reviews import Review, read_reviews, reviewed
from tightcut._audit.subjects import OURS, Subject
from tightcut._audit.summary import remarks, rows
from tightcut._hunt.cases import traits
from tightcut._runner.provenance import machine
from tightcut.problems.catalogue import read_instance
from tightcut.problems.errors import InputError, located, quote
from tightcut.problems.formats.json_files import parse_json, read_json
from tightcut.problems.formats.writing import json_text, write_whole
from tightcut.solvers.libraries import library

FINDINGS, SUMMARY, PAGE = "findings.jsonl", "audit.json", "index.html"
FORMAT = 1


def save(audit: Audit, folder: Path, reviews: Sequence[Review]) -> list[dict[str, Any]]:
    """Return the findings as they are written, in the order of the faults."""
    findings = []
    for fault, place in zip(audit.faults, _places(audit.faults), strict=True):
        findings.append(finding := _finding(fault, audit.versions[fault.subject.library], place))
        (folder / place).mkdir(parents=True, exist_ok=True)
        assert fault.answer is not None
        answer = replace(fault.answer, problem=fault.instance.problem)
        write_whole(folder / finding["instance"], json_text(fault.instance.to_dict()))
        write_whole(folder / finding["answer"], json_text(answer.to_dict()))
        write_whole(folder / finding["reproducer"], fault.reproducer)
    write_whole(folder / SUMMARY, json_text(summary := _summary(audit)))
    return _publish(folder, summary, findings, reviews)


def review(folder: Path) -> list[dict[str, Any]]:
    """Attach a folder's reviews to its findings, in place of those that they have."""
    findings = [finding for finding, _ in _read_findings(folder)]
    try:
        return _publish(folder, read_json(folder / SUMMARY), findings, read_reviews(folder))
    except (KeyError, TypeError, UndefinedError) as error:
        raise InputError(f"{folder} does not hold a whole audit: {error}") from None


def _publish(
    folder: Path, summary: Any, findings: list[dict[str, Any]], reviews: Sequence[Review]
) -> list[dict[str, Any]]:
    findings = [reviewed(finding, reviews) for finding in findings]
    texts = [_inside(folder, finding["reproducer"]).read_text("utf-8") for finding in findings]
    page = audit_page(summary, findings, texts)
    write_whole(folder / FINDINGS, "".join(f"{json.dumps(each)}\n" for each in findings))
    write_whole(folder / PAGE, page)
    return findings


def _inside(folder: Path, name: str) -> Path:
    if not (folder / name).resolve().is_relative_to(folder.resolve()):
        raise InputError(f"{quote(name)} is outside {folder}")
    return folder / name


def _places(faults: list[Fault]) -> Iterator[str]:
    taken = Counter[str]()
    for fault in faults:
        function = re.sub(r"[^\w.-]+", "_", fault.subject.function)
        place = f"{fault.subject.library}/{function}-{fault.outcome}"
        taken[place.lower()] += 1
        yield place + f"-{taken[place.lower()]}" * (taken[place.lower()] > 1)


def _finding(fault: Fault, version: str, place: str) -> dict[str, Any]:
    subject = fault.subject
    return {
        "format": FORMAT,
        "library": subject.library,
        "version": version,
        "function": subject.function,
        "problem": subject.problem,
        "outcome": fault.outcome,
        "reason": fault.reason,
        "instance": f"{place}/instance.json",
        "reproducer": f"{place}/{file_name(subject)}",
        "answer": f"{place}/answer.json",
        "title": subject.title,
        "solver": subject.solver,
        "needs": sorted(traits(fault.instance)),
        "manner": fault.manner,
        "also": list(
            dict.fromkeys(s.function for s in fault.also if s.function != subject.function)
        ),
        "known": fault.is_known,
    }


def _summary(audit: Audit) -> dict[str, Any]:
    hunts = []
    for subject, examined in audit.examined.items():
        notes = {
            "absent": examined.absence,
            "troubles": examined.troubles,
            "doubts": examined.doubts,
        }
        place = {key: value for key, value in asdict(subject).items() if key != "lane"}
        hunts.append(place | {"judged": examined.judged} | {k: v for k, v in notes.items() if v})
    return {
        "format": FORMAT,
        **_search(audit.settings),
        "versions": audit.versions,
        "skipped": audit.skipped,
        "machine": machine(),
        "table": [row._asdict() for row in rows(audit)],
        "remarks": list(remarks(audit)),
        "left_out": {
            name: library(name).left_out for name in sorted(audit.versions) if name != OURS
        },
        "hunts": hunts,
    }


def _search(settings: Settings) -> dict[str, Any]:
    seconds = None if settings.seconds is None else str(settings.seconds)
    return {"seed": settings.seed, "seconds": seconds}


def _read_findings(folder: Path) -> Iterator[tuple[dict[str, Any], Fault]]:
    if not (file := folder / FINDINGS).is_file():
        raise InputError(f"{folder} is not the folder of an audit: it has no {FINDINGS}")
    for number, line in enumerate(file.read_text("utf-8", "replace").splitlines(), 1):
        if line.strip():
            with located(f"{file}: line {number}"):
                finding = parse_json(line)
                fault = _read_fault(finding, folder)
            yield finding, fault


def read_known(folder: Path, settings: Settings) -> Known:
    faults, judged = [fault for _, fault in _read_findings(folder)], {}
    summary = read_json(folder / SUMMARY) if (folder / SUMMARY).is_file() else {}
    try:
        if _search(settings).items() <= summary.items():
            judged = {(h["problem"], h["solver"]): int(h["judged"]) for h in summary["hunts"]}
    except (AttributeError, KeyError, TypeError, ValueError):
        raise InputError(f"{folder / SUMMARY} is not the summary of an audit") from None
    return Known(faults, judged)


def _read_fault(finding: Any, folder: Path) -> Fault:
    if not isinstance(finding, dict) or finding.get("format") != FORMAT:
        raise InputError(f"not a finding in format {FORMAT}")
    for name in ("library", "function", "problem", "outcome", "reason", "instance"):
        if not isinstance(finding.get(name), str):
            raise InputError(f"it has no {name!r}")
    if not isinstance(also := finding.get("also", []), list):
        raise InputError(f"also: expected a list of functions, not {quote(also)}")
    first, *others = (
        Subject(finding["library"], function, function, finding["problem"], "")
        for function in [finding["function"], *also]
    )
    instance = read_instance(read_json(_inside(folder, finding["instance"])), finding["problem"])
    manner = str(finding.get("manner", ""))
    return Fault(first, finding["outcome"], finding["reason"], manner, instance, also=others)
