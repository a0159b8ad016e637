"""The sum of the sets' minimum cuts, by trying every cut."""

from fractions import Fraction

from by_problem._brute_force.multiflows import (
    cuts,
    draw_limit,
    draw_partition,
    draw_supply,
    ending_at,
    make_inner_eulerian,
    maybe_integral,
    routed,
    supply,
    usable,
)


def draw(rng):
    fields = draw_supply(rng)
    make_inner_eulerian(fields, rng)
    terminals = fields["terminals"]
    family = []
    for _ in range(2):  # each round adds a laminar family
        parts = draw_partition(terminals, rng)
        family += [part for part in [*parts, sum(parts[:2], [])] if rng.random() < 0.6]  # noqa: RUF017
    share = rng.choice([0, 0, 0.3, 1])
    limits = {t: draw_limit(fields, t, rng) for t in terminals if rng.random() < share}
    fields = {"problem": "locking", **fields, "family": family, "limits": limits}
    return maybe_integral(fields, rng, limits.items(), free=set(terminals) - set(limits))


def best(instance):
    limits = {t: usable(instance, limit) for t, limit in instance.get("limits", {}).items()}
    terminals = set(instance["terminals"])
    table = cuts(supply(instance), instance["vertices"])

    def connectivity(members):
        strays = ((cut, (shore & terminals) ^ set(members)) for shore, cut in table.items())
        return min(cut + sum(map(limits.get, on)) for cut, on in strays if on <= limits.keys())

    return "optimal", sum(map(connectivity, instance["family"]))


def is_valid(instance, answer):
    between = routed(instance, answer)
    if between is None or any(len(ends & set(instance["terminals"])) != 2 for ends in between):
        return False
    if any(ending_at(between, t) > limit for t, limit in instance.get("limits", {}).items()):
        return False
    return Fraction(str(answer["value"])) == sum(
        amount
        for members in instance["family"]
        for ends, amount in between.items()
        if len(ends & set(members)) == 1
    )
