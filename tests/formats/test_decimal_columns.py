"""A column of decimals is read in bulk, to the same numbers as one by one."""

from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tightcut import InputError
from tightcut.problems.numbers import read_number, read_numbers, to_integers

FLOATS = st.floats(allow_nan=False, allow_infinity=False)


@given(st.lists(FLOATS | FLOATS.map(str) | FLOATS.map(Decimal) | st.integers(), max_size=6))
def test_a_column_reads_as_its_entries_do(raws):
    one_by_one = [read_number(raw) for raw in raws]
    column = read_numbers(raws, "column")
    assert list(column) == one_by_one
    integers, scale = to_integers(column)
    assert (list(integers), scale) == to_integers(one_by_one)
    assert list(map(type, column)) == list(map(type, one_by_one))


@pytest.mark.parametrize(
    "bad", [float("inf"), float("nan"), True, "1_0", "1.-5", "1e9999", "٣", 10**5000], ids=range(8)
)
def test_a_bad_entry_among_decimals_is_named(bad):
    with pytest.raises(InputError, match=r"column\[1\]"):
        read_numbers([0.5, bad], "column")
