"""The solvers of `postman`."""

from tightcut.solvers.entries._t_joins import through_t_joins
from tightcut.solvers.t_joins import postman

SOLVERS = through_t_joins(postman.solve)
