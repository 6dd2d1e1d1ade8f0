"""The built-in reaches, as plain definitions. The engine has compiled forms of its own."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cmp_to_key

import attrs

from framework._graph.graph import Graph
from framework._graph.prepared import Vertex
from framework._reaches.base import Reach, ReachKind, Snapshot
from framework._reaches.flood import ends_of_rising_paths
from framework._rules.base import comparison
from framework._rules.builtin import Append, Count
from framework._strategy import built_in


@built_in
@attrs.frozen
class Neighbours(Reach):
    """The default reach: a visit updates the vertex's neighbours, ignoring any directions."""

    _kind = ReachKind.ADJACENT

    def targets(self, vertex: Vertex, snapshot: Snapshot) -> Iterable[Vertex]:
        neighbours: list[Vertex] = snapshot.graph.neighbours(vertex)
        return neighbours


@built_in
@attrs.frozen
class Successors(Reach):
    """The reach for directed graphs: a visit updates the vertex's successors.

    A search with this reach keeps the directions of its input. A mapping leads from each key to its
    values, a matrix from row to column, and an undirected edge both ways. To prepare a graph for
    it, use `Digraph.of`.

    >>> from searches import bfs
    >>> bfs.with_reach(Successors()).traverse({0: [1], 1: [2], 3: [1]}, 1, component=True).order
    [1, 2]
    """

    follows_arcs = True
    _kind = ReachKind.ADJACENT

    def targets(self, vertex: Vertex, snapshot: Snapshot) -> Iterable[Vertex]:
        successors: list[Vertex] = snapshot.graph.successors(vertex)
        return successors


@built_in
@attrs.frozen
class NonNeighbours(Reach):
    """The reach that searches the complement of a graph, without building it.

    A visit updates the vertices that are not adjacent to the visited one. LexBFS, MCS, BFS and
    generic search stay about linear in the size of the graph itself. Other rules make O(n) updates
    at each step.

    >>> from searches import lex_bfs
    >>> lex_bfs.with_reach(NonNeighbours())({0: [1], 1: [2], 2: [3]})
    [0, 2, 3, 1]
    """

    _kind = ReachKind.COMPLEMENT

    def targets(self, vertex: Vertex, snapshot: Snapshot) -> Iterable[Vertex]:
        return snapshot.labels.keys() - set(snapshot.graph.neighbours(vertex))


@built_in
@attrs.frozen
class LesserPaths(Reach):
    """The reach of LEX M and MCS-M, which find minimal triangulations.

    A visit to v updates w if some path from v to w has only unvisited inner vertices whose labels
    are less than w's. Labels are compared as they were before the step. A step costs O(n + m), or
    up to n times that if the labels are only partially ordered.
    """

    _kind = ReachKind.LESSER_PATHS

    def targets(self, vertex: Vertex, snapshot: Snapshot) -> Iterator[Vertex]:
        graph: Graph = snapshot.graph
        less = comparison(snapshot.rule)
        vertices, start = graph.vertices, graph.index(vertex)
        indices = map(graph._numbering.find, snapshot.labels)
        labels = dict(zip(indices, snapshot.labels.values(), strict=True))
        if snapshot.rule.partial:
            for end, label in labels.items():
                lesser = [inner for inner, other in labels.items() if less(other, label)]
                if end in ends_of_rising_paths(*graph.rows, start, [lesser, [end]]):
                    yield vertices[end]
            return
        ordered = cmp_to_key(lambda a, b: -1 if less(a, b) else 0)  # Sorts ask only for "less".
        is_plain = type(snapshot.rule) in (Append, Count)  # Those of LexM and MCS-M.
        rising = sorted(
            labels, key=labels.__getitem__ if is_plain else lambda at: ordered(labels[at])
        )
        tiers: list[list[int]] = []
        for index in rising:
            if tiers and not less(labels[tiers[-1][-1]], labels[index]):
                tiers[-1].append(index)
            else:
                tiers.append([index])
        yield from map(vertices.__getitem__, ends_of_rising_paths(*graph.rows, start, tiers))
