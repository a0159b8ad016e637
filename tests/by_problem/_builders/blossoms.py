def flows(*rows):
    """Each row is a source, a sink, a value, and {edge: amount}."""
    return {
        "sources": [row[0] for row in rows],
        "sinks": [row[1] for row in rows],
        "values": [row[2] for row in rows],
        "sizes": [len(row[3]) for row in rows],
        "edges": [edge for row in rows for edge in row[3]],
        "amounts": [amount for row in rows for amount in row[3].values()],
    }
