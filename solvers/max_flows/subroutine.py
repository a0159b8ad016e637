"""The maximum flows inside the papers' algorithms, whose bounds all assume preflow-push."""

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeAlias

from tightcut.solvers.flows.network import Network
from tightcut.solvers.max_flows import push_relabel

Augment: TypeAlias = Callable[[Network, Collection[int], Collection[int]], int]
"""Makes a network's flow maximum between two disjoint sets, and returns its growth."""

_chosen: ContextVar[Augment | None] = ContextVar("augment", default=None)


class PapersNetwork(Network):
    """A network whose maximum flows take O(n³ + nm) steps, unless `flows_by` says otherwise."""

    def augment(
        self, sources: Collection[int], sinks: Collection[int], limit: int | None = None
    ) -> int:
        """`flow_charge` adds up vertices × edges, at which the papers price a flow."""
        assert limit is None, "the papers ask for maximum flows only"
        n, m = len(self.leaving), len(self.head) // 2
        self.count.update(flow_vertices=n, flow_edges=m, flow_charge=n * m)
        self.count.peak("most_flow_vertices", n)
        self.count.peak("most_flow_edges", m)
        return (_chosen.get() or push_relabel.augment)(self, sources, sinks)


@contextmanager
def flows_by(augment: Augment) -> Iterator[None]:
    """Within the block, the papers' algorithms find their maximum flows in another way."""
    token = _chosen.set(augment)
    try:
        yield
    finally:
        _chosen.reset(token)
