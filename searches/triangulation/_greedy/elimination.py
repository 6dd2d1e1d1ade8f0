# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""The state of a greedy elimination: its rows, its queue and its tallies."""

from __future__ import annotations

from array import array

from framework.extending import check_signals
from searches.triangulation._greedy.heap import Heap

_WORK_PER_SIGNAL_CHECK = 1 << 20


class Elimination:
    """What the two eliminations share. Row v is `pool[start[v]:stop[v]]`, and can grow.

    After `run`, `order` is the elimination order, and `width` and `fill` are those it gives.
    """

    def __init__(self, offsets: memoryview, targets: memoryview, weights: array[int]) -> None:
        self.n = n = len(weights)
        self.offsets = offsets
        self.targets = targets
        self.weights = weights
        self.heap = Heap(n)
        self.order = array("i", [0]) * n
        self.eliminated = self.order
        self.steps = self.width = self.work = self.breathed = self.stamp = 0
        self.fill = -(len(targets) // 2)  # Each elimination adds all its edges.
        self.near = array("i", [0]) * n
        self.seen = array("q", [0]) * n
        self.start = array("q", [0]) * n
        self.stop = array("q", [0]) * n
        self.end = array("q", [0]) * n
        self.used = len(targets)
        self.pool = array("i", [0]) * (2 * self.used)
        self._lay_out_rows()

    def _lay_out_rows(self) -> None:
        for vertex in range(self.n):
            self.start[vertex] = self.stop[vertex] = self.offsets[vertex]
            self.end[vertex] = self.offsets[vertex + 1]

    def _append(self, row: int, entry: int) -> None:
        if self.stop[row] == self.end[row]:
            self._relocate(row, 2 * (self.stop[row] - self.start[row]) + 2)
        self.pool[self.stop[row]] = entry
        self.stop[row] += 1

    def _relocate(self, row: int, room: int) -> None:
        if self.used + room > len(self.pool):
            larger = array("i", [0]) * (2 * self.used + room)
            for at in range(self.used):
                larger[at] = self.pool[at]
            self.pool = larger
        size = self.stop[row] - self.start[row]
        for at in range(size):
            self.pool[self.used + at] = self.pool[self.start[row] + at]
        self.start[row] = self.used
        self.stop[row] = self.used + size
        self.used += room
        self.end[row] = self.used

    def _spend(self, work: int) -> None:
        self.work += work + 8
        if self.work > self.breathed + _WORK_PER_SIGNAL_CHECK:
            self.breathed = self.work
            check_signals()

    def _take(self, degree: int, max_fill: int) -> bool:
        """Put the heap's first vertex next, unless the clique that it leaves is too much fill."""
        self.eliminated[self.steps] = self.heap.vertices[0]
        self.heap.drop_first()
        self.steps += 1
        self.width = max(self.width, degree)
        self.fill += degree
        promised = degree * (degree - 1) // 2
        if degree < self.heap.size:
            return self.fill + promised <= max_fill
        # That clique is all that is left.
        for at in range(degree):
            self.eliminated[self.steps + at] = self.heap.vertices[at]
        self.heap.size = 0
        self.fill += promised
        return self.fill <= max_fill
