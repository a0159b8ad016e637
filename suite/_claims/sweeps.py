"""Instances of a family in which one parameter varies, and the others stay as they are."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from tightcut._claims.claim import sizes_of
from tightcut._hunt.edits import Draft
from tightcut.generators.family import LARGEST_SIZE, Recipe, families_of
from tightcut.generators.rng import Rng
from tightcut.generators.shape import Shape
from tightcut.problems.errors import InputError
from tightcut.problems.instance import GraphInstance, Instance, TerminalInstance
from tightcut.problems.numbers import common_denominator


def with_edges(instance: Instance, m: int, rng: Rng) -> Instance:
    """Thin the graph, sparing a spanning forest; or add edges, with the numbers of those it has."""
    if not isinstance(instance, GraphInstance) or not instance.graph.m:
        raise InputError("to sweep m, the instances need edges")
    graph, draft = instance.graph, Draft.of(instance)
    pairs = list(zip(graph.tails, graph.heads, strict=True))
    if m < graph.m:
        order = rng.shuffled(range(graph.m))
        forest = set(Shape(graph.n, pairs).spanning_forest(order))
        spare = sorted(order, key=forest.__contains__)
        return _valid(
            draft.without_positions("edges", set(spare[: graph.m - m])), instance, f"m={m}"
        )
    rows, taken = draft.rows, {*pairs, *((v, u) for u, v in pairs if not graph.directed)}
    while len(rows) < m:
        u, v = rng.below(graph.n), rng.below(graph.n)
        if (u != v and (u, v) not in taken) or len(taken) >= graph.n * (graph.n - 1):
            taken |= {(u, v)} if graph.directed else {(u, v), (v, u)}
            rows.append([*graph.labelled([u, v]), *rows[rng.below(graph.m)][2:]])
    return _valid(draft.with_rows(rows), instance, f"m={m}")


def with_bits(instance: Instance, bits: int, rng: Rng) -> Instance:
    """Make the numbers whole, the largest of `bits` bits: keep their first bits, and draw the rest.

    A 0 stays 0. Rounding is upwards, so that no circuit becomes negative.
    """
    draft = Draft.of(instance)
    scale = common_denominator(draft.numbers())
    largest = max((abs(int(number * scale)) for number in draft.numbers()), default=0)
    if (shift := bits - largest.bit_length()) < 0:
        draft = draft.with_numbers(lambda x: -(int(-x * scale) >> -shift))
    else:
        draft = draft.with_numbers(
            lambda x: x and (int(x * scale) << shift) + rng.below(1 << shift)
        )
    return _valid(draft, instance, f"bits={bits}")


def with_terminals(instance: Instance, p: int, rng: Rng) -> Instance:
    if not isinstance(instance, TerminalInstance):
        raise InputError(f"p cannot be swept, since {instance.problem} has no terminals")
    if p > instance.graph.n:
        raise InputError(f"{instance.name} is too small for {p} terminals; raise --size")
    draft, chosen = Draft.of(instance), rng.sample(instance.graph.labels, p)
    return _valid(replace(draft, data=draft.data | {"terminals": chosen}), instance, f"p={p}")


def _valid(draft: Draft, origin: Instance, change: str) -> Instance:
    try:
        return replace(draft.kind.read(draft.data), name=f"{origin.name}-{change}")
    except InputError as error:
        raise InputError(f"{origin.name} cannot be given {change}: {error}") from None


_EDITS: Mapping[str, Callable[[Instance, int, Rng], Instance]] = {
    "m": with_edges,
    "p": with_terminals,
    "bits": with_bits,
}
PARAMETERS = ("n", *_EDITS)


@dataclass(frozen=True)
class Sweep:
    parameter: str
    recipe: Recipe
    """Its size is the one at which n stays, if n is not what varies."""

    def instance(self, value: int, seed: int) -> Instance:
        recipe = replace(self.recipe, seed=seed)
        if self.parameter == "n":
            return replace(recipe, size=value).build()
        if (
            self.parameter == "p"
            and "terminals" in families_of(recipe.problem)[recipe.family].options
        ):
            return replace(recipe, options={**recipe.options, "terminals": str(value)}).build()
        return _EDITS[self.parameter](recipe.build(), value, Rng(seed))

    def require_growth(self, first: int, last: int) -> None:
        """A family may ignore or cap what it is asked for, and then any bound would fit."""
        name = "terminals" if self.parameter == "p" else self.parameter
        least, most = (sizes_of(self.instance(value, 0))[name] for value in (first, last))
        if most < 2 * least or (self.parameter != "n" and 4 * most < 3 * last):
            remedy = "try other --sizes" if self.parameter == "n" else "raise --size"
            raise InputError(
                f"asked for {self.parameter} = {first} to {last}, the {self.recipe.family} family"
                f" gives {least} to {most}; {remedy}, or choose another --family"
            )

    def usual_values(self) -> Sequence[int]:
        n = self.recipe.size
        if self.parameter == "m":
            return [2 * n, 4 * n, 8 * n, 16 * n, 32 * n]
        if self.parameter == "p":
            return [2 * max(1, n >> halvings) for halvings in (5, 4, 3, 2, 1)]
        return (16, 32, 64, 128, 256) if self.parameter == "n" else (4, 8, 16, 32, 64)

    def most(self) -> int:
        """Return the value beyond which the instances cannot grow."""
        n = self.recipe.size
        return {"n": LARGEST_SIZE, "m": n * (n - 1) // 2, "p": n - n % 2, "bits": 2048}[
            self.parameter
        ]
