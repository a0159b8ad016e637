"""Maximum flows."""

from typing import TYPE_CHECKING

from tightcut.solvers.libraries._mould import Data, calls, declare, untimed
from tightcut.solvers.libraries.scipy.matrices import graph_of

if TYPE_CHECKING:
    from scipy.sparse import csgraph

METHODS = {"method": ["dinic", "edmonds_karp"]}
NOTE = "The manual asks for integer capacities, and names no bound on them."


@calls("maximum_flow", using=METHODS, total=2**63 - 1, note=NOTE)
@calls(
    "maximum_flow",
    variant="int32",
    using=METHODS | {"dtype": "int32"},
    largest=2**31 - 1,
    note=NOTE,
)
@declare("max-flow", needs="arcs", without="parallels", integers=True)
def maximum_flow(instance: Data, method: str, dtype: str = "int64") -> Data:
    graph = graph_of(instance, dtype)
    result = csgraph.maximum_flow(graph, instance["source"], instance["sink"], method=method)
    with untimed():
        net = dict(result.flow.todok().items())
        flow = [max(int(net.get((u, v), 0)), 0) for u, v, _ in instance["arcs"]]
        return {"value": int(result.flow_value), "solution": {"flow": flow}}
