"""Lock three terminals with two flows, by Rothschild and Whinston's sum and difference.

Let f and g have the parity of the capacities on every edge. Then (f + g)/2 and (f − g)/2 are
integer flows that fit together, and where f or g fills a cut, both cross it in one direction only.
"""

from tightcut.solvers.flows.residual import Net
from tightcut.solvers.machine import Ints, kernel
from tightcut.solvers.multiflows.tuned.decomposition import along
from tightcut.solvers.multiflows.tuned.minor import Minor
from tightcut.solvers.multiflows.tuned.support import Support


@kernel
def sum_and_difference(net: Net, minor: Minor, support: Support, plus: Ints, minus: Ints) -> None:
    for index in range(support.sets):
        _match_parity(net, minor, support, index)
    for edge in range(len(plus)):
        f = support.flow[2 * edge]
        g = support.flow[2 * edge + 1]
        plus[edge] = (f + g) // 2
        minus[edge] = (f - g) // 2


@kernel
def _match_parity(net: Net, minor: Minor, support: Support, index: int) -> None:
    """Add a unit of flow along the edges of the wrong parity, none of which is full.

    Each inner node has an even number of them. So a walk from a terminal ends at a terminal, and
    once those are used up, a walk ends where it began.
    """
    untried = support.queue
    for v in range(len(untried)):
        untried[v] = net.first[v]
    for start in range(len(untried)):
        v = start
        while untried[v] < net.first[v + 1]:
            arc = untried[v]
            untried[v] += 1
            edge = net.edge[arc]
            if (support.needed[edge] - support.flow[2 * edge + index]) & 1:
                support.flow[2 * edge + index] += along(net, arc)
                v = net.head[arc] if net.head[arc] >= minor.terminals else start
