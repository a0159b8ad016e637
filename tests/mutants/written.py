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


def solved(problem, **fields):
    instance = tightcut.load({"problem": problem, **fields})
    return Case(instance, tightcut.solve(instance).to_dict(), "verified")


HALVES = {"edges": edges("a-b:1/2 a-b:1/2"), "integral": True}
ONE_ARC = {"arcs": edges("a>b"), "source": "a", "sink": "b"}

CORNERS = [
    solved("arborescence", arcs=[]),
    solved("postman", arcs=edges("a>b b>a:2"), start="a", end="b"),
    solved("postman", arcs=edges("a>b:3 b>c c>a:2 a>c"), start="c", end="b"),
    solved("shortest-paths", arcs=edges("s>a a>a:-1"), vertices=list("sat"), sources=["s", "t"]),
    solved("multiflow", edges=edges("a-b:1/2"), terminals=["a", "b"], demand_edges=[["a", "b"]]),
    case(
        "rooted-cut-load",
        "arborescence",
        {"arcs": edges("a>b:1/2"), "root": "a"},
        value=1,
        certificate=cuts(b=1),
    ),
    case(
        "route-potential",
        "postman",
        {"arcs": edges("a>b:1/2 b>a:1/2")},
        value=1,
        certificate={"potentials": [0, 1]},
    ),
    case(
        "distance-shortcut",
        "shortest-paths",
        {"arcs": edges("s>a:-5 s>b:-1 a>b"), "sources": ["s"]},
        value=-6,
        solution={"predecessors": [[None, "s", "s"]]},
    ),
    case(
        "route-entrances",
        "postman",
        {"arcs": edges("a>b b>c c>b"), "start": "a", "end": "b"},
        "infeasible",
        certificate={"component": ["b", "c"]},
    ),
    case(
        "unproved",
        "max-flow",
        ONE_ARC,
        value=1,
        solution={"vertices": ["a"]},
        certificate={"vertices": ["a"]},
    ),
    case(
        "sweep-settles",
        "min-cut",
        {"edges": edges("r-a:2 a-b")},
        value=2,
        solution={"vertices": ["r"]},
        certificate={
            "root": "r",
            "outward": {"vertices": ["a"], "sizes": [0], "edges": [], "amounts": []},
        },
    ),
    case(
        "malformed",
        "min-cut",
        {"edges": edges("r-a")},
        value=1,
        certificate={
            "root": "r",
            "outward": {"vertices": ["a"], "sizes": [2], "edges": [0, 0], "amounts": [1, 0]},
        },
    ),
    case(
        "verified",
        "matching",
        {"edges": edges("a-b")},
        value=1,
        solution={"edges": [0]},
        certificate=cuts(ab=1),
    ),
    case(
        "packing-fills",
        "arborescence-packing",
        {"arcs": edges("a>b"), "root": "a", "integral": True},
        "feasible",
        value=0,
        solution={"packing": []},
        certificate={"vertices": ["a"]},
    ),
    case(
        "verified",
        "locking",
        HALVES | {"terminals": ["a", "b"], "family": [["a"]]},
        value=0,
        solution=paths(),
        certificate={"cuts": [["a"]]},
    ),
    case(
        "verified",
        "locking",
        HALVES | {"terminals": ["a", "b"], "family": [["a"]], "limits": {"a": "1/2"}},
        value=0,
        solution=paths(),
        certificate={"cuts": [[]]},
    ),
    case(
        "verified",
        "node-demand",
        HALVES
        | {"terminals": ["a", "b"], "demand_edges": [["a", "b"]], "demands": {"a": 1, "b": 1}},
        "infeasible",
        certificate={"vertices": ["a"], "stable": ["a"]},
    ),
    case(
        "verified",
        "planar-multiflow",
        HALVES | {"demands": [["a", "b", 1]]},
        "infeasible",
        certificate={"vertices": ["a"]},
    ),
]

WRITTEN = ENVELOPES + CONDITIONS + CORNERS
