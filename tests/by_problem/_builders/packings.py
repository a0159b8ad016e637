def packed(value, certificate, *packing, status="optimal"):
    """`packing` holds pairs (weight, positions). A string names the vertices of a shore."""
    return {
        "status": status,
        "value": value,
        "solution": {"packing": [{"members": m, "weight": weight} for weight, m in packing]},
        "certificate": {"vertices": list(certificate)} if type(certificate) is str else certificate,
    }


UNBOUNDED = {"status": "unbounded"}
