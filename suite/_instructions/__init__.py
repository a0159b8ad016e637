"""Count the instructions of a solve, by the processor's counters or by Valgrind."""
