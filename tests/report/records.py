"""Records of a run that never took place."""

HOSTILE = "=1+1<script>document.title='run'</script>"


def record(solver, size, **changes):
    return {
        **{"format": 1, "problem": "t-join", "family": "grid", "instance": f"grid-{size}-s0"},
        **{"size": size, "seed": 0, "weights": None, "options": {"terminals": "4"}},
        **{"n": size, "m": 2 * size, "terminals": 4, "solver": solver, "outcome": "verified"},
        **{"status": "optimal", "value": 2**70 + size, "seconds": size / 1000, "lp": "agrees"},
        "certified": solver != "networkx",
        "counters": {"operations": size},
    } | changes


RECORDS = [
    *(record(solver, size) for solver in ("karzanov", "networkx") for size in (16, 32, 64)),
    record(HOSTILE, 16, outcome="wrong", reason="vertex <b>oak</b> has odd degree", value="-7/2"),
    record(HOSTILE, 32, outcome="timeout", status=None, value=None, seconds=None, lp="skipped"),
]
