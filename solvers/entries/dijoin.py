"""The solvers of `dijoin`."""

from tightcut.solvers.dijoins import dijoin, frank, rounded_lp
from tightcut.solvers.dijoins.tuned import dijoin as tuned
from tightcut.solvers.solver import Algorithm, using

SOLVERS = (
    Algorithm(
        name="tuned",
        summary="cutting planes on a cross-free family, each round a minimum-cost flow; compiled",
        cost="usually under 20 rounds; at worst as `frank`",
        function=using(dijoin.solve, tuned.cheapest_dijoin),
        warm_up=tuned.warm_up,
    ),
    Algorithm(
        name="frank",
        summary="Frank's primal–dual algorithm",
        cost="O(n³m): n − 1 searches, whatever the costs",
        function=using(dijoin.solve, frank.cheapest_dijoin),
    ),
    Algorithm(
        name="rounded-lp",
        summary="GLOP with row generation, rounded and then proved exactly",
        cost="no bound on the LP's rounds; then at worst as `frank`",
        function=using(dijoin.solve, rounded_lp.cheapest_dijoin),
        requires=("ortools.linear_solver.pywraplp",),
    ),
)
