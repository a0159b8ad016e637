"""Random edits of answers and instances, and what brute force makes of an accepted answer."""

import json
import re
from contextlib import suppress
from fractions import Fraction

import tightcut
from by_problem import oracle_for

CLAIM = ("format", "problem", "status", "value", "solution", "certificate")
STATUSES = ("optimal", "feasible", "infeasible", "unbounded")
JUNK = (None, True, False, "", "?", "1/0", [], {}, [[]], [None], {"?": 0}, -1, 0.5, 1.0, 10**30)
_NUMBER = re.compile(r"-?[0-9]+(?:/[1-9][0-9]*)?")


def copied(data):
    return json.loads(json.dumps(data))


def slots(data):
    """Yield (container, key) for every part of some JSON, at every depth."""
    for key in data if isinstance(data, dict) else range(len(data)):
        yield data, key
        if isinstance(data[key], dict | list):
            yield from slots(data[key])


def is_number(part):
    return type(part) is int or (isinstance(part, str) and _NUMBER.fullmatch(part) is not None)


def spelt(number):
    return number.numerator if number.denominator == 1 else str(number)


def claim_of(instance, solver=None):
    answer = tightcut.solve(instance, solver).to_dict()
    return copied({key: answer[key] for key in CLAIM})


def edited(data, labels, rng, junk=0.15):
    """Return a copy with a few parts changed, mostly in ways that keep it well-formed."""
    data = copied(data)
    for _ in range(rng.choice([1, 1, 1, 2, 2, 3])):
        parts = [slot for slot in slots(data) if slot[1] not in ("format", "problem", "status")]
        if parts:
            container, key = rng.choice(parts)
            if rng.random() < junk:
                _spoil(*rng.choice(list(slots(data))), rng)
            elif isinstance(container[key], list):
                _edit_list(container, key, labels, rng)
            else:
                container[key] = _nearby(container[key], labels, rng)
    return data


def _spoil(container, key, rng):
    if rng.random() < 0.3:
        del container[key]
    else:
        container[key] = rng.choice(STATUSES) if key == "status" else copied(rng.choice(JUNK))


def _nearby(part, labels, rng):
    if isinstance(part, bool):
        return not part
    if part is None:
        return rng.choice([0, 1, 2, *labels[:1]])
    if part in ("in", "out"):
        return "out" if part == "in" else "in"
    if isinstance(part, dict):
        return {key: item for key, item in part.items() if rng.random() < 0.8}
    if not is_number(part) or (part in labels and rng.random() < 0.4):
        return rng.choice(labels or [0])
    x = Fraction(part)
    return spelt(rng.choice([x + 1, x - 1, x + 1, x - 1, x + 2, -x, 0 * x, 2 * x, x / 2, x / 3]))


def _edit_list(container, key, labels, rng):
    """Drop, repeat, swap or add an entry; often in every list of that length beside it too."""
    size = len(container[key])
    lists = [container[key]]
    if isinstance(container, dict) and rng.random() < 0.6:
        lists = [
            part for part in container.values() if isinstance(part, list) and len(part) == size
        ]
    i, j = rng.randrange(size or 1), rng.randrange(size or 1)
    step = rng.choice(["drop", "drop", "repeat", "swap", "add", "add", "clear", "reverse"])
    for entries in lists:
        if step == "add" or not size:
            is_nested = size and isinstance(entries[i], dict | list)
            fresh = rng.choice([rng.randrange(6), rng.choice(labels or [0])])
            entries.append(copied(entries[i]) if is_nested else fresh)
        elif step == "drop":
            del entries[i]
        elif step == "repeat":
            entries.insert(j, copied(entries[i]))
        elif step == "swap":
            entries[i], entries[j] = entries[j], entries[i]
        else:
            entries[:] = entries[::-1] if step == "reverse" else []


def forgeries_near(instance, answer, rng, count):
    """Yield (instance, answer, verdict) for edits of a proved answer or of its instance."""
    data = instance.to_dict()
    labels = data.get("vertices", [])
    for _ in range(count):
        other, forged = instance, answer
        if rng.random() < 0.3:
            with suppress(tightcut.InputError):
                other = tightcut.load(edited(data, labels, rng, junk=0.02))
        if other is instance:
            forged = edited(answer, labels, rng)
        elif rng.random() < 0.15:
            with suppress(tightcut.Unsupported):
                part = rng.choice(["solution", "certificate"])
                forged = claim_of(other) | {part: answer.get(part)}
        if rng.random() < 0.4:
            forged = forged | {rng.choice(["solution", "certificate"]): None}
        yield from _with_mended_value(other, forged)


def _with_mended_value(instance, answer):
    """A rejection often gives away the value that the forged part really has: claim that."""
    verdict = tightcut.check(instance, answer)
    yield instance, answer, verdict
    if verdict.kind == "wrong" and answer.get("value") is not None:
        for number in dict.fromkeys(_NUMBER.findall(verdict.reason)[:2]):
            mended = answer | {"value": spelt(Fraction(number))}
            if mended["value"] != answer["value"]:
                yield instance, mended, tightcut.check(instance, mended)


def bears_out(instance, answer, verdict, truth=None):
    """Say whether brute force agrees with every part that the checker has let pass."""
    oracle, data = oracle_for(instance.problem), instance.to_dict(exact=True)
    status, best = truth or oracle.best(data)
    value = None if answer.get("value") is None else Fraction(str(answer["value"]))
    answer = {"solution": None, "certificate": None} | answer
    if verdict and answer["status"] == "feasible" and value is not None:
        # An integral packing that claims no more than to exist.
        return status != "unbounded" and value <= best and oracle.is_valid(data, answer)
    if verdict:
        return (answer["status"], value) == (status, best) and oracle.is_valid(data, answer)
    if answer["solution"]:
        return oracle.is_valid(data, answer)
    if answer["status"] == "optimal" and answer["certificate"] is not None:
        return _is_bound(instance, value, status, best)
    return True


def _is_bound(instance, value, status, best):
    if hasattr(oracle := oracle_for(instance.problem), "is_bound"):
        return oracle.is_bound(instance.to_dict(exact=True), value, best)
    if instance.declaration.sense == "max":
        return status != "unbounded" and value >= best
    capped = min(value, 1) if instance.problem == "blossom-separation" else value
    return status == "infeasible" or capped <= best
