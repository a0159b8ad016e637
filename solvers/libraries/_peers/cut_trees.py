"""Cut trees."""

from collections import Counter
from collections.abc import Iterable

from tightcut.solvers.adjacency import adjacency
from tightcut.solvers.counters import Counters
from tightcut.solvers.cuts.engine import NO_PARENT, CutTask, CutTree, Link, TreeEngine
from tightcut.solvers.libraries._peers.asking import ask
from tightcut.solvers.stopwatch import untimed


def _engine(solver: str) -> TreeEngine:
    def cut_tree(task: CutTask, count: Counters) -> CutTree:
        with untimed():
            edges = _simple_edges(task)
        solution = ask(solver, "cut-tree", task.n, edges, count)
        assert solution is not None
        return _on_terminals(task, [(u, v, int(weight)) for u, v, weight in solution["tree"]])

    return cut_tree


by_networkx = _engine("networkx.gomory_hu_tree")
by_igraph = _engine("igraph.Graph.gomory_hu_tree")


def _simple_edges(task: CutTask) -> list[Link]:
    between: Counter[tuple[int, int]] = Counter()
    for u, v, capacity in zip(task.tails, task.heads, task.capacities, strict=True):
        if u != v:
            between[min(u, v), max(u, v)] += capacity
    return [(u, v, capacity) for (u, v), capacity in between.items()]


def _on_terminals(task: CutTask, links: Iterable[Link]) -> CutTree:
    """Turn a cut tree on all vertices into one on the terminals.

    Heaviest first, contract each link unless there is a terminal at both ends. What was contracted
    between a remaining link and its two terminals is no lighter, so its cut is minimum for them.
    """
    members = [[vertex] for vertex in range(task.n)]
    owner = list(range(task.n))
    terminals = set(task.terminals)
    kept = []
    for u, v, weight in sorted(links, key=lambda link: -link[2]):
        if owner[u] in terminals and owner[v] in terminals:
            kept.append((owner[u], owner[v], weight))
            continue
        stays, goes = (owner[u], owner[v]) if owner[u] in terminals else (owner[v], owner[u])
        members[stays] += members[goes]
        for vertex in members[goes]:
            owner[vertex] = stays
    return _rooted(task, owner, kept)


def _rooted(task: CutTask, parent: list[int], links: list[Link]) -> CutTree:
    around = adjacency(task.n, [link[0] for link in links], [link[1] for link in links])
    weight, queue = [0] * task.n, [task.terminals[0]]
    parent[queue[0]] = NO_PARENT
    for vertex in queue:
        for child, link in around[vertex]:
            if child != parent[vertex]:
                parent[child], weight[child] = vertex, links[link][2]
                queue.append(child)
    return CutTree(task.terminals, parent, weight)
