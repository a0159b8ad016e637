"""Ranges that several libraries' functions have, as arguments for `calls` or `declare`."""

from collections import Counter
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from tightcut.solvers.libraries._common import rows_of
from tightcut.solvers.libraries._mould import Data


def _negative_circuit(instance: Data) -> list[int]:
    from tightcut.problems.catalogue import kind_of
    from tightcut.solvers.registry import built_in_solver

    if all(length >= 0 for _, _, length in rows_of(instance)):
        return []
    digraph = kind_of("negative-circuit").read({"arcs": instance["arcs"]})
    solution = built_in_solver("negative-circuit").prepare(digraph)().solution
    return solution["arcs"] if solution else []


def _is_conservative(instance: Data) -> bool:
    """no circuit of negative length"""
    return not _negative_circuit(instance)


def _conservative(instance: Data) -> Data:
    while circuit := _negative_circuit(instance):
        min((instance["arcs"][arc] for arc in circuit), key=lambda row: row[2])[2] *= -1
    return instance


CONSERVATIVE: Data = {"where": _is_conservative, "fit": _conservative}
"""Lengths of any sign, for a function whose manual promises nothing on a negative circuit."""

BETWEEN_TWO: dict[str, Any] = {"needs": ("source", "sink"), "fewest_vertices": 2}
"""A cut between two given vertices."""
GLOBAL: dict[str, Any] = {"without": ("source", "sink"), "fewest_vertices": 2}
"""A cut of the whole graph."""

_ROOM = 2**62
"""What a product may reach in 64 bits, with a factor of two to spare."""


def all_of(*conditions: Data) -> Data:
    """Join ranges that each have a `where`."""
    tests = [condition["where"] for condition in conditions]
    fits: list[Callable[[Data], Data]] = [each["fit"] for each in conditions if "fit" in each]

    def where(instance: Data) -> bool:
        return all(test(instance) for test in tests)

    def fit(instance: Data) -> Data:
        for step in fits:
            instance = step(instance)
        return instance

    where.__doc__ = "; ".join(str(test.__doc__) for test in tests)
    return {k: v for each in conditions for k, v in each.items()} | {"where": where, "fit": fit}


def _is_finite(number: Any) -> bool:
    return number not in ("inf", float("inf"))


def _net_supply(instance: Data) -> Any:
    amounts = instance.get("supplies", {}).values()
    return sum(Fraction(str(x)) if isinstance(x, float) else x for x in amounts)


def _is_balanced(instance: Data) -> bool:
    """supplies that sum to 0"""
    return not _net_supply(instance)


def _balanced(instance: Data) -> Data:
    if not (surplus := _net_supply(instance)):
        return instance
    supplies = instance["supplies"]
    largest = (max if surplus > 0 else min)(supplies, key=supplies.get)
    return instance | {"supplies": supplies | {largest: supplies[largest] - surplus}}


def _has_no_free_gain(instance: Data) -> bool:
    """no arc with a negative cost and no bound"""
    return all(row[3] >= 0 or _is_finite(row[2]) for row in rows_of(instance))


def _without_free_gain(instance: Data) -> Data:
    arcs = [
        [u, v, x, c if _is_finite(x) else abs(c), *low] for u, v, x, c, *low in rows_of(instance)
    ]
    return instance | {"arcs": arcs}


def _cost_fits(instance: Data) -> bool:
    """costs whose products with a flow, and with 32 n², fit in 64 bits"""
    arcs, n = rows_of(instance), len(instance["vertices"])
    flow = sum(x for row in arcs for x in (row[2], *row[4:]) if _is_finite(x))
    flow += sum(map(abs, instance.get("supplies", {}).values()))
    costs = [abs(row[3]) for row in arcs]
    return bool(flow * sum(costs) < _ROOM and 32 * n * n * max(costs, default=0) < _ROOM)


def _sums_fit(instance: Data) -> bool:
    """lengths whose sum, taken for every source and vertex, fits in 64 bits"""
    times = len(instance["vertices"]) * max(len(instance.get("sources", ())), 2)
    return bool(times * sum(abs(row[2]) for row in rows_of(instance)) < _ROOM)


def _has_one_end_at_most(instance: Data) -> bool:
    """a source or a sink, but not both"""
    return instance.get("source") is None or instance.get("sink") is None


def _with_one_end_at_most(instance: Data) -> Data:
    if _has_one_end_at_most(instance):
        return instance
    dropped = [{"source"}, {"sink"}, {"source", "sink"}][len(rows_of(instance)) % 3]
    return {name: field for name, field in instance.items() if name not in dropped}


def _has_one_pair(instance: Data) -> bool:
    """one vertex with a supply, and one with that demand"""
    return sum(map(bool, instance.get("supplies", {}).values())) == 2 and _is_balanced(instance)


def _with_one_pair(instance: Data) -> Data:
    if len(vertices := instance["vertices"]) < 2:
        return instance
    amount = 1 + len(rows_of(instance)) % 3
    return instance | {"supplies": {vertices[0]: amount, vertices[-1]: -amount}}


def _is_eulerian(instance: Data) -> bool:
    """a closed walk that takes each edge just once"""
    surplus = Counter(row[0] for row in rows_of(instance))
    surplus.subtract(row[1] for row in rows_of(instance))
    return not any(x if "arcs" in instance else x % 2 for x in surplus.values())


def _eulerian(instance: Data) -> Data:
    if _is_eulerian(instance):
        return instance
    rows = rows_of(instance)
    return instance | {
        "arcs" if "arcs" in instance else "edges": rows + [[v, u, x] for u, v, x in rows]
    }


BALANCED: Data = {"where": _is_balanced, "fit": _balanced}
NO_FREE_GAIN: Data = {"where": _has_no_free_gain, "fit": _without_free_gain}
COST_FITS: Data = {"where": _cost_fits}
SUMS_FIT: Data = {"where": _sums_fit}
ONE_END_AT_MOST: Data = {"where": _has_one_end_at_most, "fit": _with_one_end_at_most}
DISJOINT_PATHS: Data = {
    "where": _has_one_pair,
    "fit": _with_one_pair,
    "unit": "capacity",
    "integers": "supply",
    "without": ("lower bound", "inf"),
    "largest": 2**31 - 1,
}
EULERIAN: Data = {
    "where": _is_eulerian,
    "fit": _eulerian,
    "without": ("end", "optional"),
    "connected": True,
    "fewest_edges": 1,
}
