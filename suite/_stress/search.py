"""Climb from the hardest generated instances, and from the last size's winner, to harder ones."""

import math
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from operator import attrgetter

from tightcut._hunt.edits import Draft
from tightcut._hunt.shaping import shaped
from tightcut._stress.mutations import Parent, Room
from tightcut._stress.scoring import Scored, Scorer
from tightcut.generators.family import Recipe, families_of
from tightcut.generators.rng import Rng
from tightcut.problems.instance import Instance
from tightcut.problems.numbers import magnitude

_REGIMES = (None, "ties", None, "log-uniform", None, "unit")
"""Each family is drawn once with each, as far as its share of the effort goes."""
_SURVEY, _RIVALRY = 0.15, 0.4
"""The shares of a size's effort that go to the families, and to choosing where to climb from."""
_LARGEST_DENSE = 200
_MOST_OVERRUNS = 2
_BATCH_SECONDS, _LARGEST_BATCH = 0.2, 8
_TEMPERATURE = 0.01
"""At first a child that is this much worse has a chance of 1/e to be kept. It falls to 0."""
_score = attrgetter("score")


@dataclass(frozen=True, kw_only=True)
class Plan:
    problem: str
    solver: str
    counter: str | None = None
    sizes: Sequence[int] = (6, 8, 12, 16)
    seconds: float = 60
    cases: float = math.inf
    """If it is finite, it replaces `seconds`, and a search by a counter can be repeated."""
    bits: int = 24
    density: int | None = None
    """The most edges for each vertex. By default, as many as the densest family has."""
    families: Sequence[str] = ()
    options: Mapping[str, str] = field(default_factory=dict)
    seed: int = 0


@dataclass(frozen=True)
class Stage:
    """What came of one size."""

    room: Room
    generated: Scored
    evolved: Scored


class Search:
    def __init__(self, plan: Plan, scorer: Scorer, tell: Callable[[str], None]) -> None:
        self.plan, self.scorer, self.tell, self.rng = plan, scorer, tell, Rng(plan.seed)
        self._start, self._tried, self._batch = time.monotonic(), 0, 1

    def stages(self) -> Iterator[Stage]:
        """A size has effort in proportion to itself. Sizes that no family reaches are left out."""
        sizes, carried = sorted(set(self.plan.sizes)), list[Scored]()
        for index, size in enumerate(sizes):
            start = min(self._spent(), 1)
            share = (1 - start) * size / sum(sizes[index:])
            room, drawn = self._survey(size, start, share)
            if not drawn:
                continue
            self.scorer.require_counter()
            # The small winner often starts behind a dense family, yet has the better pattern.
            rivals = [*carried, *drawn][:2]
            for place, rival in enumerate(rivals):
                until = start + share * (_SURVEY + _RIVALRY * (place + 1) / len(rivals))
                rivals[place] = self._climb(rival, room, until)
            carried = [self._climb(max(rivals, key=_score), room, start + share)]
            yield Stage(room, drawn[0], carried[0])

    def _spent(self) -> float:
        """Return how much of the whole effort is gone, from 0 to 1."""
        if self.plan.cases < math.inf:
            return self._tried / self.plan.cases
        return (time.monotonic() - self._start) / self.plan.seconds

    def _survey(self, size: int, start: float, share: float) -> tuple[Room, list[Scored]]:
        """Return the room at this size, and each family's hardest instance, the hardest first."""
        plan, scorer = self.plan, self.scorer
        room = Room(size, size * (plan.density or 2 * size + 8), plan.bits)
        best: dict[str, Scored] = {}
        densest, overruns = 0, len(scorer.overruns)
        for recipe in self._recipes(size):
            allowed = _SURVEY if recipe.seed else 1  # every family gets one try, if at all possible
            is_late = best and self._spent() >= start + allowed * share
            if is_late or len(scorer.overruns) > overruns + _MOST_OVERRUNS:
                break
            if (instance := self._drawn(recipe, room)) is None:
                continue
            self._tried += 1
            if (score := scorer.scores([instance])[0]) is not None:
                densest, name = max(densest, instance.dimensions()["m"]), recipe.family
                if name not in best or score > best[name].score:
                    scored = scorer.settled(Scored(score, instance, name))
                    best[name] = max(best.get(name, scored), scored, key=_score)
        if plan.density is None:
            room = replace(room, m=max(densest, 2 * size))
        return room, sorted(best.values(), key=_score, reverse=True)

    def _recipes(self, size: int) -> Iterator[Recipe]:
        plan, families = self.plan, families_of(self.plan.problem)
        for seed, regime in enumerate(_REGIMES):
            for name in plan.families or families:
                weights = regime if families[name].takes_weights else None
                options = {k: v for k, v in plan.options.items() if k in families[name].options}
                recipe = Recipe(plan.problem, name, size, seed, weights, options)
                if size <= _LARGEST_DENSE or plan.families or not _is_dense(recipe):
                    yield recipe

    def _drawn(self, recipe: Recipe, room: Room) -> Instance | None:
        """Return the family's largest instance that fits the room and the solver's range."""
        prober, limit = self.scorer.prober, (1 << room.bits) - 1
        while (instance := recipe.build()).dimensions()["n"] > room.n and recipe.size > 1:
            recipe = replace(recipe, size=recipe.size - 1 - recipe.size // 16)
        if room.admits(instance) and prober.case(instance).excess is None:
            return instance
        draft = Draft.of(instance)
        if (largest := max(map(magnitude, draft.numbers()), default=0)) > limit:
            draft = draft.with_numbers(lambda x: -(-x * limit // largest))
        bent = shaped(draft, prober.declaration, self.rng).instance()
        return replace(bent, name=f"{instance.name}-fitted") if bent and room.admits(bent) else None

    def _climb(self, best: Scored, room: Room, until: float) -> Scored:
        """Move to each batch's best child, unless it is clearly worse. Return the best seen."""
        current, parent = best, Parent(best.instance, room, self.rng)
        start, overruns = self._spent(), len(self.scorer.overruns)
        while (now := self._spent()) < until and len(
            self.scorer.overruns
        ) < overruns + _MOST_OVERRUNS:
            if (child := self._best_child(parent, best.family)) is None:
                continue
            heat = _TEMPERATURE * (until - now) / (until - start)
            bar = current.score * (1 + heat * math.log(self.rng.between(1, 1000) / 1000))
            if child.score >= bar and (child := self.scorer.settled(child)).score >= bar:
                current, parent = child, Parent(child.instance, room, self.rng)
                best = max(current, best, key=_score)
            self.tell(f"size {room.n}: {best.score:g}")
        return best

    def _best_child(self, parent: Parent, family: str) -> Scored | None:
        """A quick solver gets more children at a time, since it is in another process."""
        started, is_repeatable = time.monotonic(), self.plan.cases < math.inf
        wanted = _LARGEST_BATCH if is_repeatable else self._batch
        drafts = (parent.child() for _ in range(wanted))
        made = (draft.instance() for draft in drafts if draft.data != parent.draft.data)
        children = [child for child in made if child is not None and parent.room.admits(child)]
        self._tried += wanted
        pairs = zip(self.scorer.scores(children), children, strict=True)
        is_quick = time.monotonic() - started < _BATCH_SECONDS
        self._batch = min(2 * wanted, _LARGEST_BATCH) if is_quick else max(1, wanted // 2)
        scored = (Scored(score, child, family) for score, child in pairs if score is not None)
        return max(scored, key=_score, default=None)


def _is_dense(recipe: Recipe) -> bool:
    sizes = replace(recipe, size=100).build().dimensions()
    return sizes["m"] > 12 * sizes["n"]
