"""Ways to make a paper's solver wasteful while its answers stay right. None touches a counter.

Each takes pytest's `monkeypatch`. Some return a change to make to every answer.
"""

from dataclasses import replace
from fractions import Fraction

from tightcut._claims.controls import flows, packing
from tightcut.solvers.dijoins import packing as dijoins
from tightcut.solvers.max_flows import push_relabel
from tightcut.solvers.max_flows.subroutine import PapersNetwork
from tightcut.solvers.multiflows.pieces import Pieces
from tightcut.solvers.multiflows.repaired import Repaired
from tightcut.solvers.multiflows.splitting import Loss
from tightcut.solvers.packing.residual import Residual
from tightcut.solvers.packing.t_joins import barahona
from tightcut.solvers.packing.t_joins.oracles import Oracles
from tightcut.solvers.t_joins.karzanov.family import Family
from tightcut.solvers.t_joins.karzanov.lifting import Lifting
from tightcut.solvers.t_joins.karzanov.reduced import Iteration, ReducedProblem


def around(patch, owner, name, wrapper):
    """`wrapper` takes the method that it replaces, and then that method's arguments."""
    method = getattr(owner, name)
    patch.setattr(owner, name, lambda *args, **options: wrapper(method, *args, **options))


def every_flow_twice(patch):
    around(patch, PapersNetwork, "augment", lambda run, *args: run(*args) + run(*args))


def flows_in_a_subdivision(patch):
    def subdivided(run, network, sources, sinks):
        n, arcs = len(network.leaving), range(0, len(network.head), 2)
        larger = PapersNetwork(n + len(arcs), network.count)
        for arc in arcs:
            capacities = network.residual[arc : arc + 2]
            larger.add_arc(network.head[arc + 1], n + arc // 2, *capacities)
            larger.add_arc(n + arc // 2, network.head[arc], *capacities)
        growth = run(larger, sources, sinks)
        for arc in arcs:
            network.residual[arc : arc + 2] = larger.residual[2 * arc : 2 * arc + 2]
        return growth

    around(patch, PapersNetwork, "augment", subdivided)


def depth_first_flows(patch):
    patch.setattr(push_relabel, "augment", flows.depth_first)


def forgetting_tight_cuts(patch):
    around(patch, Repaired, "loss", lambda loss, *args: Loss(loss(*args).amount, ()))


def paths_in_portions(patch):
    def portions(routes, pieces):
        for route in routes(pieces):
            singles = min(route.amount - 1, 20)
            yield from [route._replace(amount=1)] * singles
            yield route._replace(amount=route.amount - singles)

    around(patch, Pieces, "routes", portions)


def timid_steps(patch, *, hoarding=False):
    def an_eighth(capacity, residual, member, **options):
        alpha, tight = capacity(residual, member, **options)
        if alpha <= 1:
            return alpha, tight
        return Fraction(max(1, alpha // 8)), residual.lightest_cover if hoarding else None

    around(patch, Residual, "packing_capacity", an_eighth)


def storing_a_cut_at_every_step(patch):
    timid_steps(patch, hoarding=True)


def bisection(patch):
    patch.setattr(Residual, "packing_capacity", packing._Bisecting.packing_capacity)


def every_matching_twice(patch):
    around(patch, Oracles, "join_in", lambda join, *args: join(*args) and join(*args))


def joins_with_circuits(patch):
    patch.setattr(barahona, "_join_around_children", lambda nest, edges, oracles: edges)


def no_uncrossing(patch):
    patch.setattr(dijoins, "uncross", lambda digraph, count, new, member, stored: new)


def second_stage_twice(patch):
    def twice(solve, problem):
        solve(ReducedProblem(problem.h, problem.excesses, problem.count))
        solve(problem)

    around(patch, ReducedProblem, "solve", twice)


def unit_dual_steps(patch):
    around(patch, Iteration, "p5_change_packing", lambda p5, self, _, to: p5(self, (1, 0, 0), to))


def keeping_destroyed_sets(patch):
    def keep(destroy, family, odd_set):
        destroy(family, odd_set)
        family.size += 1

    around(patch, Family, "destroy", keep)


def lifting_by_units(patch):
    def by_units(lift, lifting, terminals, weight):
        for _ in range(weight):
            lift(lifting, terminals, 1)

    around(patch, Lifting, "lift", by_units)


def cuts_in_thirds(_):
    def change(answer):
        cuts = answer.certificate
        doubled = {
            "denominator": 3 * cuts["denominator"],
            "weights": [share * weight for weight in cuts["weights"] for share in (1, 2)],
            "parents": [
                p for i, up in enumerate(cuts["parents"]) for p in (2 * i + 1, up and 2 * up)
            ],
            "innermost": [2 * home for home in cuts["innermost"]],
        }
        return replace(answer, certificate=cuts | doubled)

    return change


def in_thirds(_):
    def change(answer):
        ((name, entries),) = answer.solution.items()
        key = "amount" if name == "paths" else "weight"
        thirds = [entry | {key: Fraction(entry[key], 3)} for entry in entries]
        return replace(answer, solution={name: thirds * 3})

    return change


def dijoins_with_every_arc(_):
    def change(answer):
        entries = [entry | {"members": [0, 1, 2]} for entry in answer.solution["packing"]]
        return replace(answer, solution={"packing": entries})

    return change
