"""A user's own claim: a bound on one solver, over a sweep of a family or over given instances."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

from tightcut._claims.claim import Control, CountedBound, GrowthRate, Timing, counter, sizes_of
from tightcut._claims.formula import read_formula
from tightcut._claims.sweeps import Sweep
from tightcut.generators.family import Recipe
from tightcut.problems.errors import InputError
from tightcut.problems.instance import Instance
from tightcut.problems.numbers import ratio

_ID = "your-bound"


@dataclass(frozen=True, kw_only=True)
class OwnClaim:
    solver: str
    bound: str
    counter: str | None
    parameter: str
    recipe: Recipe
    values: Sequence[int] | None
    """None to choose them, and to add larger ones if a solver's start-up needs that."""
    given: Sequence[Instance] = ()
    """If there are any, they stand in for the family."""
    control: str | None = None
    seconds: float = 60

    def counted(self) -> CountedBound:
        if self.counter is None or self.control is not None:
            raise InputError("an exact bound needs a --counter, and takes no --control")
        formula, sweep = read_formula(self.bound), Sweep(self.parameter, self.recipe)

        def instances(is_full: bool) -> Iterator[Instance]:
            yield from self.given
            for value in () if self.given else self.values or sweep.usual_values():
                yield from map(partial(sweep.instance, value), range(20 if is_full else 5))

        return CountedBound(
            id=_ID,
            paper=self.solver,
            statement=f"at most {self.bound} {self.counter} {self._where()}",
            solver=self.solver,
            instances=instances,
            observed=counter(self.counter),
            allowed=lambda instance, _: ratio(*formula(sizes_of(instance)).as_integer_ratio()),
            needs=self.counter,
        )

    def growth(self) -> GrowthRate:
        sweep, given = Sweep(self.parameter, self.recipe), self._given_by_value()
        values = sorted(set(given or self.values or sweep.usual_values()))
        if len(values) < 4 or values[-1] < 4 * values[0]:
            raise InputError(
                f"a fit needs at least four values of {self.parameter}, the largest 4 times the"
                f" smallest or more, and there are only {', '.join(map(str, values))}"
            )
        if not given:
            sweep.require_growth(values[0], values[-1])
        formula, timing = read_formula(self.bound), None
        if self.counter is None:
            most = None if given or self.values else sweep.most()
            timing = Timing(self._trivial(), most, self.seconds)
        return GrowthRate(
            id=_ID,
            paper=self.solver,
            statement=f"O({self.bound}) {self.counter or 'time'} {self._where()}",
            solver=self.solver,
            parameter="size" if self.parameter == "n" and not given else self.parameter,
            values=values,
            instance=sweep.instance,
            given=given,
            bound=lambda sizes: float(formula(sizes)),
            counter=self.counter,
            control=None if self.control is None else Control.named(self.control),
            timing=timing,
        )

    def _where(self) -> str:
        source = (
            f"{len(self.given)} given instances"
            if self.given
            else f"the {self.recipe.family} family"
        )
        return f"for {self.recipe.problem} on {source}"

    def _given_by_value(self) -> dict[int, list[Instance]]:
        name, groups = {"p": "terminals"}.get(self.parameter, self.parameter), defaultdict(list)
        for instance in self.given:
            if not (value := sizes_of(instance).get(name)):
                raise InputError(f"{instance.name} has no positive {self.parameter}")
            groups[value].append(instance)
        return dict(groups)

    def _trivial(self) -> Instance:
        """Return the family's smallest instance, or the smallest given one if that is smaller."""
        tiny = replace(self.recipe, size=4, options={}).build()
        return min([tiny, *self.given], key=lambda instance: instance.dimensions()["m"])
