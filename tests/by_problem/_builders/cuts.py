def flows(*listed):
    """Each flow is (its two one-letter ends, value, {edge: amount})."""
    return {
        "sources": [ends[0] for ends, _, _ in listed],
        "sinks": [ends[1] for ends, _, _ in listed],
        "values": [value for _, value, _ in listed],
        "sizes": [len(amounts) for _, _, amounts in listed],
        "edges": [edge for _, _, amounts in listed for edge in amounts],
        "amounts": [amount for _, _, amounts in listed for amount in amounts.values()],
    }


PATH = "a-b:6 b-c:5"
