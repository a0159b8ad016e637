"""Time two solvers in turn, so that whatever the machine does, it does to both."""
