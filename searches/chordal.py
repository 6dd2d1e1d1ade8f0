"""Chordal graphs: recognition by LexBFS, and what an elimination order gives, all in O(n + m).

The method is that of Rose, Tarjan and Lueker (1976). Every answer has a `check_` function.
"""

from __future__ import annotations

from array import array
from bisect import bisect_left
from collections.abc import Sequence
from typing import Any

import attrs

from framework import Graph, Verdict, discovery_tree
from searches._certificates import (
    check_clique_tree,
    check_colouring,
    check_elimination_order,
    check_hole,
    check_independent_set,
)
from searches._elimination import find_missing_chord
from searches._lexicographic import lex_bfs

__all__ = [
    "CliqueTree",
    "NotChordalError",
    "Recognition",
    "check_clique_tree",
    "check_colouring",
    "check_elimination_order",
    "check_hole",
    "check_independent_set",
    "clique_cover",
    "clique_tree",
    "colouring",
    "maximal_cliques",
    "maximum_clique",
    "maximum_independent_set",
    "recognize",
    "treewidth",
]


@attrs.frozen
class Recognition:
    """Truthy with an `elimination_order`, or falsy with a `hole`. The other one is None."""

    elimination_order: list[Any] | None
    hole: list[Any] | None

    def __bool__(self) -> bool:
        return self.hole is None

    def verify(self, graph: object) -> Verdict:
        """Check the certificate against `graph`, independently of how it was found."""
        if self.hole is not None:
            return check_hole(graph, self.hole)
        return check_elimination_order(graph, self.elimination_order or ())


@attrs.frozen
class CliqueTree:
    """The maximal `cliques`, and `edges` between their indices: a tree for each component."""

    cliques: list[list[Any]]
    edges: list[tuple[int, int]]


class NotChordalError(ValueError):
    """The graph is not chordal, as its `hole` shows."""

    def __init__(self, hole: list[Any]) -> None:
        super().__init__(hole)
        self.hole = hole

    def __str__(self) -> str:
        shown = ", ".join(map(repr, self.hole[:12])) + (", ..." if len(self.hole) > 12 else "")
        return f"the graph is not chordal: [{shown}] is a hole of {len(self.hole)} vertices"


def recognize(graph: object) -> Recognition:
    """Decide whether every cycle of 4 or more vertices has a chord.

    >>> recognize({0: [1, 2], 1: [2], 2: [3]})
    Recognition(elimination_order=[3, 2, 1, 0], hole=None)
    >>> recognize({0: [1, 3], 2: [1, 3]}).hole
    [1, 0, 3, 2]
    """
    prepared = Graph.of(graph)
    indexed = prepared.indexed()
    order = lex_bfs(indexed)
    order.reverse()
    corner = find_missing_chord(*indexed.rows, array("i", order))
    if corner is None:
        return Recognition(_named(prepared, order), None)
    return Recognition(None, _named(prepared, _hole_through(indexed, order, *corner)))


def _named(graph: Graph, indices: list[int]) -> list[Any]:
    vertices = graph.vertices
    return indices if vertices == range(len(graph)) else [vertices[index] for index in indices]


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


def _construction(graph: object) -> tuple[Sequence[Any], list[list[int]]]:
    """Return the vertices in an order in which each joins a clique, and those cliques, by place."""
    prepared = Graph.of(graph)
    result = recognize(prepared)
    if result.hole is not None:
        raise NotChordalError(result.hole)
    ordered = prepared.subgraph(reversed(result.elimination_order or ()))
    offsets, targets = ordered.rows
    return ordered.vertices, [
        targets[offsets[at] : bisect_left(targets, at, offsets[at], offsets[at + 1])].tolist()
        for at in range(len(ordered))
    ]


def clique_tree(graph: object) -> CliqueTree:
    """Return the maximal cliques, linked so that those holding any one vertex form a subtree."""
    vertices, joined = _construction(graph)
    cliques: list[list[Any]] = []
    edges = []
    home: list[int] = []
    for vertex, earlier in zip(vertices, joined, strict=True):
        # The clique of the latest earlier neighbour holds all the others.
        if earlier and len(earlier) == len(cliques[home[earlier[-1]]]):
            home.append(home[earlier[-1]])
        else:
            home.append(len(cliques))
            cliques.append([vertices[at] for at in earlier])
            if earlier:
                edges.append((home[earlier[-1]], home[-1]))
        cliques[home[-1]].append(vertex)
    return CliqueTree(cliques, edges)


def maximal_cliques(graph: object) -> list[list[Any]]:
    """Return the maximal cliques, of which there are at most n."""
    return clique_tree(graph).cliques


def maximum_clique(graph: object) -> list[Any]:
    """Return a largest clique: the certificate of `colouring`."""
    return max(maximal_cliques(graph), key=len, default=[])


def treewidth(graph: object) -> int:
    """Return the size of a largest clique less one, so -1 for the empty graph."""
    return len(maximum_clique(graph)) - 1


def colouring(graph: object) -> dict[Any, int]:
    """Map each vertex to one of the colours 0..k-1, with k as small as can be."""
    vertices, joined = _construction(graph)
    colours: list[int] = []
    for earlier in joined:
        taken = {colours[at] for at in earlier}
        colours.append(next(colour for colour in range(len(taken) + 1) if colour not in taken))
    return dict(zip(vertices, colours, strict=True))


def clique_cover(graph: object) -> list[list[Any]]:
    """Return a partition into fewest cliques: the certificate of `maximum_independent_set`."""
    vertices, joined = _construction(graph)
    covered = bytearray(len(vertices))
    cover = []
    for leader in reversed(range(len(vertices))):
        if not covered[leader]:
            members = [at for at in (leader, *joined[leader]) if not covered[at]]
            for at in members:
                covered[at] = True
            cover.append([vertices[at] for at in members])
    return cover


def maximum_independent_set(graph: object) -> list[Any]:
    """Return a largest set of vertices of which no two are adjacent (Gavril, 1972)."""
    return [clique[0] for clique in clique_cover(graph)]
