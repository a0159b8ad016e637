"""The solvers of `clutter-packing`."""

from tightcut.solvers.packing import integral
from tightcut.solvers.packing.explicit import oracles, simplex
from tightcut.solvers.solver import Algorithm

SOLVERS = (
    Algorithm(
        name="simplex",
        summary="exact rational simplex with a fractional cover, for any clutter",
        cost="exponential at worst; a pivot reads every member",
        function=simplex.solve,
        warm_up=integral.warm_up,
    ),
    Algorithm(
        name="matsuoka",
        summary="Matsuoka's scheme, for ideal clutters",
        cost="m + 1 passes over the members, and m² + 1 covers by branch and bound",
        function=oracles.by_matsuoka,
    ),
)
