"""The solvers of `planar-multiflow`."""

from dataclasses import replace

from tightcut.solvers.entries._t_joins import through_t_joins
from tightcut.solvers.multiflows import planar

SOLVERS = [
    replace(solver, requires=("networkx",))
    for solver in through_t_joins(planar.solve)
    if solver.name not in ("rustworkx", "pymatching")
]
