"""The graph solvers of OR-Tools, on 64-bit integers. Their manual is the C++ headers."""

from typing import TYPE_CHECKING, Any

from tightcut.solvers.libraries._common import sides
from tightcut.solvers.libraries._mould import Data, PythonLibrary, calls, declare, untimed

if TYPE_CHECKING:
    import numpy as np
    from ortools.graph.python import linear_sum_assignment, max_flow, min_cost_flow

LIBRARY = PythonLibrary(
    modules=(
        "ortools.graph.python.max_flow",
        "ortools.graph.python.min_cost_flow",
        "ortools.graph.python.linear_sum_assignment",
    ),
    install="pip install ortools",
    left_out={
        "MinCostPerfectMatching, the shortest paths and the spanning trees": "in C++ only",
        "GLOP, PDLP, CP-SAT": "general solvers, which know nothing of graphs",
        "the routing library": "a heuristic, for other problems",
    },
)

INT64 = 2**63 - 1


def columns(rows: list[list[int]], count: int) -> Any:
    return np.array([row[:count] for row in rows], "int64").reshape(-1, count).T.copy()


@calls("SimpleMaxFlow", note="The manual promises the status POSSIBLE_OVERFLOW beyond 64 bits.")
@declare("max-flow", needs="arcs", integers=True, largest=INT64)
def maximum_flow(instance: Data) -> Data:
    with untimed():
        solver, source, sink = max_flow.SimpleMaxFlow(), instance["source"], instance["sink"]
        arcs = solver.add_arcs_with_capacity(*columns(instance["arcs"], 3))
    status = solver.solve(source, sink)
    if status == solver.POSSIBLE_OVERFLOW:
        return {"status": "unsupported", "note": status.name}
    if status != solver.OPTIMAL:
        raise RuntimeError(status.name)
    with untimed():
        solution = {"flow": solver.flows(arcs).tolist()}
        if max(source, sink) < solver.num_nodes():  # it knows only the vertices up to the last arc
            solution["vertices"] = solver.get_source_side_min_cut()
        return {"value": solver.optimal_flow(), "solution": solution}


@calls(
    "SimpleMinCostFlow.solve",
    "SimpleMinCostFlow.solve_max_flow_with_min_cost",
    note="The manual allows loops, parallel arcs and any integer costs, and promises a status"
    " or a capped cost where a number overflows.",
)
@declare("min-cost-flow", without=("inf", "lower bound"), integers=True, largest=INT64)
def cheapest_flow(instance: Data, function: str) -> Data:
    with untimed():
        solver, supplies = min_cost_flow.SimpleMinCostFlow(), instance["supplies"]
        arcs = solver.add_arcs_with_capacity_and_unit_cost(*columns(instance["arcs"], 4))
        for vertex in instance["vertices"]:
            solver.set_node_supply(vertex, supplies.get(vertex, 0))
    status = getattr(min_cost_flow, function)(solver)
    if status in (solver.INFEASIBLE, solver.UNBALANCED):
        return {"status": "infeasible"}
    if status in (solver.BAD_COST_RANGE, solver.BAD_CAPACITY_RANGE):
        return {"status": "unsupported", "note": status.name}
    if status != solver.OPTIMAL:
        raise RuntimeError(status.name)
    with untimed():
        if function != "SimpleMinCostFlow.solve":  # noqa: SIM102 (an excerpt settles this one)
            if 2 * solver.maximum_flow() < sum(map(abs, supplies.values())):
                return {"status": "infeasible"}
        if abs(solver.optimal_cost()) >= INT64:
            return {"status": "unsupported", "note": "the cost is capped at 64 bits"}
        return {"value": solver.optimal_cost(), "solution": {"flow": solver.flows(arcs).tolist()}}


def _has_equal_sides(instance: Data) -> bool:
    """both sides have the same size"""
    return 2 * len(instance["left"]) == len(instance["vertices"])


def _with_equal_sides(instance: Data) -> Data:
    """Merge each spare vertex of the larger side into another."""
    left, right, rows = sides(instance)
    n = min(len(left), len(right))
    edges = [[left[i % n], right[j % n], cost] for i, j, cost in rows]
    return instance | {"vertices": left[:n] + right[:n], "left": left[:n], "edges": edges}


@calls(
    "SimpleLinearSumAssignment",
    note="The manual allows any integer costs, and promises the status POSSIBLE_OVERFLOW"
    " if they are too large.",
)
@declare("assignment", integers=True, largest=INT64, where=_has_equal_sides, fit=_with_equal_sides)
def assignment(instance: Data) -> Data:
    with untimed():
        left, right, rows = sides(instance)
        solver = linear_sum_assignment.SimpleLinearSumAssignment()
        solver.add_arcs_with_cost(*columns(rows, 3))
    status = solver.solve()
    if status == solver.POSSIBLE_OVERFLOW:
        return {"status": "unsupported", "note": status.name}
    if status == solver.INFEASIBLE or solver.num_nodes() < len(left):
        return {"status": "infeasible"}
    with untimed():
        pairs = [(u, right[solver.right_mate(i)]) for i, u in enumerate(left)]
        return {"value": solver.optimal_cost(), "solution": {"edges": pairs}}
