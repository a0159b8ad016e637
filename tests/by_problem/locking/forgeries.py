from by_problem import Forgery
from by_problem._builders.multiflows import instance, optimal


def locking(text, terminals, *family, **limits):
    return instance("locking", text, terminals, family=list(map(list, family)), limits=limits)


def locked(value, sets, *rows):
    return optimal(value, "cuts", sets, *rows)


STAR = "s-a s-b s-c"

FORGERIES = [
    Forgery(
        "path-integral",
        locking("a-b", "ab", "a") | {"integral": True},
        locked(1, "a", *[("ab", "1/2", 0)] * 2),
    ),
    Forgery("locking-ends", locking("a-x:2 b-y:2", "ab", "a"), locked(2, "a", ("ax", 2, 0))),
    Forgery("locking-limit", locking("a-b:3", "ab", "a", b=1), locked(3, "a", ("ab", 3, 0))),
    Forgery("locking-total", locking(STAR, "abcs", "a"), locked(1, "a", ("bc", 1, 1, 2))),
    Forgery("locking-shore", locking("a-b", "ab", "a"), locked(0, "ab")),
    Forgery("locking-gap", locking("a-b:3", "ab", "a", b=1), locked(0, "ab")),
]
