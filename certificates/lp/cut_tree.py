"""A cut tree weighs as much as a heaviest spanning tree under the pairs' minimum cuts."""

from tightcut.certificates.lp._cuts import CutProgram
from tightcut.certificates.lp._estimate import Estimate
from tightcut.problems.kinds.cut_tree import CutTreeInstance


def solve_lp(instance: CutTreeInstance) -> Estimate:
    program = CutProgram(instance.graph, instance.terminals)
    total = sum(capacity for capacity, _, _ in program.connectivities(instance.terminals))
    return Estimate("optimal", total, program.unit)
