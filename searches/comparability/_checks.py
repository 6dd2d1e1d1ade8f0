"""Checkers of certificates. They run no search, and share no code with what they check."""

from __future__ import annotations

from collections.abc import Iterable

from framework import Graph, Indices, Verdict
from searches._classes.check_loops import RowScanner
from searches._classes.checking import odd_walk_fault
from searches._common.aliases import Vertex
from searches._common.faults import rejecting_malformed


@rejecting_malformed
def check_order(graph: object, order: Iterable[Vertex]) -> Verdict:
    """Check that for a < b < c with edges ab and bc, ac is an edge, in O(n + m √m).

    >>> check_order({"a": ["b"], "b": ["c"]}, "abc")
    <rejected: 'a', 'b' and 'c' follow one another along edges, but 'a' and 'c' are not adjacent>
    """
    graph = Graph.of(graph)
    ordered = graph.subgraph(Indices.of(graph, order))
    if not (edge := RowScanner(*ordered.rows).intransitive_edge()):
        return Verdict()
    (a, b), names, places = edge, ordered.vertices, ordered.indexed()
    c = min(v for v in set(places.neighbours(b)).difference(places.neighbours(a)) if v > b)
    return Verdict(
        f"{names[a]!r}, {names[b]!r} and {names[c]!r} follow one another along edges, "
        f"but {names[a]!r} and {names[c]!r} are not adjacent"
    )


@rejecting_malformed
def check_odd_walk(graph: object, walk: Iterable[Vertex]) -> Verdict:
    """Check an odd closed walk in which no two vertices two steps apart are adjacent.

    Vertices may recur, but the first is not repeated last. Such a walk disproves membership.

    >>> check_odd_walk({0: [1, 4], 2: [1, 3], 3: [4]}, [0, 1, 2, 3, 4])
    <accepted>
    """
    return Verdict(odd_walk_fault(Graph.of(graph), walk, in_complement=False))
