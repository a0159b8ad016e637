"""What the packing problems share: the `integral` flag, and how a packing is shown."""

import math
from abc import abstractmethod
from collections.abc import Iterator, Sequence
from typing import Any

from tightcut.problems.answer import Answer
from tightcut.problems.field_types import Flag
from tightcut.problems.instance import GraphInstance, Instance
from tightcut.problems.numbers import Number
from tightcut.problems.wording import braces, spelt

INTEGRAL = Flag("ask for whole amounts")


class PackingInstance(Instance):
    """Give weights to the members of a clutter, so that no element carries over its capacity."""

    integral: bool = False
    """Whether the members' weights must be whole numbers."""

    @property
    @abstractmethod
    def stated_capacities(self) -> Sequence[Number]: ...

    @abstractmethod
    def element_name(self, element: int) -> str: ...

    @abstractmethod
    def describe_cover(self, certificate: dict[str, Any]) -> str:
        """Return a noun phrase for the cover that bounds every packing."""

    @property
    def capacities(self) -> Sequence[Number]:
        """What a packing can use of each element: the whole part, if it must be integral."""
        stated = self.stated_capacities
        return list(map(math.floor, stated)) if self.integral else stated

    @property
    def member_noun(self) -> str:
        """What is packed, such as "T-join"."""
        return self.declaration.solution["packing"].about

    def describe(self, answer: Answer) -> Iterator[str]:
        if answer.status == "unbounded":
            yield f"the empty set is a valid {self.member_noun}, and can be packed without limit"
        if answer.certificate:
            bound = answer.certificate.get("bound") or answer.value
            yield f"{self.describe_cover(answer.certificate)} allows at most {spelt(bound)}"
        yield from super().describe(answer)


class GraphPacking(PackingInstance, GraphInstance):
    """The elements are the edges or arcs of a graph, and the covers are cuts."""

    @property
    def stated_capacities(self) -> Sequence[Number]:
        return self.graph.weights

    def element_name(self, element: int) -> str:
        return self.graph.edge_name(element)

    def describe_cover(self, certificate: dict[str, Any]) -> str:
        return f"the cut around {braces(certificate['vertices'])}"
