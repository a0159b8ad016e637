from by_problem import Forgery
from by_problem._builders.packings import UNBOUNDED, packed
from support import edges


def arborescences(text):
    return {"problem": "arborescence-packing", "arcs": edges(text), "root": "r"}


CHAIN = arborescences("r>a:2 a>b:1")

FORGERIES = [
    Forgery("arborescence-spans", CHAIN, packed(2, "ab", (2, [0]))),
    Forgery("arborescence-spans", arborescences("a>b b>a r>r"), packed(1, "a", (1, [0, 1]))),
    Forgery("arborescence-size", arborescences("r>a a>r"), packed(1, "a", (1, [0, 1]))),
    Forgery("arborescence-cut", CHAIN, packed(0, "r")),
    Forgery("arborescence-cut", CHAIN, packed(0, "")),
    Forgery("arborescence-empty", CHAIN, UNBOUNDED),
]
