"""Every solver's time, memory and counters, and the instructions of the tuned ones."""

from tightcut.benchmarks import add_asv_benchmarks

add_asv_benchmarks(globals(), "benchmarks", measures=["time", "memory", "counters"])
add_asv_benchmarks(globals(), "benchmarks", "tuned", measures=["instructions"])
