"""From an instance to the graph that a user would build."""

from typing import TYPE_CHECKING, Any

from tightcut.solvers.libraries._common import rows_of
from tightcut.solvers.libraries._mould import Data, untimed

if TYPE_CHECKING:
    import networkx as nx
    import numpy as np


def graph_of(instance: Data) -> Any:
    """A multigraph only if there are parallel edges. Capacities too are called `weight`."""
    with untimed():
        rows, is_directed = rows_of(instance), "arcs" in instance
        graph: Any = nx.DiGraph() if is_directed else nx.Graph()
        if len({(u, v) if is_directed or u < v else (v, u) for u, v, _ in rows}) < len(rows):
            graph = nx.MultiDiGraph() if is_directed else nx.MultiGraph()
        graph.add_nodes_from(instance["vertices"])
        graph.add_weighted_edges_from(rows)
        return graph


def in_numpy(graph: Any) -> Any:
    """The numbers become NumPy's integers, as if they came from an array or a table."""
    with untimed():
        for *_, data in [*graph.nodes(data=True), *graph.edges(data=True)]:
            data.update({key: np.int64(number) for key, number in data.items()})
        return graph
