"""The queue that stores labels and asks the rule about them, so that it serves any rule."""

from __future__ import annotations

import sys
from bisect import bisect_left, insort
from typing import TYPE_CHECKING, Any

from framework._engine.label_store import LabelStore
from framework._engine.queues.base import CompiledQueue
from framework._native import memory
from framework._native.runtime import check_signals
from framework._native.tournament import Tournament
from framework._strategy import BadAnswer

if TYPE_CHECKING:
    from framework._engine import plan as plans

_LEAST_KEY = -sys.float_info.max
_EXACT_INTS = 2.0**53


class _Contest:
    """Finds the greatest label among the vertices that have been filed."""

    def __init__(self, labels: LabelStore) -> None:
        self.labels = labels

    def file(self, vertex: int) -> bool:
        """Enter a vertex, or note that its label has changed. Say whether that was possible."""
        raise NotImplementedError

    def prefetch(self, vertex: int) -> None:
        pass

    def remove(self, vertex: int) -> None:
        raise NotImplementedError

    def leader(self) -> int:
        raise NotImplementedError

    def ties(self) -> list[int]:
        raise NotImplementedError


class _Numbers(_Contest):
    """Compares in machine arithmetic, for as long as that is exact for every label."""

    def __init__(self, labels: LabelStore, size: int) -> None:
        self.labels = labels
        self.keys = Tournament(size)

    def file(self, vertex: int) -> bool:
        label = self.labels.of(vertex)
        if type(label) is float:
            key = label
            if key == _LEAST_KEY:  # It stands for minus infinity, which the tournament reserves.
                return False
        elif type(label) is int:
            try:
                key = label
            except OverflowError:  # Only when compiled, where `key` is a machine float.
                return False
            if not -_EXACT_INTS < key < _EXACT_INTS:
                return False
        else:
            return False
        self.keys.put(vertex, max(key, _LEAST_KEY))
        return True

    def prefetch(self, vertex: int) -> None:
        self.keys.prefetch(vertex)

    def remove(self, vertex: int) -> None:
        self.keys.remove(vertex)

    def leader(self) -> int:
        return self.keys.leader()

    def ties(self) -> list[int]:
        tied = []
        vertex = self.keys.leader()
        while vertex >= 0:
            tied.append(vertex)
            vertex = self.keys.next_tied(vertex)
        return tied


class _Heap(_Contest):
    """A binary heap from place 1, for totally ordered labels."""

    def __init__(self, labels: LabelStore, size: int) -> None:
        self.labels = labels
        self.heap = memory.ints(self.labels, size + 1)
        self.place = memory.ints(self.labels, size)
        self.count = 0

    def file(self, vertex: int) -> bool:
        if not self.place[vertex]:
            self.count += 1
            self.place[vertex] = self.count
        self._sift(vertex, self.place[vertex])
        return True

    def remove(self, vertex: int) -> None:
        self.count -= 1
        if self.place[vertex] <= self.count:
            self._sift(self.heap[self.count + 1], self.place[vertex])

    def leader(self) -> int:
        return self.heap[1]

    def ties(self) -> list[int]:
        places = [1]
        for at in places:
            for child in range(2 * at, min(2 * at + 2, self.count + 1)):
                if not self.labels.is_less(self.heap[child], self.heap[1]):
                    places.append(child)
        return [self.heap[at] for at in places]

    def _sift(self, vertex: int, at: int) -> None:
        """Find the vertex its place from `at`, in either direction: labels may also fall."""
        start = at
        while at > 1 and self._precedes(vertex, self.heap[at >> 1]):
            self._put(self.heap[at >> 1], at)
            at >>= 1
        while at >= start and 2 * at <= self.count:
            child = 2 * at
            if child < self.count and self._precedes(self.heap[child + 1], self.heap[child]):
                child += 1
            if self._precedes(vertex, self.heap[child]):
                break
            self._put(self.heap[child], at)
            at = child
        self._put(vertex, at)

    def _precedes(self, one: int, other: int) -> bool:
        if one < other:
            return not self.labels.is_less(one, other)
        return self.labels.is_less(other, one)

    def _put(self, vertex: int, at: int) -> None:
        self.heap[at] = vertex
        self.place[vertex] = at


class _Scan(_Contest):
    """A sorted list that each step scans, for partially ordered labels.

    `rival` is one more than the vertex that last beat this one, and 0 for a vertex that is not in
    the list. That vertex usually still beats it, which saves a scan.
    """

    def __init__(self, labels: LabelStore, size: int) -> None:
        self.labels = labels
        self.rival = memory.ints(self.labels, size)
        self.line: list[int] = []

    def file(self, vertex: int) -> bool:
        if not self.rival[vertex]:
            self.rival[vertex] = vertex + 1
            insort(self.line, vertex)
        return True

    def remove(self, vertex: int) -> None:
        self.rival[vertex] = 0
        del self.line[bisect_left(self.line, vertex)]

    def leader(self) -> int:
        for vertex in self.line:
            if not self._is_beaten(vertex):
                return vertex
        raise BadAnswer("no label is maximal: the rule's `less` is not a strict order")

    def ties(self) -> list[int]:
        return [vertex for vertex in self.line if not self._is_beaten(vertex)] or [self.leader()]

    def _is_beaten(self, vertex: int) -> bool:
        rival = self.rival[vertex] - 1
        if self.rival[rival] and self.labels.is_less(vertex, rival):
            return True
        check_signals()
        for rival in self.line:
            if self.labels.is_less(vertex, rival):
                self.rival[vertex] = rival + 1
                return True
        return False


class LabelQueue(CompiledQueue):
    """LabelStore, and a contest among them.

    Where all start alike, the vertices that were never updated all tie, so only the least of them,
    the `cursor`, enters the contest.
    """

    def open(self, setting: plans.Setting, size: int, graph: Any, ranked: Any) -> None:
        self._allocate(size)
        self.is_native = False
        self.is_depth_first = True
        self.store = LabelStore(setting, size, graph, ranked)
        self.entered = memory.flags(self, size)
        self.contest: _Contest
        if self.store.is_partial:
            self.contest = _Scan(self.store, size)
        elif self._may_be_numbers():
            self.contest = _Numbers(self.store, size)
        else:
            self.contest = _Heap(self.store, size)
        self.cursor = -1
        self._enter_next_untouched()
        while not setting.starts_alike and self.cursor < size:
            self._enter_next_untouched()

    def _may_be_numbers(self) -> bool:
        # A tournament of numbers sets up every vertex, which a brief run must not.
        if not self.store.is_plain or self.store.is_sparse or not self.size:
            return False
        return isinstance(self.store.of(0), (int, float))

    def leader(self) -> int:
        return self.contest.leader()

    def take(self, vertex: int) -> int:
        if self.entered[vertex]:
            self.contest.remove(vertex)
        self.entered[vertex] = 1
        self.settle(vertex)
        self.store.number(vertex)
        if vertex == self.cursor:
            self._enter_next_untouched()
        return vertex

    def update(self, count: int, step: int) -> None:
        number = step  # Boxed once.
        self.store.turn_to(step)
        for at in range(min(count, 24)):  # Let the cache misses overlap.
            self.contest.prefetch(self.batch[at])
        for at in range(count):
            vertex = self.batch[at]
            self.store.update(vertex, number)
            self._file(vertex)
            if vertex == self.cursor:
                self._enter_next_untouched()

    def list_ties(self) -> int:
        tied = self.contest.ties()
        if self.cursor in tied:
            for vertex in range(self.cursor + 1, self.size):
                if not self.entered[vertex]:
                    tied.append(vertex)
        tied.sort()
        for at in range(len(tied)):
            self.batch[at] = tied[at]
        return len(tied)

    def labels(self, start: int, stop: int) -> list[Any] | None:
        return None if start < self.store.dropped else [self.store.taken[start:stop]]

    def _enter_next_untouched(self) -> None:
        self.cursor += 1
        while self.cursor < self.size and self.entered[self.cursor]:
            self.cursor += 1
        if self.cursor < self.size:
            self._file(self.cursor)

    def _file(self, vertex: int) -> None:
        self.entered[vertex] = 1
        if not self.contest.file(vertex):
            self.contest = _Heap(self.store, self.size)
            for other in range(self.size):
                if self.entered[other] and not self.settled[other]:
                    self.contest.file(other)
