"""The benchmarks themselves."""

from tightcut.benchmarks import add_asv_benchmarks

add_asv_benchmarks(globals(), "trees.toml", "adapter.py:solve", measures=["time", "instructions"])
