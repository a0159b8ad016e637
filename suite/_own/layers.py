"""The instance class, solvers and LP of a user's own problem."""

from collections.abc import Callable
from dataclasses import dataclass, fields
from functools import cache
from types import ModuleType
from typing import Any, NoReturn

from tightcut._outside.answer import OutsideAnswer, ReferenceAnswer
from tightcut._outside.solver import OutsideSolver
from tightcut._own.checking import proofs_for
from tightcut.certificates.lp._estimate import Skipped
from tightcut.generators.declared import families_for
from tightcut.problems.answer import Answer
from tightcut.problems.catalogue import kind_of
from tightcut.problems.errors import InputError, Unsupported
from tightcut.problems.instance import GraphInstance, Instance
from tightcut.problems.problem import Problem
from tightcut.solvers.solver import Solver


@cache
def layers_of(problem: Problem, name: str) -> ModuleType:
    """Return one module that holds what a built-in problem has in five files."""
    if problem.test is None or (problem.checker is None and problem.reference is None):
        raise InputError(f"{problem.name} needs a `test`, and a `checker` or a `reference`")
    layers, kind = ModuleType(problem.name), _kind(problem, name)
    reference = Reference(name="reference", summary="the problem's own", given=problem.reference)
    vars(layers).update(
        KIND=kind,
        PROOFS=proofs_for(problem),
        FAMILIES=families_for(kind),
        SOLVERS=[reference],
        solve_lp=_no_lp,
    )
    return layers


def _kind(problem: Problem, name: str) -> type[Instance]:
    base = GraphInstance if problem.graphs else Instance
    columns = (column for edges in problem.graphs.values() for column in edges.columns)
    attributes = [*(column for column in columns if column != "weights"), *problem.others]
    for attribute in attributes:
        if hasattr(base, attribute):
            raise InputError(f"{attribute!r} cannot be the name of a field")

    def validated(instance: Instance) -> Instance:
        if problem.valid is not None and not problem.valid(instance.to_dict(exact=True)):
            raise InputError(f"it is no valid {problem.name} instance")
        return instance

    def reduce(instance: Instance) -> tuple[Any, ...]:
        return _rebuilt, (name, {f.name: getattr(instance, f.name) for f in fields(instance)})

    members = dict.fromkeys(attributes) | {"__annotations__": dict.fromkeys(attributes, Any)}
    methods = {"declaration": problem, "validated": validated, "__reduce__": reduce}
    kind: type[Instance] = type("OwnInstance", (base,), members | methods)
    kind.problem = name
    return kind


def _rebuilt(problem: str, attributes: dict[str, Any]) -> Instance:
    return kind_of(problem)(**attributes)


@dataclass(frozen=True, kw_only=True)
class Reference(Solver):
    """The default solver, whose word counts though it is no proof."""

    given: Callable[[dict[str, Any]], Any] | None

    @property
    def installed(self) -> bool:
        return self.given is not None

    def prepare(self, instance: Instance) -> Callable[[], Answer]:
        if self.given is None:
            raise Unsupported(f"{self.problem} has no reference solver")
        call = OutsideSolver.calling(self.problem, self.given).prepare(instance)

        def solve() -> Answer:
            answer = call()
            if isinstance(answer, OutsideAnswer) and answer.fault is not None:
                return answer
            parts = {part.name: getattr(answer, part.name) for part in fields(Answer)}
            parts["solver"] = self.name
            return ReferenceAnswer(**parts)

        return solve


def _no_lp(instance: Instance) -> NoReturn:
    raise Skipped("a problem of one's own has no LP")
