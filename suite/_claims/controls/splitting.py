"""The control for splitting-off: try every pair of edges, and learn nothing from a refusal."""

from functools import partial

from tightcut._claims.claim import Control
from tightcut._claims.controls import counting
from tightcut.solvers.multiflows import auxiliary, multiflow
from tightcut.solvers.multiflows.repaired import Repaired
from tightcut.solvers.multiflows.splitting import Corner, Loss, split_off
from tightcut.solvers.solver import using


class _Forgetful(Repaired):
    def loss(self, corner: Corner) -> Loss:
        """Name no cut, so that no later pair is skipped: O(|V|²) trials at a vertex."""
        return Loss(super().loss(corner).amount, ())


EVERY_PAIR = Control(
    "karzanov-frank-sebo trying every pair of edges",
    counting(using(multiflow.solve, auxiliary.intersect, partial(split_off, new_watch=_Forgetful))),
)
