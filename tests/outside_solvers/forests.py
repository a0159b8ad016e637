"""Quick solvers of `spanning-tree`, which import no library. As a script it is a stream."""

import json
import os
import sys
from fractions import Fraction


def right(instance):
    tree, total = {v: {v} for v in instance["vertices"]}, 0
    for u, v, weight in sorted(instance["edges"], key=lambda row: row[2]):
        if tree[u] is not tree[v]:
            both = tree[u] | tree[v]
            tree.update(dict.fromkeys(both, both))
            total += weight
    return total


def _has_a_loop(instance):
    return any(u == v for u, v, _ in instance["edges"])


def _has_three_negatives(instance):
    return sum(weight < 0 for _, _, weight in instance["edges"]) >= 3


def hangs(instance):
    while _has_three_negatives(instance):
        pass
    return right(instance)


def aborts(instance):
    if _has_three_negatives(instance):
        os.abort()
    return right(instance)


def has_three_faults(instance):
    if _has_a_loop(instance):
        raise KeyError("a loop")
    if not instance["vertices"]:
        os.abort()
    return right(instance) % 2**32 if right(instance) > 0 else right(instance)


def knows_no_networkx(instance):
    import importlib.util

    from tightcut.testing import untimed

    with untimed():
        assert importlib.util.find_spec("networkx") is None
    return right(instance)


if __name__ == "__main__":
    for line in sys.stdin:
        given = json.loads(line)
        given["edges"] = [[u, v, Fraction(weight)] for u, v, weight in given["edges"]]
        print(os.getpid(), file=open("pids", "a"))  # noqa: SIM115, PTH123
        print(json.dumps(str(globals()[sys.argv[1]](given))), flush=True)
