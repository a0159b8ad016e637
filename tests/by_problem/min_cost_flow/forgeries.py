from by_problem import Forgery


def network(*arcs, **supplies):
    return {"problem": "min-cost-flow", "arcs": [list(arc) for arc in arcs], "supplies": supplies}


def optimal(value, flow, b=0):
    return {
        "status": "optimal",
        "value": value,
        "solution": {"flow": flow},
        "certificate": {"potentials": [0, b]},
    }


def infeasible(vertices):
    return {"status": "infeasible", "certificate": {"vertices": list(vertices)}}


def unbounded(flow, arcs):
    return {"status": "unbounded", "certificate": {"flow": flow, "arcs": arcs}}


TWO_WAYS = network(("a", "b", 1, 1), ("a", "b", 1, 5), a=1, b=-1)
FREE_WAYS = network(("a", "b", "inf", 1), ("a", "b", "inf", 5), a=1, b=-1)
LOOP = ("a", "a", "inf", -1)

FORGERIES = [
    Forgery("min-cost-flow-cost", TWO_WAYS, optimal(1, [0, 1], b=1)),
    Forgery("min-cost-flow-gap", TWO_WAYS, optimal(5, [0, 1], b=5)),
    Forgery("min-cost-flow-supply", TWO_WAYS, optimal(0, [0, 0])),
    Forgery("min-cost-flow-supply", network(LOOP, a=1), unbounded([0], [0])),
    Forgery("min-cost-flow-free-arc", FREE_WAYS, optimal(5, [0, 1], b=5)),
    Forgery("amount-bounds", network(("a", "b", 1, 0, 1)), optimal(0, [0])),
    Forgery("min-cost-flow-violated", network(("a", "b", 1, 1), a=1, b=-1), infeasible("a")),
    Forgery("min-cost-flow-violated", FREE_WAYS, infeasible("b")),
    Forgery("min-cost-flow-limited", network(("a", "a", 9, -1)), unbounded([0], [0])),
    Forgery("min-cost-flow-closed", network(("a", "b", "inf", -1)), unbounded([0], [0])),
    Forgery("min-cost-flow-negative", network(("a", "a", "inf", 0)), unbounded([0], [0])),
]
