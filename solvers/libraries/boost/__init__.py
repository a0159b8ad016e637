"""The Boost Graph Library.

Each template costs seconds to compile, so most are called on doubles alone, which hold whole
numbers exactly too. Those whose work depends on the type are also called on `long long`.
"""

from typing import Any

from tightcut.solvers.libraries import _ranges as only
from tightcut.solvers.libraries._mould import CppLibrary, Data, program
from tightcut.solvers.libraries._mould.call import Entry
from tightcut.solvers.libraries._mould.cpp import on_both, on_doubles, on_integers

LIBRARY = CppLibrary(
    header="boost/version.hpp",
    version_macro="BOOST_LIB_VERSION",
    install="apt install g++ libboost-graph-dev",
    left_out={
        "floyd_warshall_initialized_all_pairs_shortest_paths": "the other form runs it",
        "dijkstra_shortest_paths_no_init, astar_search_no_init": "the plain forms run them",
        "astar_search_tree": "it is for graphs with one path to each vertex",
        "r_c_shortest_paths": "the user writes the functions that say what is shortest",
        "connected_components, strong_components, st_connected": "they only bound the cut",
        "greedy_matching, extra_greedy_matching, metric_tsp_approx": "they are heuristics",
        "the Parallel BGL": "it needs MPI",
    },
)


def _max_flow(function: str, given: str, **declared: Any) -> Entry:
    using = {"ARGUMENTS": given}
    return program("max_flow.cpp", function, using=using, problems="max-flow", **declared)


_GLOBAL: Data = {
    "problems": "min-cut",
    "needs": "edges",
    "without": ("source", "sink"),
    "fewest_vertices": 2,
}
_CUTS = [
    on_integers(
        _max_flow(
            "push_relabel_max_flow",
            "source, sink, capacity, room, reverse, index",
            positive=True,
            note="The manual asks for positive capacities, and the algorithm for integers.",
        )
    ),
    on_doubles(
        _max_flow(
            "boykov_kolmogorov_max_flow",
            "capacity, room, reverse, colour.data(), index, source, sink",
        ),
        "",
    ),
    on_doubles(
        _max_flow(
            "edmonds_karp_max_flow",
            "source, sink, capacity, room, reverse, colour.data(), last.data()",
            positive=True,
            note="The manual asks for positive capacities, which need not be integers.",
        ),
        "",
    ),
    on_doubles(
        program(
            "stoer_wagner.cpp",
            "stoer_wagner_min_cut",
            connected=True,
            note="The manual asks only for a connected graph.",
            **_GLOBAL,
        ),
        "",
    ),
    on_doubles(
        program(
            "edge_connectivity.cpp",
            "edge_connectivity",
            unit=True,
            note="The manual excludes neither loops nor parallel edges.",
            **_GLOBAL,
        ),
        "",
    ),
]


def _min_cost_flow(function: str, call: str, **declared: Any) -> list[Entry]:
    """A source and a sink are joined to the supplies and demands. Only costs may be fractions."""
    entry = program(
        "min_cost_flow.cpp",
        function,
        using={"CALL": call},
        problems="min-cost-flow",
        without=("lower bound", "inf"),
        positive="capacity",
        **only.all_of(only.BALANCED, only.COST_FITS),
        **declared,
    )
    return [on_integers(entry), on_doubles(entry, integers=("capacity", "supply"))]


_CHEAPEST_FLOWS = [
    *_min_cost_flow(
        "successive_shortest_path_nonnegative_weights",
        "successive_shortest_path_nonnegative_weights(g, source, sink)",
        nonnegative="cost",
        note="The manual asks for positive capacities and costs from 0 up, of any type.",
    ),
    *_min_cost_flow(
        "cycle_canceling",
        "edmonds_karp_max_flow(g, source, sink), cycle_canceling(g)",
        largest=1000,  # its time may grow with the numbers, which would look like a hang
        note="The manual allows negative costs, of any type.",
    ),
]

_SOURCES: Data = {"problems": "shortest-paths", "needs": "sources"}
_VISITOR = (
    "make_bfs_visitor(std::pair(record_distances(distance.data(), on_tree_edge()),\n"
    "                                   record_predecessors(parent.data(), on_tree_edge())))"
)


def _single_source(function: str, rest: str = "maps", **declared: Any) -> Entry:
    using = {"CALL": f"{function}(g, source, {rest})"}
    return on_doubles(
        program("single_source.cpp", function, using=using, **_SOURCES | declared), ""
    )


def _signed(file: str, function: str, header: str = "", **declared: Any) -> list[Entry]:
    def entry(key: str, kind: str, variant: str) -> Entry:
        needs = (key,) if "without" in declared else (key, "sources")
        return program(
            file,
            function,
            using={"KIND": kind, "HEADER": header},
            variant=variant,
            problems="shortest-paths",
            needs=needs,
            note="The manual allows negative lengths, of any type.",
            **declared,
        )

    return [
        on_doubles(entry("arcs", "directedS", ""), ""),
        on_doubles(entry("edges", "undirectedS", "undirected"), ""),
    ]


def _cycle_mean(function: str) -> Entry:
    second = "get(edge_index, g)" if "mean" in function else "static_property_map<double>(1)"
    return program(
        "cycle_mean.cpp",
        function,
        using={"SIGN": 1 if "minimum" in function else -1, "SECOND": second},
        problems="min-mean-cycle",
        integers=True,
        numbers="floats",
        note="The manual warns that a gain below 0.005 may be missed, so the lengths are whole.",
    )


_PATHS = [
    _single_source("dijkstra_shortest_paths", nonnegative=True),
    _single_source("dijkstra_shortest_paths_no_color_map", nonnegative=True),
    _single_source(
        "astar_search",
        "astar_heuristic<Graph, double>(), maps.visitor(default_astar_visitor())",
        nonnegative=True,
    ),
    _single_source("dag_shortest_paths", needs=("arcs", "sources"), acyclic=True),
    _single_source("breadth_first_search", f"visitor({_VISITOR})", unit=True),
    *_signed("bellman_ford.cpp", "bellman_ford_shortest_paths"),
    *_signed(
        "all_pairs.cpp",
        "johnson_all_pairs_shortest_paths",
        "johnson_all_pairs_shortest",
        without="sources",
    ),
    *_signed(
        "all_pairs.cpp",
        "floyd_warshall_all_pairs_shortest_paths",
        "floyd_warshall_shortest",
        without="sources",
    ),
    _cycle_mean("minimum_cycle_mean"),
    _cycle_mean("maximum_cycle_mean"),
    _cycle_mean("minimum_cycle_ratio"),
    _cycle_mean("maximum_cycle_ratio"),
]

_TREES = [
    on_doubles(
        program("kruskal.cpp", "kruskal_minimum_spanning_tree", problems="spanning-tree"), ""
    ),
    on_doubles(
        program(
            "prim.cpp",
            "prim_minimum_spanning_tree",
            problems="spanning-tree",
            without="parallels",
            connected=True,
            nonnegative=True,
            note="The manual excludes parallel edges, but not loops.",
        ),
        "",
    ),
]


def _matching(function: str, call: str = "", **declared: Any) -> Entry:
    header = "maximum_weighted_matching" if "weighted" in function else "max_cardinality_matching"
    using = {"HEADER": header, "CALL": call or f"{function}(g, mate.data())"}
    return program("matching.cpp", function, using=using, problems="matching", **declared)


def _has_few_edges(instance: Data) -> bool:
    """at most 16 edges, since its time is exponential"""
    return len(instance["edges"]) <= 16


_WEIGHTED: Data = {
    "without": ("max_cardinality", "parallels"),
    "note": "The manual excludes parallel edges, and allows integers and floats.",
}
_CHECKED = """if (!checked_edmonds_maximum_cardinality_matching(g, mate.data()))
    throw std::logic_error("wrong answer: its own check rejects its matching")"""
_FROM_NOTHING = """matching<Graph, std::size_t*, property_map<Graph, vertex_index_t>::type,
           edmonds_augmenting_path_finder, empty_matching, no_matching_verifier>(
      g, mate.data(), get(vertex_index, g))"""
_MATCHINGS = [
    *on_both(_matching("maximum_weighted_matching", **_WEIGHTED)),
    on_integers(
        _matching("brute_force_maximum_weighted_matching", where=_has_few_edges, **_WEIGHTED)
    ),
    on_integers(_matching("edmonds_maximum_cardinality_matching", unit=True)),
    on_integers(_matching("checked_edmonds_maximum_cardinality_matching", _CHECKED, unit=True)),
    on_integers(_matching("matching", _FROM_NOTHING, variant="empty_matching", unit=True)),
]

PROGRAMS = [*_CUTS, *_PATHS, *_CHEAPEST_FLOWS, *_TREES, *_MATCHINGS]
