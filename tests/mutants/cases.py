"""Stored answers, true and forged, each with the verdict that it must get."""

import json
from dataclasses import dataclass

import tightcut
from by_problem import folder_for


@dataclass(frozen=True, eq=False)
class Case:
    instance: tightcut.Instance
    answer: object
    verdict: str
    """The condition that the answer fails, or else the kind of verdict."""

    def to_line(self):
        instance = self.instance.to_dict()
        del instance["format"]
        data = {"verdict": self.verdict, "instance": instance, "answer": self.answer}
        return json.dumps(data, separators=(",", ":"), default=repr) + "\n"


def outcome(verdict):
    """Return a verdict without its wording. A "!" marks a truth value that belies its kind."""
    if verdict.kind == "wrong":
        return verdict.condition
    return f"{verdict.kind}{'' if bool(verdict) == (verdict.kind == 'verified') else '!'}"


def _file(problem):
    return folder_for(problem) / "verdicts.jsonl"


def stored_cases(problem):
    path = _file(problem)
    lines = path.read_text(encoding="utf-8").splitlines() if path.exists() else []
    return [
        Case(tightcut.load(data["instance"]), data["answer"], data["verdict"])
        for data in map(json.loads, lines)
    ]


def store(case):
    with _file(case.instance.problem).open("a", encoding="utf-8") as file:
        file.write(case.to_line())
