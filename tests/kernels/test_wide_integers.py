"""Wide integers give what Python's give, up to the edges of their range."""

import random
from typing import NamedTuple

import pytest

import support
from tightcut.solvers.machine import WIDTHS, Machine, compiled_machine, inlined, kernel

TESTED_WIDTHS = WIDTHS[1:] if support.IS_THOROUGH else WIDTHS[1:2]
OPERATIONS = 24


class Table(NamedTuple):
    left: object
    right: object
    results: object
    shift: int


@inlined
def _bit(position):
    return 1 << position


@kernel
def _tabulate(table):
    for row in range(len(table.left)):
        a, b = table.left[row], table.right[row]
        out, at = table.results, OPERATIONS * row
        out[at], out[at + 1], out[at + 2] = a + b, a - b, a * b
        out[at + 3], out[at + 4], out[at + 5] = a & b, a | b, a ^ b
        out[at + 6], out[at + 7], out[at + 8] = -a, ~a, abs(a)
        out[at + 9], out[at + 10], out[at + 11] = min(a, b), max(a, b), max(a, row, 7)
        out[at + 12] = (a < b) + 2 * (a <= b) + 4 * (a == b) + 8 * (a != b) + 16 * (a > row)
        out[at + 13] = (not a) + 2 * bool(b) + 4 * (a >= -1) + (8 if a else 0)
        if b:
            out[at + 14], out[at + 15] = a // b, a % b
        out[at + 16], out[at + 17], out[at + 18] = a // 2, a // -3, a % 10
        out[at + 19], out[at + 20] = a >> (row % 300), a << (row % table.shift)
        out[at + 21], out[at + 22], out[at + 23] = _bit(row % table.shift), a**2, int(a) or b


@kernel
def _doubled_past(limit, values, counts):
    """Starts from literals and lengths, which Numba would keep in 64 bits."""
    step = 1
    while step <= limit:
        step += step
        counts[len(values) - 2] += 1
    total = 0
    for index, value in enumerate(values[1:]):
        total += index * value
    values[-1] = len(values) * 4_000_000_000_000_000_000
    return step, total, step > limit


def _operands(bits, rng):
    powers = [1 << power for power in (1, 31, 32, 62, 63, 64, 65, bits // 2, bits - 2)]
    edges = [0, 3, 10**18, 2 ** (bits - 1) - 1, *(p + d for p in powers for d in (-1, 0, 1))]
    edges += [-value for value in edges]
    pairs = [(a, b) for a in edges for b in edges]
    for _ in range(support.many(3000, 100_000)):
        a, b = (rng.choice((-1, 1)) * rng.getrandbits(rng.randrange(bits)) for _ in range(2))
        pairs += [(a, b), (a - a % b, b)] if b and abs(a) + abs(b) < 2 ** (bits - 1) else [(a, b)]
    return zip(*pairs, strict=True)


@pytest.mark.parametrize("bits", TESTED_WIDTHS)
def test_every_operator_agrees_with_python_where_the_result_fits(bits):
    left, right = _operands(bits, random.Random(bits))
    results = []
    for machine in (Machine(), wide := compiled_machine(bits)):
        out = machine.full(OPERATIONS * len(left))
        machine.run(_tabulate, Table(machine.array(left), machine.array(right), out, bits - 1))
        results.append(machine.to_list(out))
    wrong = [
        (left[place // OPERATIONS], right[place // OPERATIONS], place % OPERATIONS)
        for place, (exact, compiled) in enumerate(zip(*results, strict=True))
        if wide.holds(exact) and exact != compiled
    ]
    assert wrong == []


@pytest.mark.parametrize("bits", TESTED_WIDTHS)
def test_what_grows_from_a_literal_does_not_wrap_at_64_bits(bits):
    machine, limit = compiled_machine(bits), 2 ** (bits - 3) + 5
    values, counts = machine.array([9, 8, -(2**100), 7]), machine.small_full(3)
    result = machine.run(_doubled_past, limit, values, counts)
    assert result == (2 ** (bits - 2), 14 - 2**100, True)
    assert machine.to_list(values) == [9, 8, -(2**100), 16 * 10**18]
    assert machine.to_list(counts) == [0, 0, bits - 2]
    with pytest.raises(OverflowError):
        machine.run(_doubled_past, 2 ** (bits - 1), values, counts)


@pytest.mark.parametrize("bits", WIDTHS[1:])
def test_python_reads_and_writes_a_wide_array_as_it_does_a_list(bits):
    machine, most = compiled_machine(bits), 2 ** (bits - 1) - 1
    for listed in ([], [0, -1, 2**63 - 1, -(2**63)], [2**63, -1], [most, -most, 2**64, -(2**64)]):
        array = machine.array(listed)
        assert machine.to_list(array) == list(array) == [array[i] for i in range(len(array))]
        assert machine.to_list(array) == listed
    array[1] = 5
    array[2:] = machine.full(2, -most)
    assert (array[-1], machine.to_list(array[:3])) == (-most, [most, 5, -most])
    with pytest.raises(OverflowError):
        machine.array([most + 1])
