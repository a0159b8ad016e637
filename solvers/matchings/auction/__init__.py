"""Bertsekas's auction for square assignments, with ε-scaling and global price updates.

Each column has a price, and a row pays for a column its price plus the cost of their edge. A row
is *content* if it pays at most ε more than it would for any other column. A phase lets the rows
without a column outbid others until all are content, and the next phase has a smaller ε. Costs are
multiplied by one more than the number of rows, so that with ε = 1 the assignment is optimal.

solver     the entry: chooses a machine, and runs the phases
market     the state, and how a task becomes a market
bidding    one phase
updates    raises all prices at once when bidding drags on, or finds that there is no assignment
settling   turns prices that are nearly right into exact duals, which often ends the phases early
"""
