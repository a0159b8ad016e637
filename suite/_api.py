"""The public functions. Each imports its own layer when it is called."""

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

from tightcut._own.naming import resolve_problem
from tightcut.certificates.checks._driver import check_answer
from tightcut.certificates.checks._verdict import Verdict
from tightcut.problems.answer import Answer
from tightcut.problems.catalogue import problem_names, read_instance
from tightcut.problems.instance import Instance
from tightcut.problems.problem import Problem

if TYPE_CHECKING:
    from tightcut.solvers.solver import Solver


def load(graph: Any = None, /, problem: str | Problem | None = None, **options: Any) -> Instance:
    """Return the instance in a file ("-" is standard input), a dict, or a graph in memory.

    That is one of networkx, igraph or rustworkx, a pandas table, or a matrix of NumPy or SciPy.
    `problem` is needed where the source holds only a graph. An option is either a field of the
    problem, such as `terminals` (a list, "a,b,c", "odd" or "all") or `root`, or says how to read:
    `weight`, `columns`, `where`, `largest_component`, `directed`, `format`, `encoding`, `index`,
    `header`, `delimiter`, `decimal`, `keep_directions`, `bound`. With no positional argument,
    `source=` is what to load.

    The instance's `origins` give, for each edge position, the line of the file or the edge of the
    graph. Its `notes` say what was assumed, and also go to the `tightcut` logger at level INFO.
    Bad input raises InputError.
    """
    from tightcut.problems.formats import loading

    if isinstance(graph, Mapping):
        graph = _with_problem_named(graph)
    return loading.load(graph, None if problem is None else resolve_problem(problem), **options)


def solve(
    instance: Instance | Mapping[str, Any],
    solver: str | Callable[[dict[str, Any]], Any] | None = None,
) -> Answer:
    """Solve an instance with the given solver, or the problem's default. It does not check.

    `solver` is a registered name, `file.py:function`, `module:function`, `exec:COMMAND` or a
    function. It runs in this process, without limits.

    Raises InputError for a bad instance or name, and Unsupported outside the solver's range.
    """
    from tightcut._lookup import find_solver

    instance = _as_instance(instance)
    return find_solver(instance.problem, solver).prepare(instance)()


def check(instance: Instance | Mapping[str, Any], answer: Answer | Mapping[str, Any]) -> Verdict:
    """Check an answer and its proof in exact arithmetic. The verdict is true if both hold.

    A bad instance raises InputError. A bad answer, however bad, is a false verdict.
    """
    return check_answer(_as_instance(instance), answer)


def generate(
    problem: str | Problem,
    family: str,
    size: int,
    seed: int = 0,
    weights: str | None = None,
    **options: str | int,
) -> Instance:
    """Return an instance with about `size` vertices, the same one on every machine."""
    from tightcut.generators.family import Recipe

    spelt = {name: str(value) for name, value in options.items()}
    return Recipe(resolve_problem(problem), family, size, seed, weights, spelt).build()


def list_problems() -> list[str]:
    """Return the names of the problems."""
    return list(problem_names())


def list_solvers(problem: str | Problem) -> "list[Solver]":
    """Return the problem's installed solvers, the default first.

    Each has a `name`, a `summary`, and `certifying`, which says whether it proves its answers.
    """
    from tightcut._lookup import known_solvers

    return [solver for solver in known_solvers(resolve_problem(problem)) if solver.installed]


def _as_instance(instance: Instance | Mapping[str, Any]) -> Instance:
    if isinstance(instance, Instance):
        return instance
    return read_instance(
        _with_problem_named(instance) if isinstance(instance, Mapping) else instance
    )


def _with_problem_named(data: Mapping[str, Any]) -> Mapping[str, Any]:
    """A dict may hold a Problem itself, which no file can."""
    problem = data.get("problem")
    return {**data, "problem": resolve_problem(problem)} if isinstance(problem, Problem) else data
