"""The minimum T-cut is the highest level at which the well-connected classes are all even."""

from tightcut.certificates.lp._cuts import CutProgram
from tightcut.certificates.lp._estimate import Estimate
from tightcut.problems.kinds.t_cut import TCut


def solve_lp(instance: TCut) -> Estimate:
    program = CutProgram(instance.graph, instance.terminals)
    classes = {terminal: {terminal} for terminal in instance.terminals}
    odd = len(classes)
    for capacity, s, t in sorted(program.connectivities(instance.terminals), reverse=True):
        odd -= 2 * (len(classes[s]) % 2) * (len(classes[t]) % 2)
        if not odd:
            return Estimate("optimal", capacity, program.unit)
        merged = classes[s] | classes[t]
        classes.update(dict.fromkeys(merged, merged))
    return Estimate("infeasible")
