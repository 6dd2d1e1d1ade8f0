"""The queue for `Ready()` and any built-in parts after it, for as long as a vertex is ready."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from framework._engine.keys.expressions import NeedsFallback
from framework._engine.keys.keys import Keys
from framework._engine.queues.base import CompiledQueue
from framework._native import hints, memory
from framework._rules.parts import guide_of

if TYPE_CHECKING:
    from framework._engine import plan as plans

_SHORT_BATCH = 24


class ReadyQueue(CompiledQueue):
    """No update reaches a vertex that is ready, so it enters a heap once, with its final keys.

    `heap` holds from entry 1 the first word and the tag of each. `missing` counts each vertex's
    unnumbered predecessors, and `taken` has the labels of `Ready`. At a cycle the queue gives up.
    """

    def open(self, setting: plans.Setting, size: int, graph: Any, ranked: Any) -> None:
        self._allocate(size)
        self.breaks_ties_by_rank = True
        self.keys = Keys(setting.parts[1:], graph, ranked, 1, True, False)
        if setting.wants_best_parents:
            self.keys.seek_parents(guide_of(setting.parts) - 1)
        self.heap = memory.words(self, 2 * size + 8)
        self.missing = memory.scratch(self, size)
        self.taken = memory.scratch(self, size)
        self.has_keys = len(setting.parts) > 1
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
        self._lift(self.count, first, self.keys.tag_of(vertex))

    def _row(self, vertex: int) -> int:
        return self.keys.row_of(vertex) if self.keys.has_row(vertex) else 0

    def _lift(self, at: int, first: int, tag: int) -> None:
        heap = self.heap
        while at > 1 and self._beats(first, tag, heap[at & ~1], heap[at | 1]):
            heap[2 * at], heap[2 * at + 1] = heap[at & ~1], heap[at | 1]
            at >>= 1
        heap[2 * at], heap[2 * at + 1] = first, tag

    def _beats(self, first: int, tag: int, other_first: int, other_tag: int) -> int:
        wins = tag > other_tag
        if self.keys.width > 2 and first == other_first:
            return self._beats_later(tag & 0x7FFFFFFF, other_tag & 0x7FFFFFFF, wins)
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
            self._give_up()
        vertex = self.heap[3] & 0x7FFFFFFF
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
            self._lift(at, heap[2 * self.count], heap[2 * self.count + 1])
        self.count -= 1
        self.soon = heap[3] & 0x7FFFFFFF
        self.later = heap[5] & 0x7FFFFFFF
        hints.prefetch(self.keys.adjacency.offsets, heap[7] & 0x7FFFFFFF)

    def _give_up(self) -> None:
        raise NeedsFallback

    def take(self, vertex: int) -> int:
        if self.has_keys:
            self.keys.number(vertex)
        self.taken[self.size - self.unsettled] = -self.missing[vertex]
        self.settled[vertex] = 1
        self.unsettled -= 1
        return vertex

    def update(self, count: int, step: int) -> None:
        for at in range(min(count, _SHORT_BATCH)):
            hints.prefetch(self.missing, self.batch[at])
        if self.has_keys:
            self.keys.update(self.batch, count, step, self.settled)
        for at in range(count):
            self.missing[self.batch[at]] -= 1
            if not self.missing[self.batch[at]] and self.has_begun:
                self._enter(self.batch[at])

    def labels(self, start: int, stop: int) -> list[Any] | None:
        own = [self.taken[step] for step in range(start, stop)]
        return [own, *self.keys.labels(start, stop)]

    def copy_parents(self, parents: memory.IntPtr, start: int, stop: int) -> bool:
        return self.keys.copy_parents(parents, start, stop)
