"""From an instance to a multigraph whose edges hold their weights."""

from typing import TYPE_CHECKING, Any

from tightcut.solvers.libraries._common import rows_of
from tightcut.solvers.libraries._mould import Data, untimed

if TYPE_CHECKING:
    import rustworkx as rx


def graph_of(instance: Data) -> Any:
    with untimed():
        graph: Any = rx.PyDiGraph() if "arcs" in instance else rx.PyGraph()
        graph.add_nodes_from(instance["vertices"])
        graph.add_edges_from([tuple(row) for row in rows_of(instance)])
        return graph
