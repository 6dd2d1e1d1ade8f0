"""Checkers of certificates. They run no search, and share no code with what they check."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from itertools import pairwise

from framework import Graph, Indices, Verdict
from searches._classes.check_loops import RowScanner
from searches._classes.checking import components_without, odd_walk_fault
from searches._common.aliases import Vertex
from searches._common.faults import rejecting_malformed, why_not_all_vertices, why_not_distinct
from searches._common.orderings import listed


@rejecting_malformed
def check_order(graph: object, order: Iterable[Vertex]) -> Verdict:
    """Check that for a < b < c with an edge ac, ab or bc is an edge. The complement is not built.

    >>> check_order({"a": ["c"], "b": []}, "abc")
    <rejected: 'b' lies under the edge from 'a' to 'c', and is adjacent to neither>
    """
    graph = Graph.of(graph)
    ordered = graph.subgraph(Indices.of(graph, order))
    if not (edge := RowScanner(*ordered.rows).umbrella_edge()):
        return Verdict()
    (a, c), names, places = edge, ordered.vertices, ordered.indexed()
    b = min(set(range(a + 1, c)).difference(places.neighbours(a), places.neighbours(c)))
    return Verdict(
        f"{names[b]!r} lies under the edge from {names[a]!r} to {names[c]!r}, "
        "and is adjacent to neither"
    )


@rejecting_malformed
def check_odd_walk(graph: object, walk: Iterable[Vertex]) -> Verdict:
    """Check an odd closed walk of the complement, as `comparability.check_odd_walk` would.

    So consecutive vertices differ and are not adjacent, and those two steps apart are adjacent
    or the same. Such a walk disproves membership.
    """
    return Verdict(odd_walk_fault(Graph.of(graph), walk, in_complement=True))


@rejecting_malformed
def check_path_cover(
    graph: object, paths: Iterable[Iterable[Vertex]], scattering_set: Iterable[Vertex]
) -> Verdict:
    """Check a partition into k paths, and a set S whose removal leaves `|S|` + k components.

    Removing S cuts any j paths into at most `|S|` + j pieces, so this proves k least on any graph.

    >>> check_path_cover({0: [1, 2, 3]}, [[1, 0, 2], [3]], [0])
    <accepted>
    """
    graph, removed = Graph.of(graph), list(scattering_set)
    cover = [listed(graph, path) for path in paths]
    if not all(cover):
        return Verdict("a path is empty")
    visited = [vertex for path in cover for vertex in path]
    if fault := why_not_all_vertices(graph, visited) or why_not_distinct(graph, removed):
        return Verdict(fault)
    for path in cover:
        for one, other in pairwise(path):
            if not graph.has_edge(one, other):
                return Verdict(f"{one!r} and {other!r} are consecutive but not adjacent")
    needed = len(set(components_without(graph, removed)) - {-1}) - len(removed)
    if len(cover) > max(needed, 1):
        return Verdict(f"{len(cover)} paths, but the set shows a need for only {max(needed, 1)}")
    return Verdict()


@rejecting_malformed
def check_matching(
    graph: object, pairs: Iterable[Iterable[Vertex]], tutte_set: Iterable[Vertex]
) -> Verdict:
    """Check a matching that misses d vertices, and a set S that leaves `|S|` + d odd components.

    Each of those needs a partner in S or misses a vertex, so this proves d least on any graph.

    >>> check_matching({0: [1, 2, 3]}, [(0, 1)], [0])
    <accepted>
    """
    graph, removed = Graph.of(graph), list(tutte_set)
    edges = [(one, other) for one, other in pairs]
    matched = [vertex for ends in edges for vertex in ends]
    if fault := why_not_distinct(graph, matched) or why_not_distinct(graph, removed):
        return Verdict(fault)
    for one, other in edges:
        if not graph.has_edge(one, other):
            return Verdict(f"{one!r} and {other!r} are matched but not adjacent")
    sizes = Counter(name for name in components_without(graph, removed) if name >= 0)
    bound = (len(graph) + len(removed) - sum(size % 2 for size in sizes.values())) // 2
    if len(edges) < bound:
        return Verdict(f"{len(edges)} pairs, but the set allows for {bound}")
    return Verdict()
