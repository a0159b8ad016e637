"""The solvers of `t-join`."""

from tightcut.solvers.entries._t_joins import through_t_joins
from tightcut.solvers.t_joins import t_join

SOLVERS = through_t_joins(t_join.solve)
