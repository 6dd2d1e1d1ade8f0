"""The built-in reaches, by their definitions. Oracles read these; searches use the gatherers."""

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
    """A vertex reaches its neighbours. This is the default."""

    _kind = ReachKind.ADJACENT

    def targets(self, vertex: Vertex, snapshot: Snapshot) -> Iterable[Vertex]:
        neighbours: list[Vertex] = snapshot.graph.neighbours(vertex)
        return neighbours


@built_in
@attrs.frozen
class Successors(Reach):
    """A vertex reaches the heads of its arcs. A search with this reach takes a `Digraph`.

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
    """A vertex reaches those that it is not adjacent to: the search of the complement.

    The complement is never built. LexBFS, MCS, BFS and generic search keep their time; other rules
    take O(n) updates a step.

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
    """A vertex reaches w by any path whose inner vertices are unnumbered and less than w.

    Labels are compared as they were before the step. A step costs O(n + m), and under a partial
    order up to n times that.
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
