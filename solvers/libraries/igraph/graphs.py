"""From an instance to a graph whose edges have the same positions."""

from typing import TYPE_CHECKING, Any

from tightcut.solvers.libraries._common import rows_of
from tightcut.solvers.libraries._mould import Data, untimed

if TYPE_CHECKING:
    import igraph


def graph_of(instance: Data) -> tuple[Any, list[Any]]:
    """Return the weights too."""
    with untimed():
        rows = rows_of(instance)
        ends = [(u, v) for u, v, _ in rows]
        graph = igraph.Graph(len(instance["vertices"]), ends, directed="arcs" in instance)
        return graph, [weight for _, _, weight in rows]
