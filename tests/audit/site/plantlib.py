"""A library of spanning forests with planted faults, which PLANTLIB_IS_MENDED takes out."""

import os

__version__ = "1.2"
IS_FAULTY = not os.environ.get("PLANTLIB_IS_MENDED")


class NoForest(Exception):
    pass


def forest(n, edges):
    tree, chosen = {v: {v} for v in range(n)}, []
    for edge in sorted(range(len(edges)), key=lambda edge: edges[edge][2]):
        u, v, _ = edges[edge]
        if tree[u] is not tree[v]:
            both = tree[u] | tree[v]
            tree.update(dict.fromkeys(both, both))
            chosen.append(edge)
    return chosen


def backwards(n, edges):
    """Its sum differs in the last digit, which is no fault."""
    return forest(n, edges)[::-1]


def picky(n, edges):
    if any(weight < 0 for _, _, weight in edges):
        raise ValueError("negative weights are not supported")
    return forest(n, edges)


def unsigned(n, edges):
    return forest(n, [[u, v, abs(w) if IS_FAULTY else w] for u, v, w in edges])


def unsigned_again(n, edges):
    return unsigned(n, edges)


def fragile(n, edges):
    """It has two faults."""
    if IS_FAULTY and any(u == v for u, v, _ in edges):
        raise KeyError("a loop")
    if IS_FAULTY and n == 0:
        os.abort()
    return forest(n, edges)


def spinning(n, edges):
    while IS_FAULTY and any(weight == 0 for _, _, weight in edges):
        pass
    return forest(n, edges)


def trusting(n, edges):
    """It takes a sum of doubles for exact."""
    chosen = forest(n, edges)
    total = sum(edges[edge][2] for edge in chosen)
    if IS_FAULTY and any(total + weight - total != weight for _, _, weight in edges):
        raise NoForest
    return chosen
