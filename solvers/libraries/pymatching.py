"""PyMatching, for which a T-join is the correction of a syndrome."""

from collections import Counter
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from tightcut.problems.numbers import to_integers
from tightcut.solvers.libraries._common import edge_set
from tightcut.solvers.libraries._mould import Data, PythonLibrary, calls, declare, untimed

if TYPE_CHECKING:
    import networkx as nx
    import numpy as np
    import pymatching
    from scipy.sparse import csc_matrix

LIBRARY = PythonLibrary(
    modules=("pymatching",),
    install="pip install pymatching",
    left_out={
        "Matching.decode_to_matched_dets_dict": "it rewrites the array of matched pairs",
        "Matching.from_detector_error_model, Matching.from_stim_circuit": "they take probabilities",
        "Matching.load_from_rustworkx": "it needs a second optional library",
        "enable_correlations": "it changes the weights as it goes",
    },
)

LEVELS = 2**24 - 1


def _survives_rounding(instance: Data) -> bool:
    """the lengths are whole, or so coarse that rounding them to 24 bits changes no optimum"""
    lengths = [length for _, _, length in instance["edges"]]
    if all(length == int(length) for length in lengths):
        return True
    steps, _ = to_integers([Fraction(str(length)) for length in lengths])
    return max(map(abs, steps)) * len(steps) < LEVELS


any_join = declare(
    "t-join", without="parallels", largest=LEVELS, fewest_edges=1, where=_survives_rounding
)
NOTE = "The manual allows weights of either sign, up to 2^24 - 1."


def from_edges(instance: Data) -> Any:
    with untimed():
        decoder = pymatching.Matching()
        for edge, (u, v, length) in enumerate(instance["edges"]):
            decoder.add_edge(u, v, fault_ids=edge, weight=length)
        decoder.set_boundary_nodes(set(instance.get("boundary", ())))
        return decoder


def from_matrix(instance: Data) -> Any:
    with untimed():
        tails, heads, lengths = zip(*instance["edges"], strict=True)
        n, m = len(instance["vertices"]), len(lengths)
        checks = csc_matrix(([1] * 2 * m, (tails + heads, [*range(m)] * 2)), shape=(n, m))
        decoder = pymatching.Matching.from_check_matrix(checks, np.array(lengths, float))
        decoder.set_boundary_nodes(set(instance.get("boundary", ())))
        return decoder


def from_graph(instance: Data) -> Any:
    with untimed():
        graph: Any = nx.empty_graph(instance["vertices"])
        graph.add_nodes_from(instance.get("boundary", ()), is_boundary=True)
        for edge, (u, v, length) in enumerate(instance["edges"]):
            graph.add_edge(u, v, fault_ids=edge, weight=length)
        return pymatching.Matching.from_networkx(graph)


def decoded(instance: Data, decoder: Any, decode: Any) -> Any:
    """Return None if there is no correction. A decoder knows the vertices up to its last edge."""
    with untimed():
        odd = set(instance["terminals"]) - set(instance.get("boundary", ()))
        if max(odd, default=0) >= decoder.num_nodes:
            return None
        syndrome = np.zeros(decoder.num_nodes, np.uint8)
        syndrome[list(odd)] = 1
    try:
        return decode(syndrome)
    except ValueError as error:
        if "No perfect matching" not in str(error):
            raise
        return None


def corrected(instance: Data, correction: Any) -> Data:
    if correction is None:
        return {"status": "infeasible"}
    with untimed():
        edges = np.flatnonzero(correction).tolist()
        return {"value": sum(instance["edges"][e][2] for e in edges), "solution": {"edges": edges}}


@calls("Matching.decode", note=NOTE)
@calls("Matching.from_check_matrix", without="loops", nonnegative=True)
@calls("Matching.from_check_matrix", variant="signed", without=("loops", "parallels"), note=NOTE)
@calls("Matching.from_networkx", nonnegative=True)
@any_join
def decode(instance: Data, function: str) -> Data:
    if function == "Matching.from_check_matrix":
        decoder = from_matrix(instance)
    elif function == "Matching.from_networkx":
        decoder = from_graph(instance)
    else:
        decoder = from_edges(instance)
    return corrected(instance, decoded(instance, decoder, decoder.decode))


@calls("Matching.decode_batch", note=NOTE)
@any_join
def decode_batch(instance: Data) -> Data:
    decoder = from_edges(instance)
    return corrected(instance, decoded(instance, decoder, lambda z: decoder.decode_batch(z[None])))


@calls("Matching.decode", variant="return_weight", integers=True, note=NOTE)
@any_join
def decode_with_weight(instance: Data) -> Data:
    decoder = from_edges(instance)
    found = decoded(instance, decoder, lambda z: decoder.decode(z, return_weight=True))
    if found is None:
        return {"status": "infeasible"}
    return corrected(instance, found[0]) | {"value": found[1]}


@calls("Matching.decode_to_edges_array", without=("parallels", "boundary"), note=NOTE)
@any_join
def decode_to_edges(instance: Data) -> Data:
    decoder = from_edges(instance)
    pairs = decoded(instance, decoder, decoder.decode_to_edges_array)
    if pairs is None:
        return {"status": "infeasible"}
    with untimed():
        times = Counter((min(pair), max(pair)) for pair in pairs.tolist())
        return edge_set(instance, (pair for pair in times if times[pair] % 2))


@calls("Matching.decode_to_matched_dets_array", without=("parallels", "boundary"), nonnegative=True)
@any_join
def decode_to_pairs(instance: Data) -> Data:
    decoder = from_edges(instance)
    pairs = decoded(instance, decoder, decoder.decode_to_matched_dets_array)
    if pairs is None:
        return {"status": "infeasible"}
    with untimed():
        if sorted(pairs.flat) != sorted(instance["terminals"]):
            raise AssertionError(f"wrong answer: {pairs.tolist()} does not pair the terminals")
        graph: Any = nx.Graph()
        graph.add_weighted_edges_from(instance["edges"])
        return {"value": sum(nx.bidirectional_dijkstra(graph, s, t)[0] for s, t in pairs.tolist())}
