"""However an answer or its instance is changed, a checker accepts only what is true."""

import math
import random
from collections import Counter
from decimal import Decimal
from functools import cache

import pytest

import tightcut
from by_problem import oracle_for
from forging import CLAIM, JUNK, bears_out, claim_of, copied, forgeries_near, is_number, slots
from support import many
from tightcut.generators.family import families_of

PROBLEMS = tightcut.list_problems()
INSTANCES = many(40, 300)
NEVER_RIGHT = (True, False, math.nan, math.inf, Decimal("NaN"), "1e999999999", 10**5000, b"1", 1j)


@cache
def solved(problem, seed):
    instance = tightcut.load(oracle_for(problem).draw(random.Random(seed)))
    return instance, claim_of(instance)


@pytest.mark.parametrize("problem", PROBLEMS)
def test_what_is_still_accepted_is_still_true(problem):
    kinds = Counter()
    for seed in range(INSTANCES):
        instance, answer = solved(problem, seed)
        truth = oracle_for(problem).best(instance.to_dict(exact=True))
        for other, forged, verdict in forgeries_near(instance, answer, random.Random(seed), 30):
            assert verdict.kind != "error", (verdict.reason, other.to_dict(), forged)
            assert verdict.reason.isprintable()
            if verdict.kind in ("verified", "unproved"):
                is_true = bears_out(other, forged, verdict, truth if other is instance else None)
                assert is_true, (verdict, other.to_dict(), forged)
            kinds[verdict.kind] += (other, forged) != (instance, answer)
    assert min(kinds[kind] for kind in ("verified", "unproved", "wrong", "malformed")) >= 10, kinds


def distinct_slots(problem):
    """Yield an instance, an answer and a part of it, once for each shape of part."""
    seen = set()
    for seed in range(INSTANCES):
        instance, answer = solved(problem, seed)
        answer, path = copied(answer), {}
        for container, key in list(slots(answer)):
            place = (*path.get(id(container), ()), key if isinstance(key, str) else min(key, 2))
            if isinstance(container[key], dict | list):
                path[id(container[key])] = place
            if (answer["status"], place) not in seen:
                seen.add((answer["status"], place))
                yield instance, answer, container, key


@pytest.mark.parametrize("problem", PROBLEMS)
def test_a_part_of_the_wrong_type_is_a_rejection(problem):
    loop = []
    loop.append(loop)
    for instance, answer, container, key in distinct_slots(problem):
        right = container[key]
        for wrong in (*NEVER_RIGHT, loop, {"?": loop}, object()):
            container[key] = wrong
            verdict = tightcut.check(instance, answer)
            if not (isinstance(right, bool) and isinstance(wrong, bool)):
                assert verdict.kind in ("malformed", "wrong"), (key, type(wrong), verdict)
        for odd in (*JUNK, "\ud800\x1b", "-1e3999", f"1/{10**3999 + 1}", f"{10**3999 + 1}/7"):
            container[key] = odd
            verdict = tightcut.check(instance, answer)
            assert verdict.kind != "error", (key, verdict)
            assert verdict.reason.isprintable()
        container[key] = right


@pytest.mark.parametrize("problem", PROBLEMS)
def test_missing_and_unknown_fields(problem):
    for instance, answer, container, key in distinct_slots(problem):
        if isinstance(container, dict):
            right = container.pop(key)
            verdict = tightcut.check(instance, answer)
            assert verdict.kind != "error", (key, verdict)
            assert not verdict or bears_out(instance, answer, verdict), key
            container[key] = right
            if key not in CLAIM:
                container["surplus"] = 0
                assert tightcut.check(instance, answer).kind == "malformed", key
                del container["surplus"]


def numbers_under(data, name):
    for container, key in slots(data):
        if key == name:
            parts = (
                slots(container[key]) if isinstance(container[key], list) else [(container, key)]
            )
            yield from ((row, at) for row, at in parts if is_number(row[at]))


@pytest.mark.parametrize("problem", PROBLEMS)
def test_coprime_denominators_are_never_multiplied_out(problem, monkeypatch):
    instance = tightcut.generate(problem, next(iter(families_of(problem))), 30)
    answer, longest = claim_of(instance), [0]

    def watched(operation):
        def call(*numbers):
            longest[0] = max([longest[0], *(number.bit_length() for number in numbers)])
            return operation(*numbers)

        return call

    monkeypatch.setattr(math, "gcd", watched(math.gcd))
    monkeypatch.setattr(math, "lcm", watched(math.lcm))
    repeated = copied(answer)
    for container, key in list(slots(repeated)):
        if isinstance(container[key], list) and any(isinstance(x, dict) for x in container[key]):
            container[key] = (container[key] * 20)[:20]
    for name in {key for _, key in slots(answer) if isinstance(key, str)}:
        forged = copied(repeated)
        for offset, (container, key) in enumerate(list(numbers_under(forged, name))):
            if name != "tree" or key == 2:
                container[key] = f"1/{10**3000 + offset}"
        assert forged == repeated or tightcut.check(instance, forged).kind in ("malformed", "wrong")
    assert 3000 * 3.3 < longest[0] < 3 * 4000 * 3.33 or answer["value"] is None


def test_thousands_of_denominators_and_numbers_too_long_to_print():
    instance = {"problem": "t-join", "edges": [["a", "b", 1]], "terminals": ["a", "b"]}

    def verdict(weights, denominator=1):
        parents = [*range(1, len(weights)), None]
        cuts = {"weights": weights, "parents": parents, "vertices": ["a"], "innermost": [0]}
        answer = {"status": "optimal", "value": 1, "solution": {"edges": [0]}}
        return tightcut.check(
            instance, answer | {"certificate": cuts | {"denominator": denominator}}
        )

    assert verdict(["1/3", "2/3"])
    assert "common denominator" in verdict([f"1/{10**9 + k}" for k in range(5000)]).reason
    assert verdict([f"1/{10**3999 + 1}"], denominator=10**3999).kind == "malformed"
