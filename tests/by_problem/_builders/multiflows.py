from support import edges


def instance(problem, text, terminals, **fields):
    return {"problem": problem, "edges": edges(text), "terminals": list(terminals), **fields}


def paths(*rows):
    """Each row is the two one-letter ends, the amount, and then the edges."""
    return {"paths": [{"ends": list(ends), "amount": q, "edges": walk} for ends, q, *walk in rows]}


def optimal(value, key, sets, *rows):
    certificate = {key: list(map(list, sets.split()))}
    return {
        "status": "optimal",
        "value": value,
        "solution": paths(*rows),
        "certificate": certificate,
    }


def feasible(*rows):
    return {"status": "feasible", "solution": paths(*rows)}


def violated(shore, **more):
    return {"status": "infeasible", "certificate": {"vertices": list(shore), **more}}
