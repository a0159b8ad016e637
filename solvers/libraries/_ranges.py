"""Ranges that several libraries' functions have, as arguments for `calls` or `declare`."""

from fractions import Fraction
from typing import Any

from tightcut.problems.numbers import to_integers
from tightcut.solvers.libraries._common import rows_of
from tightcut.solvers.libraries._mould import Data


def _has_no_negative_circuit(instance: Data) -> bool:
    """no circuit has negative length"""
    rows = rows_of(instance)
    if all(length >= 0 for _, _, length in rows):
        return True
    lengths, _ = to_integers([Fraction(str(length)) for _, _, length in rows])
    potential = dict.fromkeys(instance["vertices"], 0)
    for _ in potential:
        is_settled = True
        for (u, v, _), length in zip(rows, lengths, strict=True):
            if potential[u] + length < potential[v]:
                potential[v], is_settled = potential[u] + length, False
        if is_settled:
            return True
    return False


def _without_negative_circuits(instance: Data) -> Data:
    for row in rows_of(instance):
        if row[2] < 0:
            if _has_no_negative_circuit(instance):
                break
            row[2] = -row[2]
    return instance


CONSERVATIVE: dict[str, Any] = {
    "where": _has_no_negative_circuit,
    "fit": _without_negative_circuits,
}
"""Lengths of any sign, for a function whose manual promises nothing on a negative circuit."""

BETWEEN_TWO: dict[str, Any] = {"needs": ("source", "sink"), "fewest_vertices": 2}
"""A cut between two given vertices."""
GLOBAL: dict[str, Any] = {"without": ("source", "sink"), "fewest_vertices": 2}
"""A cut of the whole graph."""
