"""The solvers of `negative-circuit`."""

from tightcut.solvers.entries._t_joins import through_t_joins
from tightcut.solvers.t_joins import negative_circuit

SOLVERS = through_t_joins(negative_circuit.solve)
