"""Fill the kernel cache, so that no later solve waits for the compiler.

  tightcut compile
  tightcut compile t-join cut-tree --bits 64
  TIGHTCUT_CACHE=/opt/kernels tightcut compile

Run it on the kind of processor that will use the cache, as when building a CI image.
Integer weights usually need 64 bits, and doubles 128.
"""

import logging
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from contextlib import suppress

import tightcut
from tightcut.problems.catalogue import require_problem
from tightcut.problems.errors import InputError, Unsupported
from tightcut.problems.instance import Instance
from tightcut.solvers.kernels import cache
from tightcut.solvers.machine import WIDTHS, compiled_machine, kernels_are, machines_from

_SAMPLE_SIZE = 12


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("problems", nargs="*", metavar="PROBLEM", help="default: all")
    add("--bits", nargs="+", type=int, choices=WIDTHS, default=WIDTHS[:2], help="default: 64 128")


def run(arguments: Namespace) -> int:
    problems = [*map(require_problem, arguments.problems)] or tightcut.list_problems()
    logging.getLogger("tightcut.solvers.compiler").setLevel(logging.ERROR)
    for bits in arguments.bits:
        for problem in problems:
            _compile(problem, bits)
            if cache.failures:
                reason = cache.failures[-1].strerror
                raise InputError(f"cannot write to {cache.cache_folder()}: {reason}")
            print(f"{problem}: ready for {bits} bits", flush=True)
    print(f"The kernels are in {cache.cache_folder()}")
    return 0


def _compile(problem: str, bits: int) -> None:
    """Solve a sample of each family, since a solver may keep a kernel for one kind of input."""
    from tightcut.solvers.solver import Algorithm

    solvers = tightcut.list_solvers(problem)
    with kernels_are("compiled"), machines_from(lambda needed: compiled_machine(max(needed, bits))):
        for solver in solvers:
            if isinstance(solver, Algorithm) and solver.certifying and solver.warm_up:
                for instance in _samples(problem):
                    with suppress(Unsupported):
                        solver.prepare(instance)()


def _samples(problem: str) -> Iterator[Instance]:
    from tightcut.generators.family import families_of

    for family in families_of(problem):
        yield tightcut.generate(problem, family, _SAMPLE_SIZE)
