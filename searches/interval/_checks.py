"""Checkers of certificates. They run no search, and share no code with what they check."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from framework import Graph, Verdict
from searches._classes.checking import components_without, interval_model_fault
from searches._common.aliases import Vertex
from searches._common.faults import rejecting_malformed, why_not_distinct
from searches._common.orderings import vertices_in


@rejecting_malformed
def check_intervals(graph: object, intervals: Mapping[Vertex, tuple[Any, Any]]) -> Verdict:
    """Check closed intervals that meet exactly where there is an edge, in O(m + n log n).

    The ends may be of any kind that is totally ordered. Numbers count by their exact values.

    >>> check_intervals({"a": ["b"], "c": []}, {"a": (0, 2), "b": (1, 3), "c": (3, 4)})
    <rejected: two intervals meet without an edge>
    """
    return Verdict(interval_model_fault(Graph.of(graph), intervals, proper=False))


@rejecting_malformed
def check_asteroidal_triple(graph: object, triple: Iterable[Vertex]) -> Verdict:
    """Check three vertices, each two joined by a path that avoids the third and its neighbours.

    No interval graph has such a triple: the middle interval would meet the path between the others.

    >>> check_asteroidal_triple({0: [1, 5], 2: [1, 3], 4: [3, 5]}, [0, 2, 4])
    <accepted>
    """
    graph, three = Graph.of(graph), vertices_in(graph, triple)
    if len(three) != 3:
        return Verdict("an asteroidal triple has 3 vertices")
    if fault := why_not_distinct(graph, three):
        return Verdict(fault)
    for at, avoided in enumerate(three):
        one, other = three[at - 2], three[at - 1]
        component = components_without(graph, [avoided, *graph.neighbours(avoided)])
        if not component[graph.index(one)] == component[graph.index(other)] >= 0:
            return Verdict(
                f"no path from {one!r} to {other!r} avoids {avoided!r} and its neighbours"
            )
    return Verdict()
