"""The instances of a hunt, in rounds: many tiny ones, and a few that grow, from every family."""

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from tightcut._hunt.cases import Case, Probe
from tightcut._hunt.edits import Draft
from tightcut._hunt.shaping import shaped
from tightcut._hunt.tiny import TINY, TinyDraws
from tightcut.generators.family import Recipe, families_of
from tightcut.generators.rng import Rng
from tightcut.generators.weights import REGIMES
from tightcut.problems.errors import unknown
from tightcut.problems.instance import Instance
from tightcut.solvers.declaration import Declaration
from tightcut.solvers.ranges import first_excess

_FIRST_REACH = 3
_GREATEST_REACH = {"n": 48, "m": 160}
_ANSWERS_PER_STEP = 3
_PATIENCE = 40
_QUICK_SHARE = 0.02
"""Instances grow only while the largest take less than this share of the time-out."""
_ROUNDING_REGIMES = ("decimals", "fractions")
_GROWING_PER_ROUND = 3


@dataclass(frozen=True)
class Ground:
    """Where to hunt. No families, or no weights, means all of them."""

    families: Sequence[str] = ()
    weights: Sequence[str] = ()
    options: Mapping[str, str] = field(default_factory=dict)
    """Each goes to the families that have it."""
    opening: int = 120
    """So many rounds have few tiny instances, so that even a short hunt meets large ones."""
    tiny_per_round: int = 400
    prelude: int = 0
    """So many rounds of only tiny instances come before all others."""

    def require_known(self, problem: str) -> None:
        families = families_of(problem)
        _require(f"{problem} family", self.families, [*families, TINY])
        _require("weight regime", self.weights, REGIMES)
        _require("option", self.options, {o for f in families.values() for o in f.options})


class Draws:
    """The same rounds for one seed, unless `learn` hears of slow answers."""

    def __init__(
        self,
        problem: str,
        seed: int,
        timeout: float,
        ground: Ground,
        declared: Declaration,
        tiny: Callable[[], Case | None] | None = None,
    ) -> None:
        self.problem, self.rng, self.quick = problem, Rng(seed), timeout * _QUICK_SHARE
        self.families, self.ground, self.declared = families_of(problem), ground, declared
        self.chosen_families = [name for name in ground.families or self.families if name != TINY]
        self.regimes: list[str | None] = [*ground.weights] or [None, *REGIMES]
        self.reach = dict.fromkeys(_GREATEST_REACH, _FIRST_REACH)
        self.ceiling = dict(_GREATEST_REACH)
        self._tiny = tiny or TinyDraws(problem, seed, declared).draw
        self._quick_answers: Counter[str] = Counter()
        self._has_floats = False

    def rounds(self) -> Iterator[list[Case]]:
        """Each is to be learnt from before the next is drawn. One may be empty."""
        ground, growing, count, wanted = self.ground, self._growing(), 0, 0
        has_tiny = TINY in ground.families or not (
            ground.families or ground.weights or ground.options
        )
        for _ in range(ground.prelude * has_tiny):
            wanted = min(2 * wanted + 8, ground.tiny_per_round)
            yield list(filter(None, (self._tiny() for _ in range(wanted))))
        while True:
            grown = [case for _, case in zip(range(_GROWING_PER_ROUND), growing, strict=False)]
            if not grown and not has_tiny:
                return
            count += bool(any(grown)) or not grown or count >= ground.opening
            few = 8 if count < 3 else 1
            is_opening = count < ground.opening and grown
            wanted = few if is_opening else min(2 * wanted + 8, ground.tiny_per_round)
            yield list(filter(None, [*grown, *(self._tiny() for _ in range(wanted * has_tiny))]))

    def learn(self, probe: Probe) -> None:
        self._has_floats |= probe.has_floats
        seconds = max(probe.seconds, probe.proof_seconds)
        if seconds <= self.quick and (probe.instance.name or "").startswith(f"{TINY}-"):
            return
        sizes = probe.instance.dimensions()
        for key, reach in self.reach.items():
            is_large = 4 * sizes[key] >= 3 * reach
            if seconds > self.quick or probe.is_unproved:
                self._quick_answers[key] = 0
            else:  # in the end it grows even if nothing so large is ever drawn
                self._quick_answers[key] += _PATIENCE // _ANSWERS_PER_STEP if is_large else 2
            if self._quick_answers[key] >= _PATIENCE and reach < self.ceiling[key]:
                self._quick_answers[key], self.reach[key] = 0, reach + 1 + reach // 8
            if is_large and (seconds > 5 * self.quick or probe.is_unproved):
                self.reach[key] = max(_FIRST_REACH, min(reach, sizes[key]) - 1)

    def hold_back(self) -> None:
        """Keep to smaller instances from now on, since one took too long."""
        for key, reach in self.reach.items():
            self.ceiling[key] = self.reach[key] = max(_FIRST_REACH, reach * 3 // 4)

    def _growing(self) -> Iterator[Case | None]:
        """Yield None for a draw that is still too large, so that the caller can watch its clock."""
        regimes, misses = self._regimes(), 0
        while self.chosen_families:
            for family in self.rng.shuffled(self.chosen_families):
                instance = self._draw(family, next(regimes))
                misses = misses + 1 if instance is None else 0
                if self.ceiling != _GREATEST_REACH:
                    if misses > _PATIENCE * len(self.chosen_families):
                        return
                elif misses >= len(self.chosen_families):  # no family has anything this small
                    self.reach = {key: reach + 1 for key, reach in self.reach.items()}
                yield None if instance is None else self._in_range(instance)

    def _in_range(self, instance: Instance) -> Case:
        if (excess := first_excess(self.declared, instance)) is not None:
            bent = shaped(Draft.of(instance), self.declared, self.rng).instance()
            if bent is not None:
                name = f"{instance.name}-shaped"
                return Case(replace(bent, name=name), first_excess(self.declared, bent))
        return Case(instance, excess)

    def _regimes(self) -> Iterator[str | None]:
        """Each in turn. A solver that answers in floats gets more of those that must be rounded."""
        while True:
            extra = [
                name for name in _ROUNDING_REGIMES if name in self.regimes and self._has_floats
            ]
            yield from self.rng.shuffled([*self.regimes, *extra * 6])

    def _draw(self, family: str, regime: str | None) -> Instance | None:
        rng, weights = self.rng, regime if self.families[family].takes_weights else None
        size, seed = rng.between(1, self.reach["n"]), rng.below(10**6)
        options = {
            k: v for k, v in self.ground.options.items() if k in self.families[family].options
        }
        while size:
            instance = Recipe(self.problem, family, size, seed, weights, options).build()
            if rng.chance(0.3):
                instance = _roughened(instance, rng)
            if all(instance.dimensions()[key] <= reach for key, reach in self.reach.items()):
                return instance
            size = size * 2 // 3
        return None


def _require(what: str, names: Iterable[str], known: Collection[str]) -> None:
    for name in names:
        if name not in known:
            raise unknown(what, name, sorted(known))


def _roughened(instance: Instance, rng: Rng) -> Instance:
    """Add parallel edges, loops and zeros, cut pieces off, and shuffle, if that stays valid."""
    draft = Draft.of(instance)
    if not (rows := draft.rows):
        return instance
    kept = [row for row in rows if rng.chance(0.7)] if rng.chance(0.4) else list(rows)
    for _ in range(rng.below(4)):
        (u, v, *_), (_, _, *numbers) = rng.choice(rows), rng.choice(rows)
        ends = rng.choice([(u, v), (v, u), (u, u), (u, rng.choice(draft.vertices))])
        kept.append([*ends, *(0 if rng.chance(0.2) else number for number in numbers)])
    draft = draft.with_rows(rng.shuffled(kept))
    shuffled = replace(draft, data=draft.data | {"vertices": rng.shuffled(draft.vertices)})
    rough = shuffled.renumbered().instance()
    return instance if rough is None else replace(rough, name=f"{instance.name}-roughened")
