"""Checkers of certificates. They run no search, and share no code with what they check."""

from __future__ import annotations

from array import array
from collections.abc import Iterable

from framework import Graph, Indices, Verdict
from searches._classes.check_loops import RowScanner
from searches._common.aliases import Vertex
from searches._common.faults import rejecting_malformed


@rejecting_malformed
def check_orders(graph: object, orders: Iterable[Iterable[Vertex]]) -> Verdict:
    """Check two orders of the vertices that disagree exactly on the edges, in O(n + m).

    >>> check_orders({"a": ["b"], "b": ["c"]}, ("acb", "bac"))
    <accepted>
    """
    graph = Graph.of(graph)
    first, second = (Indices.of(graph, order) for order in orders)
    one, two, moved = (array("i", [0]) * len(graph) for _ in range(3))
    for at, (index, other) in enumerate(zip(first, second, strict=True)):
        one[index] = two[other] = at
    name = graph.vertices
    if edge := RowScanner(*graph.rows).edge_without_inversion(one, two, moved):
        return Verdict(f"{name[edge[0]]!r} and {name[edge[1]]!r} are adjacent but keep their order")
    # If any other pairs swap, the first vertex among them moves further than its edges explain.
    for at, index in enumerate(first):
        if two[index] != at + moved[index]:
            return Verdict(f"{name[index]!r} swaps with a vertex to which it is not adjacent")
    return Verdict()
