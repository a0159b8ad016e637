def cuts(**weights):
    """A packing of disjoint sets, each named by its one-letter vertices."""
    return {
        "weights": list(weights.values()),
        "parents": [None] * len(weights),
        "vertices": [vertex for name in weights for vertex in name],
        "innermost": [index for index, name in enumerate(weights) for _ in name],
    }


def optimal(value, certificate, **solution):
    return {"status": "optimal", "value": value, "solution": solution, "certificate": certificate}


def infeasible(certificate):
    return {"status": "infeasible", "certificate": certificate}
