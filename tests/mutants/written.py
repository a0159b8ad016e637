"""Cases that random edits of tiny JSON answers do not reach."""

from enum import IntEnum

import tightcut
from by_problem._builders.cuts import flows
from by_problem._builders.t_joins import cuts
from mutants.cases import Case
from support import edges


def case(verdict, problem, fields, status="optimal", **parts):
    instance = tightcut.load({"problem": problem, **fields})
    return Case(instance, {"status": status, **parts}, verdict)


def paths(*rows):
    return {"paths": [{"ends": list(ends), "edges": way, "amount": q} for ends, way, q in rows]}


class Position(IntEnum):
    FIRST = 0


class Failing(dict):
    """An answer that makes the checker itself raise."""

    def __init__(self, error):
        self.error = error

    def get(self, *_):
        raise self.error


ONE_EDGE = tightcut.load({"problem": "t-join", "edges": edges("a-b"), "terminals": ["a", "b"]})
JOIN = {"status": "optimal", "value": 1, "solution": {"edges": [0]}, "certificate": cuts(a=1)}
LONG = 10**3999

ENVELOPES = [
    Case(ONE_EDGE, tightcut.Answer(**JOIN), "verified"),
    Case(ONE_EDGE, JOIN | {"problem": "postman"}, "malformed"),
    Case(ONE_EDGE, JOIN | {"solution": {"edges": [Position.FIRST]}}, "verified"),
    Case(ONE_EDGE, JOIN | {"certificate": cuts(a=LONG) | {"denominator": LONG}}, "verified"),
    Case(
        ONE_EDGE,
        JOIN | {"certificate": cuts(a=f"1/{LONG + 1}") | {"denominator": LONG}},
        "malformed",
    ),
    Case(ONE_EDGE, Failing(tightcut.InputError("a limit is passed")), "malformed"),
    Case(ONE_EDGE, Failing(KeyError()), "error"),
]


def one_set(rows, columns):
    """Claims that a single set holds no demand."""
    terminals = sorted("".join(rows))
    partitions = [list(map(list, rows)), list(map(list, columns))]
    fields = {"edges": [], "vertices": terminals, "terminals": terminals, "partitions": partitions}
    certificate = {"subpartition": [terminals]}
    return case("subpartition-stable", "multiflow", fields, value=0, certificate=certificate)


TRIANGLE = {"weights": [1, 1, 1], "members": [[0, 1], [1, 2], [0, 2]]}
HALVES = {"cover": ["1/2"] * 3}

TWO_WAYS = {"edges": edges("a-b a-b"), "terminals": ["a", "b"]}


def joins(*members):
    return {"packing": [{"members": member, "weight": 1} for member in members]}


def running_sum(verdict, second):
    certificate = flows(("ab", 2, {0: 2}), second) | {"cumulative": True}
    fields = {"edges": edges("a-b:2 b-c:2"), "terminals": ["a", "c"]}
    return case(verdict, "t-cut", fields, value=2, certificate=certificate)


CONDITIONS = [
    running_sum("unproved", ("ca", 2, {0: -2, 1: -2})),
    running_sum("flow-capacity", ("ac", 2, {0: 2, 1: 2})),
    case("unproved", "t-cut", TWO_WAYS, value=2, certificate=joins([0], [1])),
    case("packing-total", "t-cut", TWO_WAYS, value=2, certificate=joins([0])),
    case("packed-join", "t-cut", TWO_WAYS, value=3, certificate=joins([0], [1], [])),
    case(
        "verified",
        "clutter-packing",
        TRIANGLE | {"integral": True},
        "feasible",
        value=1,
        solution={"packing": [{"members": [0, 1], "weight": 1}]},
        certificate={"cover": [1, 1, 0]},
    ),
    one_set(["ab", "c"], ["b", "ac"]),
    one_set(["c", "ab"], ["ac", "b"]),
    one_set(["ac", "b"], ["c", "ab"]),
    one_set(["d", "abc"], ["b", "ad", "c"]),
    one_set(["b", "ac", "d"], ["c", "abd"]),
    case("unproved", "clutter-packing", TRIANGLE | {"integral": True}, value=1, certificate=HALVES),
    case(
        "packing-bound",
        "clutter-packing",
        TRIANGLE,
        value="3/2",
        certificate=HALVES | {"bound": 1},
    ),
    case(
        "malformed",
        "postman",
        {"edges": edges("a-a")},
        value=1,
        solution={"start": None, "edges": [0]},
    ),
    case("unproved", "postman", {"edges": []}, value=0, solution={"start": None, "edges": []}),
    case(
        "verified",
        "negative-circuit",
        {"edges": [["a", "b", -1], ["c", "b", 0], ["c", "a", 0]]},
        "feasible",
        solution={"edges": [0, 1, 2]},
    ),
    case(
        "verified",
        "planar-multiflow",
        {"edges": edges("a-b"), "demands": [["a", "b", "1/3"]]},
        "feasible",
        solution=paths(("ab", [0], "1/3")),
    ),
    case(
        "verified",
        "node-demand",
        {
            "edges": edges("a-b:1/2 a-b:1/2"),
            "terminals": ["a", "b"],
            "demand_edges": [["a", "b"]],
            "demands": {"a": 1, "b": 1},
        },
        "feasible",
        solution=paths(("ab", [0], "1/2"), ("ab", [1], "1/2")),
    ),
    case(
        "verified",
        "cut-tree",
        {"edges": edges("x-y a-x y-b"), "terminals": ["a", "b"]},
        value=1,
        solution={"tree": [["a", "b", 1]], "homes": [["x", "a"], ["y", "a"]]},
        certificate={
            "sources": ["x", "b"],
            "sinks": ["a", "a"],
            "values": [1, 1],
            "sizes": [1, 2],
            "edges": [1, 2, 0],
            "amounts": [-1, -1, -1],
        },
    ),
]

WRITTEN = ENVELOPES + CONDITIONS
