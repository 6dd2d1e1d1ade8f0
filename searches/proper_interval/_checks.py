"""Checkers of certificates. They run no search, and share no code with what they check."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from framework import Graph, Verdict
from searches._classes.checking import interval_model_fault
from searches._common.aliases import Vertex
from searches._common.faults import rejecting_malformed, why_not_distinct
from searches._common.orderings import vertices_in
from searches.chordal._checks import check_hole

# Each is the only graph with its degrees.
SHAPES = {(1, 1, 1, 3): "claw", (1, 1, 1, 3, 3, 3): "net", (2, 2, 2, 4, 4, 4): "tent"}


@rejecting_malformed
def check_intervals(graph: object, intervals: Mapping[Vertex, tuple[int, int]]) -> Verdict:
    """Check that the intervals meet exactly where there is an edge, and none is inside another.

    `intervals` maps each vertex to a closed interval `(left, right)`.
    """
    return Verdict(interval_model_fault(Graph.of(graph), intervals, proper=True))


@rejecting_malformed
def check_obstruction(graph: object, vertices: Iterable[Vertex]) -> Verdict:
    """Check that `vertices` induce a claw, a net or a tent, or list a hole in cycle order.

    No proper interval graph has any of these.
    """
    graph, vertices = Graph.of(graph), vertices_in(graph, vertices)
    if fault := why_not_distinct(graph, vertices):
        return Verdict(fault)
    if degrees(graph.subgraph(vertices)) in SHAPES or check_hole(graph, vertices):
        return Verdict()
    return Verdict("the vertices induce no claw, net or tent, and are no hole in cycle order")


def degrees(graph: Graph) -> tuple[int, ...]:
    return tuple(sorted(map(graph.degree, graph)))
