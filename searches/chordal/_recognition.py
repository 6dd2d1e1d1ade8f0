"""Recognition by LexBFS (Rose, Tarjan and Lueker, 1976)."""

from __future__ import annotations

from framework import Graph, Indices, discovery_tree
from searches._declared.lexicographic import lex_bfs
from searches.chordal._elimination import find_missing_chord
from searches.chordal._result import Recognition


def recognize(graph: object) -> Recognition:
    """Decide in O(n + m) whether every cycle of 4 or more vertices has a chord.

    The result is truthy if so, and then has a perfect `elimination_order`. Otherwise it has a
    `hole`, a cycle without a chord. `graph` is a NetworkX graph, a dict of neighbours, or anything
    else that `Graph.of` takes.

    >>> recognize({0: [1, 2], 1: [2], 2: [3]})
    Recognition(elimination_order=[3, 2, 1, 0], hole=None)
    >>> recognize({0: [1, 3], 2: [1, 3]}).hole
    [1, 0, 3, 2]
    """
    prepared = Graph.of(graph)
    order, triple = _order_and_fault(prepared)
    if triple is None:
        return Recognition(order.named(prepared), None)
    hole = _hole_through(prepared.indexed(), order.tolist(), *triple)
    return Recognition(None, Indices(hole).named(prepared))


def perfect_order(graph: Graph) -> Indices | None:
    """Return the elimination order of `recognize`, or None without looking for a hole."""
    order, triple = _order_and_fault(graph)
    return order if triple is None else None


def _order_and_fault(graph: Graph) -> tuple[Indices, tuple[int, int, int] | None]:
    order = lex_bfs.indices(graph)
    order.reverse()
    return order, find_missing_chord(*graph.rows, order)


def _hole_through(graph: Graph, order: list[int], vertex: int, one: int, other: int) -> list[int]:
    # LexBFS joins any two earlier neighbours of a vertex by a path of earlier vertices that avoids
    # its other neighbours. A shortest such path has no chord.
    avoided = set(graph.neighbours(vertex)) - {one, other}
    rest = graph.subgraph(v for v in order[order.index(vertex) + 1 :] if v not in avoided)
    parents = discovery_tree(rest, lex_bfs(rest, one))
    hole = [other]
    while hole[-1] != one:
        hole.append(parents[hole[-1]])
    return [*hole, vertex]
