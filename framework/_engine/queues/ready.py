"""Kahn's topological sort with a binary heap, for `Ready()` and any built-in parts after it."""

from __future__ import annotations

from framework._engine.keys import expressions
from framework._engine.keys.table import KeyTable
from framework._engine.plan import Plan
from framework._engine.queues.base import CompiledQueue
from framework._graph.prepared import Prepared
from framework._native import hints, memory
from framework._native.runtime import Ints


class ReadyQueue(CompiledQueue):
    """No update reaches a vertex that is ready, so it enters the heap once. O(n log n + m).

    From entry 1 on, `heap` holds the first key and the tag of each such vertex. `missing` counts
    each vertex's unnumbered predecessors. If no vertex is ready, there is a cycle, and a more
    general queue must take over.
    """

    def open(self, plan: Plan, size: int, graph: Prepared, ranked: Ints | None) -> None:
        self._allocate(size)
        self.breaks_ties_by_rank = True
        self.keys = KeyTable(plan.parts[1:], graph, ranked, 1, True, False)
        self.calls_python = plan.reads_computed
        if self.history is not None:
            self.finds_parents = self.keys.record_in(self.history, 1)
        self.heap = memory.words(self, 2 * size + 8)
        self.missing = memory.scratch(self, size)
        self.has_keys = len(plan.parts) > 1
        self.count = 0
        self.has_begun = False
        in_degrees = memory.ints_of(graph._in_degrees())
        for vertex in range(size):
            self.missing[vertex] = in_degrees[vertex]

    def _begin(self) -> None:
        """Enter the vertices that are ready, now that the sources are gone."""
        self.has_begun = True
        for vertex in range(self.size):
            if not (self.missing[vertex] or self.settled[vertex]):
                self._enter(vertex)

    def _enter(self, vertex: int) -> None:
        first = self.keys.rows[self._row(vertex)] if self.has_keys else 0
        self.count += 1
        self._sift_up(self.count, first, self.keys.tag_of(vertex))

    def _row(self, vertex: int) -> int:
        return self.keys.row_of(vertex) if self.keys.has_row(vertex) else 0

    def _sift_up(self, at: int, first: int, tag: int) -> None:
        heap = self.heap
        while at > 1 and self._beats(first, tag, heap[at & ~1], heap[at | 1]):
            heap[2 * at], heap[2 * at + 1] = heap[at & ~1], heap[at | 1]
            at >>= 1
        heap[2 * at], heap[2 * at + 1] = first, tag

    def _beats(self, first: int, tag: int, other_first: int, other_tag: int) -> int:
        wins = tag > other_tag
        if self.keys.width > 2 and first == other_first:
            return self._beats_later(tag & memory.VERTEX_BITS, other_tag & memory.VERTEX_BITS, wins)
        return first + wins > other_first

    def _beats_later(self, vertex: int, other: int, wins: int) -> int:
        one, two = self._row(vertex), self._row(other)
        for word in range(self.keys.width - 2, 0, -1):
            wins = self.keys.rows[one + word] + wins > self.keys.rows[two + word]
        return wins

    def pop(self) -> int:
        if not self.has_begun:
            self._begin()
        if not self.count:
            expressions.fall_back()
        vertex = self.heap[3] & memory.VERTEX_BITS
        self._remove_the_top()
        return self.take(vertex)

    def _remove_the_top(self) -> None:
        """Move the hole down to a leaf, and lift the last entry from there."""
        heap, at = self.heap, 1
        while 2 * at < self.count:
            child = 2 * at
            child += self._beats(heap[4 * at + 2], heap[4 * at + 3], heap[4 * at], heap[4 * at + 1])
            heap[2 * at], heap[2 * at + 1] = heap[2 * child], heap[2 * child + 1]
            at = child
        if at < self.count:
            self._sift_up(at, heap[2 * self.count], heap[2 * self.count + 1])
        self.count -= 1
        self.soon = heap[3] & memory.VERTEX_BITS
        self.later = heap[5] & memory.VERTEX_BITS
        hints.prefetch(self.keys.adjacency.offsets, heap[7] & memory.VERTEX_BITS)

    def take(self, vertex: int) -> int:
        if self.has_keys:
            self.keys.number(vertex)
        if self.history is not None:
            self.history.record(self.size - self.unsettled, 0, -self.missing[vertex], True)
        self.settled[vertex] = 1
        self.unsettled -= 1
        return vertex

    def update(self, count: int, step: int) -> None:
        for at in range(min(count, hints.SHORT_BATCH)):
            hints.prefetch(self.missing, self.batch[at])
        if self.has_keys:
            self.keys.update(self.batch, count, step, self.settled)
        for at in range(count):
            self.missing[self.batch[at]] -= 1
            if not self.missing[self.batch[at]] and self.has_begun:
                self._enter(self.batch[at])
