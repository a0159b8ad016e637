"""Rows that describe the problems, for `tightcut list` and for the tables of the manual."""

from collections.abc import Iterator, Mapping

from tightcut.generators.family import Recipe, families_of
from tightcut.problems.catalogue import kind_of, problem_names
from tightcut.problems.field_types import Field
from tightcut.problems.instance import Instance
from tightcut.problems.problem import Problem

Row = tuple[str, ...]

_TOPICS = ("paths", "trees", "flows", "matchings", "t-joins", "cuts", "blossoms", "multiflows")


def declarations() -> list[Problem]:
    """Return the built-in problems, the classic ones first."""
    ranks = {topic: rank for rank, topic in enumerate(_TOPICS)}
    found = (kind_of(name).declaration for name in problem_names())
    return sorted(found, key=lambda each: (ranks.get(each.topic, len(ranks)), each.topic))


def field_rows(problem: Problem) -> Iterator[Row]:
    """Yield each field of an instance with its shape and meaning."""
    for index, (name, edges) in enumerate(problem.graphs.items()):
        rules = [f"{column.about} is {column.shape}" for column in edges.columns.values()]
        instead = [f"in place of {next(iter(problem.graphs))}"] * (index > 0)
        yield name, f"a list of {edges.shape}", "; ".join([*instead, *rules])
    yield from _rows(problem.others)


def solution_rows(problem: Problem) -> Iterator[Row]:
    return _rows(problem.solution)


def _rows(kinds: Mapping[str, Field]) -> Iterator[Row]:
    for name, kind in kinds.items():
        notes = [kind.meaning if kind.meaning != name else "", kind.if_absent * kind.optional]
        yield name, kind.shape, "; ".join(filter(None, notes))


def small_example(problem: str) -> Instance:
    """Return the smallest of a few generated instances that is not trivial."""
    instances = [Recipe(problem, family, 4).build() for family in list(families_of(problem))[:12]]
    return min(instances, key=lambda each: (each.dimensions()["m"] < 3, len(str(each.to_fields()))))
