"""Matchings that need not be perfect, and assignments. Perfect ones are in `t_joins`.

matching           the problem, on either of the next two
edmonds            the classic algorithm
regions            the tuned one: a T-join with a boundary

assignment         the problem, on either of the next two
hungarian          the classic algorithm
tuned_assignment   chooses between the last two
auction/           for equal sides
rectangular        for unequal sides, by way of `regions`
"""
