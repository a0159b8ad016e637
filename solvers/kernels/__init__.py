"""What kernels are made of, and how they are run. Solvers import `solvers.machine` and `heap`.

interpreter   the marks `kernel` and `inlined`, and the machine that runs them as plain Python
heap          the priority queue that kernels share
cache         compiled kernels on disk
one_off       interprets a single solve for as long as compiling would take
widening      rewrites a kernel so that none of its arithmetic is done in 64 bits
wide_numbers  Numba's type for an integer of 128 bits or more, and its operators
wide_arrays   arrays of those, as Python and as Numba see them
"""
