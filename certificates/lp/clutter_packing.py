"""The packing LP of a listed clutter, with all its columns from the start."""

from tightcut.certificates.lp._columns import greatest_packing
from tightcut.certificates.lp._estimate import Estimate
from tightcut.problems.kinds.clutter_packing import ClutterPacking


def solve_lp(instance: ClutterPacking) -> Estimate:
    return greatest_packing(instance, lambda _: instance.members)
