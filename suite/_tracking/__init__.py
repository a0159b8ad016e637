"""A campaign's solves as benchmarks for asv and pytest-benchmark."""
