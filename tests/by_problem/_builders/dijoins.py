from support import edges


def digraph(problem, text):
    return {"problem": problem, "arcs": edges(text)}


def packed(*members):
    return {"packing": [{"members": arcs, "weight": weight} for weight, arcs in members]}
