"""A test function that times each solve with pytest-benchmark."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, cast

import pytest

from tightcut._tracking.solves import Solve, solving_time
from tightcut.problems.errors import Unsupported


def timing_test(solves: Sequence[Solve], rounds: int) -> Callable[..., None]:
    @pytest.mark.benchmark(timer=solving_time)
    @pytest.mark.parametrize("solve", solves, ids=[" ".join(solve.words) for solve in solves])
    def test_speed(benchmark: Any, solve: Solve) -> None:
        solve = replace(solve)  # a copy, so that its instance is freed afterwards
        try:
            benchmark.extra_info.update(solve.verified.counters)
        except Unsupported as refusal:
            pytest.skip(str(refusal))
        benchmark.group = " ".join(solve.case.key)
        benchmark.pedantic(solve.run, rounds=rounds)

    return cast("Callable[..., None]", test_speed)
