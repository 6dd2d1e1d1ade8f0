"""A queue, a stack and a set of bits for the `Greatest` rules, whose labels need not be stored."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from framework._engine.queues.base import CompiledQueue
from framework._native import hints, memory

if TYPE_CHECKING:
    from framework._engine import plan as plans

_LOOKAHEAD = 6
_ROOT = 15


class _DiscoveryQueue(CompiledQueue):
    """When no labelled vertex is left, the unsettled are the unlabelled: a cursor finds them."""

    def _open(self, size: int) -> None:
        self._allocate(size)
        self.cursor = 0

    def _take_unlabelled(self) -> int:
        while self.settled[self.cursor]:
            self.cursor += 1
        return self.take(self.cursor)

    def _settle_batch(self, count: int) -> None:
        for at in range(count):
            self.settled[self.batch[at]] = 1
        self.unsettled -= count


class FifoQueue(_DiscoveryQueue):
    """For `Greatest(N_MINUS_I)`, in O(n + m): the first update fixes a vertex's turn.

    `line` has a place for each step, and `finders` may have the step that filled it.
    """

    def open(self, setting: plans.Setting, size: int, graph: Any, ranked: Any) -> None:
        self._open(size)
        self.line = memory.ints(self, size + 2 * _LOOKAHEAD + 1)
        self.start = self.end = 0
        self.keeps_finders = setting.wants_first_parents
        if self.keeps_finders:
            self.finders = memory.ints(self, size)

    def take(self, vertex: int) -> int:
        self.start = self.end = self.end + 1
        self.settle(vertex)
        return vertex

    def pop(self) -> int:
        if self.start == self.end:
            return self._take_unlabelled()
        self.start += 1
        self.soon = self.line[self.start + _LOOKAHEAD]
        self.later = self.line[self.start + 2 * _LOOKAHEAD]
        return self.line[self.start - 1]

    def update(self, count: int, step: int) -> None:
        for at in range(count):
            self.line[self.end + at] = self.batch[at]
        for at in range(count if self.keeps_finders else 0):
            self.finders[self.end + at] = step
        self.end += count
        self._settle_batch(count)

    def copy_parents(self, parents: memory.IntPtr, start: int, stop: int) -> bool:
        for at in range(start, stop if self.keeps_finders else 0):
            parents[at + 1] = self.finders[at]
        return self.keeps_finders


class LifoQueue(_DiscoveryQueue):
    """For `Greatest(I)`, in O(n + m). A vertex is pushed at each update; its top entry counts."""

    def open(self, setting: plans.Setting, size: int, graph: Any, ranked: Any) -> None:
        self._open(size)
        self.is_depth_first = True
        self.line = memory.ints(self, 8 * size)
        self.end = 0

    def pop(self) -> int:
        while self.end:
            self.end -= 1
            if not self.settled[self.line[self.end]]:
                return self.take(self.line[self.end])
        return self._take_unlabelled()

    def update(self, count: int, step: int) -> None:
        if self.end + count > 8 * self.size:
            self._compact()
        self.end += count
        for at in range(count):
            self.line[self.end - 1 - at] = self.batch[at]

    def _compact(self) -> None:
        """Keep only the entries that count, muting each for a moment to hide those below it."""
        kept = self.end
        for at in range(self.end - 1, -1, -1):
            vertex = self.line[at]
            if not self.settled[vertex]:
                self.settled[vertex] = 1
                kept -= 1
                self.line[kept] = vertex
        self.end -= kept
        for at in range(self.end):
            vertex = self.line[at] = self.line[kept + at]
            self.settled[vertex] = 0


class BitTreeQueue(_DiscoveryQueue):
    """For `Greatest(ONE)`, in O(n log n + m): the labelled vertices, as the leaves of a tree.

    A node's word has a bit for each of its 16 children that holds any. None is below `least`.
    """

    def open(self, setting: plans.Setting, size: int, graph: Any, ranked: Any) -> None:
        self._open(size)
        self.first = _first_child(_ROOT)
        while _first_child(self.first) - self.first < size:
            self.first = _first_child(self.first)
        self.words = memory.ints(self, self.first)
        self.least = 0

    def pop(self) -> int:
        if not self.words[_ROOT]:
            return self._take_unlabelled()
        node = _parent(self.first + self.least)
        while not self.words[node]:
            node = _parent(node)
        while node < self.first:
            node = _first_child(node) + hints.lowest_bit(self.words[node])
        vertex = self.least = node - self.first
        self.soon = min(vertex + _LOOKAHEAD, self.size - 1)
        while node > _ROOT:
            self.words[_parent(node)] ^= _bit(node)
            node = _parent(node)
            if self.words[node]:
                break
        return vertex

    def update(self, count: int, step: int) -> None:
        if count:
            self.least = min(self.least, self.batch[0])
        for at in range(count):
            node = self.first + self.batch[at]
            old = 0
            while node > _ROOT and not old:
                old = self.words[_parent(node)]
                self.words[_parent(node)] = old | _bit(node)
                node = _parent(node)
        self._settle_batch(count)


def _parent(node: int) -> int:
    return (node >> 4) + 14


def _first_child(node: int) -> int:
    return (node - 14) << 4


def _bit(node: int) -> int:
    return 1 << (node & 15)
