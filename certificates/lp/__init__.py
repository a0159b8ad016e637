"""OR-Tools LPs: a second opinion that never sees an answer.

A problem's module holds `solve_lp(instance)`, which returns an `Estimate` or raises `Skipped`.
"""
