"""The two experiments on any claim that a solver's work does not depend on the capacities."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from tightcut._api import generate
from tightcut._claims.claim import GrowthRate
from tightcut._claims.controls.flows import on_depth_first_flows, on_scaled_flows
from tightcut._claims.sweeps import with_bits
from tightcut.generators.rng import Rng
from tightcut.problems.catalogue import read_instance
from tightcut.problems.instance import Instance


def zigzag(problem: str, size: int, bits: int) -> Instance:
    """Return the network as an instance of any problem that has edges and terminals."""
    network = generate("multiflow", "zigzag", size, bits=bits)
    return replace(read_instance(network.to_fields(), problem), name=network.name)


def unmoved_by_capacities(
    ids: tuple[str, str],
    paper: str,
    problem: str,
    solver: str,
    random_instance: Callable[[int], Instance],
    counter: str = "operations",
) -> list[GrowthRate]:
    """Short capacities, well placed, slow depth-first flows; long random ones slow scaling.

    From 15 bits on, the limit no longer holds the zigzag's capacities down, and its cuts change.
    """
    rate = partial(
        GrowthRate,
        paper=paper,
        solver=solver,
        parameter="bits",
        bound=lambda _: 1,
        is_simplified=True,
        counter=counter,
    )
    work = "the work of the flows" if counter == "flow_steps" else "the work"
    return [
        rate(
            id=ids[0],
            statement=f"{work} does not grow with the capacities, in a zigzag of 22 vertices",
            values=(5, 7, 10, 14),
            instance=lambda bits, _: zigzag(problem, 22, bits),
            seeds=1,
            control=on_depth_first_flows(solver),
        ),
        rate(
            id=ids[1],
            statement=f"{work} has no factor log U, as random capacities up to U lengthen",
            values=(10, 20, 40, 80),
            full_values=(10, 30, 90, 270, 810),
            instance=lambda bits, seed: with_bits(random_instance(seed), bits, Rng(seed)),
            control=on_scaled_flows(solver),
        ),
    ]
