"""Rank the solvers of one problem by their times, each against the leader on the same instances."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from statistics import geometric_mean

from tightcut._report.charts import Axis, Chart, Line, Point, compact, plot
from tightcut._report.rendering import colour
from tightcut._runner.outcomes import LIMITS, Record, fails

_CLOCK_TICK = 1e-6
_LEADERS_SHARE = 1 / 2
"""Of the instances that the widest solver takes. A specialist is ranked, but does not lead."""


@dataclass
class Entrant:
    """A solver in one mode. Compiled and interpreted times never share a curve or a mean."""

    name: str
    colour: str
    records: list[Record]
    times: dict[str, float] = field(default_factory=dict)
    """By instance. A solve that hit a limit counts as the time limit."""
    relative: float | None = None
    """To the leader, on the instances that both have a time for."""

    @property
    def outcomes(self) -> Counter[str]:
        return Counter(map(outcome_of, self.records))

    @property
    def is_failing(self) -> bool:
        return any(map(fails, self.records))

    @property
    def is_cut_short(self) -> bool:
        """Whether its true times are longer than those that were counted."""
        return any(record["outcome"] in LIMITS for record in self.records)

    @property
    def builds_proof(self) -> bool:
        verified = [record for record in self.records if record["outcome"] == "verified"]
        return bool(verified) and all(record.get("certified") for record in verified)

    @property
    def seconds(self) -> float | None:
        return geometric_mean(self.times.values()) if self.times else None

    @property
    def megabytes(self) -> float | None:
        added = [record.get("added_megabytes") for record in self.records]
        return max((each for each in added if each is not None), default=None)


@dataclass(frozen=True)
class Ranking:
    entrants: list[Entrant]
    """The fastest first."""
    leader: Entrant | None
    """The fastest of those that never failed, and take most of the instances."""

    @property
    def runner_up(self) -> Entrant | None:
        rivals = _contenders(self.entrants)
        return next((each for each in rivals if each is not self.leader and each.relative), None)


def outcome_of(record: Record) -> str:
    return (
        "against the LP" if record["outcome"] == "verified" and fails(record) else record["outcome"]
    )


def rank(records: Sequence[Record], limit: float) -> Ranking:
    entrants = [
        Entrant(name, colour(index), own, _times(own, limit))
        for index, (name, own) in enumerate(_by_entrant(records).items())
    ]
    best = _best_times(entrants)
    leader = min(_contenders(entrants), key=lambda e: _ratio(e.times, best) or 0, default=None)
    for entrant in entrants:
        entrant.relative = _ratio(entrant.times, leader.times if leader else best)
    entrants.sort(key=lambda entrant: (entrant.relative is None, entrant.relative))
    return Ranking(entrants, leader)


def profile(entrants: Sequence[Entrant]) -> Chart | None:
    """Dolan and Moré's curves: the share of instances solved within a factor of the best."""
    best, timed = _best_times(entrants), [entrant for entrant in entrants if entrant.times]
    if len(timed) < 2 or len(best) < 2:
        return None
    ratios = {e.name: sorted(t / best[key] for key, t in _right(e).items()) for e in timed}
    widest = max(2, 1.2 * max(each[-1] for each in ratios.values() if each))
    return plot(
        "Performance profile",
        Axis("within this factor of the fastest", lambda factor: f"{compact(factor)}×"),
        Axis("share of its instances", "{:.0%}".format, is_share=True),
        [
            Line(e.name, e.colour, _steps(ratios[e.name], len(e.times), widest), "steps", e.name)
            for e in timed
        ],
    )


def _steps(ratios: Sequence[float], instances: int, widest: float) -> list[Point]:
    shares = {1.0: 0.0} | {ratio: (k + 1) / instances for k, ratio in enumerate(ratios)}
    return [*shares.items(), (widest, len(ratios) / instances)]


def _by_entrant(records: Iterable[Record]) -> dict[str, list[Record]]:
    """A solve that ran no kernel, or did not end, goes with its solver's commonest mode."""
    by_solver: dict[str, list[Record]] = defaultdict(list)
    for record in records:
        by_solver[record["solver"]].append(record)
    groups: dict[str, list[Record]] = defaultdict(list)
    for solver, own in by_solver.items():
        modes = Counter(record["kernels"] for record in own if record.get("kernels"))
        usual = max(modes, key=modes.__getitem__, default="compiled")
        for record in own:
            mode = record.get("kernels") or usual
            groups[solver if mode == "compiled" else f"{solver} ({mode})"].append(record)
    return groups


def _times(records: Iterable[Record], limit: float) -> dict[str, float]:
    seconds = {
        r["instance"]: limit if r["outcome"] in LIMITS else r.get("seconds") for r in records
    }
    return {key: max(time, _CLOCK_TICK) for key, time in seconds.items() if time is not None}


def _right(entrant: Entrant) -> dict[str, float]:
    right = {record["instance"] for record in entrant.records if outcome_of(record) == "verified"}
    return {key: time for key, time in entrant.times.items() if key in right}


def _best_times(entrants: Iterable[Entrant]) -> dict[str, float]:
    best: dict[str, float] = {}
    for entrant in entrants:
        for key, time in _right(entrant).items():
            best[key] = min(time, best.get(key, time))
    return best


def _contenders(entrants: Sequence[Entrant]) -> list[Entrant]:
    sound = [entrant for entrant in entrants if _right(entrant) and not entrant.is_failing]
    most = max((len(entrant.times) for entrant in sound), default=0)
    return [entrant for entrant in sound if len(entrant.times) >= _LEADERS_SHARE * most]


def _ratio(times: Mapping[str, float], others: Mapping[str, float]) -> float | None:
    ratios = [time / others[key] for key, time in times.items() if key in others]
    return geometric_mean(ratios) if ratios else None
