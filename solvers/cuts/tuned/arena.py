"""Give a tournament its arrays, run it, and read the results."""

from collections.abc import Callable

from tightcut.solvers.counters import Counters
from tightcut.solvers.cuts.engine import CutTask, CutTree, FlowProof, Link
from tightcut.solvers.cuts.flow_log import count_work, drain
from tightcut.solvers.cuts.minors import Minor, residuals_of
from tightcut.solvers.cuts.tuned.agenda import new_agenda, take
from tightcut.solvers.cuts.tuned.opening import new_opening, replay
from tightcut.solvers.cuts.tuned.pieces import new_pieces
from tightcut.solvers.cuts.tuned.rooting import hang_pieces
from tightcut.solvers.cuts.tuned.tournament import new_players, play
from tightcut.solvers.flows.residual import allocate_net, load
from tightcut.solvers.machine import Machine

BATCHES = 10
"""The terminals enter in this many batches."""
LEAST_OPENING = 100
"""A first batch of fewer terminals is not worth a minor."""


class Arena:
    def __init__(self, task: CutTask, count: Counters, cap: int, machine: Machine) -> None:
        self.task, self.count, self.cap, self.machine = task, count, cap, machine
        n, m, k = task.n, len(task.tails), len(task.terminals)
        nodes = n + 2 * k
        self.whole = residuals_of(machine, task)
        self.net = allocate_net(machine, nodes, m)
        self._make_room(2 * (m + nodes))
        machine.run(load, self.net, n, m, *self.whole[1:])
        self.pieces = new_pieces(machine, n, k)
        self.players = new_players(machine, nodes, k, batch=k // BATCHES + 1)
        self.agenda = new_agenda(machine, self.net, task.terminals, cap)

    def finish(self) -> tuple[CutTree, list[Link]]:
        """Return the tree, without a proof, and the pairs that played."""
        batch = len(self.players.turns)
        matches = self.open_with(batch) if batch >= LEAST_OPENING else []
        self._run(play)
        count_work(self.net, self.count)
        self.count["severed_cuts"] += int(self.pieces.count[0]) - 1
        played = FlowProof()
        drain(self.machine, self.players.matches, played)
        matches += zip(played.sources, played.sinks, played.values, strict=True)
        parent, weight = hang_pieces(self.machine, self.net, self.pieces, self.players)
        return CutTree(self.task.terminals, parent, weight), matches

    def open_with(self, batch: int) -> list[Link]:
        """Separate the first terminals in a tournament of their own, and return its pairs."""
        machine, first = self.machine, self.machine.small_full(batch)
        machine.run(take, self.agenda, first)
        players = machine.to_list(first)
        minor = Minor(machine, self.whole, machine.small_array(range(self.task.n)), players)
        self.count["minor_edges"] += minor.steps
        player = dict(zip(machine.to_list(minor.kept), players, strict=True))
        tails, heads, capacities = map(machine.to_list, minor.graph[1:4])
        task = CutTask(minor.graph.n, tails, heads, capacities, list(player))
        tree, matches = Arena(task, self.count, self.cap, machine).finish()
        self._run(replay, new_opening(minor, tree, player, self.cap, len(self.net.group)))
        return [(player[s], player[t], value) for s, t, value in matches]

    def _run(self, stage: Callable[..., bool], *more: object) -> None:
        state = self.pieces, self.players, self.agenda
        while not self.machine.run(stage, self.net, *state, *more):
            self._make_room(2 * len(self.net.head))

    def _make_room(self, arcs: int) -> None:
        """Give the net room for so many arcs, and as many edges."""
        machine, longer = self.machine, {}
        for name in (
            "head",
            "mate",
            "residual",
            "edge",
            "arc",
            "capacity",
            "touched",
            "is_touched",
        ):
            old = getattr(self.net, name)
            make = machine.full if name in ("residual", "capacity") else machine.small_full
            longer[name] = make(arcs)
            longer[name][: len(old)] = old
        self.net = self.net._replace(**longer)
