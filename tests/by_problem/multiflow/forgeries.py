from by_problem import Forgery
from by_problem._builders.multiflows import instance, optimal


def multiflow(text, terminals, **fields):
    return instance("multiflow", text, terminals, **fields)


def flow(value, sets, *rows):
    return optimal(value, "subpartition", sets, *rows)


def one_cut(shore):
    return {"certificate": {"vertices": list(shore)}}


NECK = multiflow("a-x:2 x-y:1 y-b:2", "ab")
TWO_WAYS = multiflow("a-b a-b", "ab")
ROWS_AND_COLUMNS = [[["a", "b"], ["c"]], [["a", "c"], ["b"]]]

FORGERIES = [
    Forgery("path-capacity", NECK, flow(2, "a b", ("ab", 2, 0, 1, 2))),
    Forgery("path-capacity", multiflow("a-b", "ab"), flow(1, "a b", ("ab", 1, 0, 0, 0))),
    Forgery("path-walk", NECK, flow(2, "a b", ("ab", 2, 0, 2))),
    Forgery("path-walk", NECK, flow(2, "a b", ("ab", 2, 0))),
    Forgery("path-amount", TWO_WAYS, flow(2, "a b", ("ab", 2, 0), ("ab", -1, 0), ("ab", 1, 1))),
    Forgery(
        "path-integral",
        multiflow("a-b", "ab", integral=True),
        flow(1, "a b", *[("ab", "1/2", 0)] * 2),
    ),
    Forgery(
        "path-integral",
        multiflow("a-b b-c", "ab", demand_edges=[["a", "b"]], integral=True),
        flow(1, "a bc", ("ab", "1/3", 0), ("ab", "2/3", 0)),
    ),
    Forgery(
        "multiflow-demand",
        multiflow("a-b", "abc", vertices=["c"], partitions=ROWS_AND_COLUMNS),
        flow(1, "a b c", ("ab", 1, 0)),
    ),
    Forgery("multiflow-demand", NECK, flow(2, "a b", ("aa", 2))),
    Forgery("multiflow-total", NECK, flow(2, "a b", ("ab", 1, 0, 1, 2))),
    Forgery("subpartition-gap", TWO_WAYS, flow(1, "a b", ("ab", 1, 0))),
    Forgery("subpartition-gap", TWO_WAYS, flow(1, "", ("ab", 1, 0)) | one_cut("a")),
    Forgery("subpartition-stable", TWO_WAYS, flow(0, "") | one_cut("")),
    Forgery("subpartition-stable", TWO_WAYS, flow(0, "") | one_cut("ab")),
    Forgery("subpartition-covers", TWO_WAYS, flow(1, "a", ("ab", 1, 0))),
    Forgery("subpartition-stable", TWO_WAYS, flow(0, "ab")),
    Forgery(
        "subpartition-stable",
        multiflow("a-b a-c", "abc", partitions=ROWS_AND_COLUMNS),
        flow(0, "abc"),
    ),
    Forgery(
        "subpartition-stable", multiflow("a-b", "ab", demand_edges=[["b", "a"]]), flow(0, "ab")
    ),
    Forgery("subpartition-disjoint", NECK, flow(1, "axy yb", ("ab", 1, 0, 1, 2))),
]
