# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""The checker's passes over the edges. Each serves arrays of floats and lists of exact numbers."""

from __future__ import annotations

from array import array
from typing import Any

from framework import Digraph, Graph
from framework.extending import loops

_LOOKAHEAD = 8


class Scan:
    """Tries every edge from every vertex of a tree, in O(n + m).

    It finds whether the distances are in order, the number of `roots`, whether the tree `repeats` a
    vertex, and the first place whose distance is `unsupported` by the edge from its parent, or -1.
    A `shortcut` is an edge that offers a vertex of the tree a better distance, and the `exit` is
    the best offer to a vertex outside. Each of those is None, or the offer and the edge's two ends.
    """

    def __init__(
        self,
        graph: Graph | Digraph,
        weights: Any,
        vertices: array[int],
        parents: array[int],
        distances: Any,
        is_widest: bool,
    ) -> None:
        if not 0 < len(vertices) == len(parents) == len(distances):
            raise ValueError("the arrays of the tree are empty or differ in length")
        self.offsets, self.targets = graph.rows
        self.vertices, self.parents = vertices, parents
        self.is_widest = is_widest
        self.spread = 0 if weights is None else -1
        self.shortcut: Any = None
        self.exit: Any = None
        self.unsupported, self.is_sorted = -1, True
        self._number(len(graph))
        if isinstance(distances, list):
            self._scan_lists([1] if weights is None else weights, distances)
        else:
            self._scan_floats(array("d", [1]) if weights is None else weights, distances)

    def _number(self, size: int) -> None:
        self.step_of = loops.filled(0, size)
        self.roots = 0
        self.repeats = False
        for at in range(len(self.vertices)):
            if not 0 <= self.vertices[at] < size:
                raise ValueError(f"index {self.vertices[at]} is out of range for {size} vertices")
            self.repeats |= self.step_of[self.vertices[at]] != 0
            self.step_of[self.vertices[at]] = at + 1
            self.roots += self.parents[at] == 0

    def place_of(self, vertex: int) -> int:
        return self.step_of[vertex] - 1

    def _scan_lists(self, weights: list[Any], distances: list[Any]) -> None:
        _scan(self, weights, distances, distances[0], distances[0])

    def _scan_floats(self, weights: Any, distances: Any) -> None:
        _scan(self, weights, distances, distances[0], distances[0])


def _scan(scan: Scan, weights: Any, distances: Any, offer: Any, best_exit: Any) -> None:
    """The last two arguments only tell the compiler which type of number to use."""
    offsets, targets, step_of, vertices = scan.offsets, scan.targets, scan.step_of, scan.vertices
    parents, count, spread, is_widest = scan.parents, len(vertices), scan.spread, scan.is_widest
    is_supported = loops.filled(0, count)
    for at in range(count):
        if at + 2 * _LOOKAHEAD < count:
            loops.prefetch(offsets, vertices[at + 2 * _LOOKAHEAD])
            loops.prefetch(targets, offsets[vertices[at + _LOOKAHEAD]])
        start, stop = offsets[vertices[at]], offsets[vertices[at] + 1]
        for arc in range(start, stop):
            if is_widest:
                offer = min(distances[at], weights[arc & spread])
            else:
                offer = distances[at] + weights[arc & spread]
            place = step_of[targets[arc]] - 1
            if place < 0:
                if scan.exit is None or (offer > best_exit if is_widest else offer < best_exit):
                    best_exit, scan.exit = offer, (offer, vertices[at], targets[arc])
            elif offer == distances[place]:
                is_supported[place] |= at < place and parents[place] == at + 1
            elif (offer > distances[place]) == is_widest and scan.shortcut is None:
                scan.shortcut = offer, vertices[at], targets[arc]
        loops.spend(1 + stop - start)
    for at in range(count - 1, -1, -1):
        if parents[at] and not is_supported[at]:
            scan.unsupported = at
        if at and (
            distances[at] > distances[at - 1] if is_widest else distances[at] < distances[at - 1]
        ):
            scan.is_sorted = False
