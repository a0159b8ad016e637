from typing import TYPE_CHECKING

from tightcut.solvers.libraries._mould import PythonLibrary, calls, declare, untimed

if TYPE_CHECKING:
    import plantlib

LIBRARY = PythonLibrary(
    modules=("plantlib",), install="pip install plantlib", left_out={"guess": "a heuristic"}
)


def reply(instance, chosen):
    with untimed():
        value = sum(instance["edges"][edge][2] for edge in chosen)
        return {"value": value, "solution": {"edges": chosen}}


@calls("forest", "backwards", "unsigned", "unsigned_again", "fragile", "spinning", "trusting")
@calls("picky", refuses="not supported")
@calls("of_a_later_version")
@declare("spanning-tree", largest=1000)
def forests(instance, function):
    try:
        chosen = getattr(plantlib, function)(len(instance["vertices"]), instance["edges"])
    except plantlib.NoForest:
        return {"status": "infeasible"}
    return reply(instance, chosen)
