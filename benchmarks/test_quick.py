"""A quick look at the cases that asv tracks: `pytest benchmarks`."""

from tightcut.benchmarks import add_pytest_benchmarks

add_pytest_benchmarks(globals(), "benchmarks", rounds=3)
