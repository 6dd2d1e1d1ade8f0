"""The queue that stores labels and asks the rule about them, so that it serves any rule."""

from __future__ import annotations

import sys
from bisect import bisect_left, insort

from framework._engine.label_store import LabelStore
from framework._engine.plan import Plan
from framework._engine.queues.base import CompiledQueue
from framework._graph.prepared import Prepared
from framework._native import hints, memory
from framework._native.runtime import Ints, check_signals
from framework._native.tournament import Tournament
from framework._strategy import BadAnswer

_LEAST_KEY = -sys.float_info.max


class _Ordering:
    """Finds the greatest label among the vertices that have been pushed."""

    def __init__(self, labels: LabelStore) -> None:
        self.labels = labels

    def push(self, vertex: int) -> bool:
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


class _NumberTournament(_Ordering):
    """Compares in machine arithmetic, for as long as that is exact for every label."""

    def __init__(self, labels: LabelStore, size: int) -> None:
        self.labels = labels
        self.keys = Tournament(size)

    def push(self, vertex: int) -> bool:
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
            if not -memory.EXACT_INTS < key < memory.EXACT_INTS:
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


class _BinaryHeap(_Ordering):
    """A binary heap, whose root is at index 1, for totally ordered labels."""

    def __init__(self, labels: LabelStore, size: int) -> None:
        self.labels = labels
        self.heap = memory.ints(self.labels, size + 1)
        self.place = memory.ints(self.labels, size)
        self.count = 0

    def push(self, vertex: int) -> bool:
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


class _MaximalScan(_Ordering):
    """A sorted list that each step scans, for partially ordered labels.

    `rival` is one more than the vertex that last beat this one, and 0 for a vertex that is not in
    the list. That vertex usually still beats it, which saves a scan.
    """

    def __init__(self, labels: LabelStore, size: int) -> None:
        self.labels = labels
        self.rival = memory.ints(self.labels, size)
        self.vertices: list[int] = []

    def push(self, vertex: int) -> bool:
        if not self.rival[vertex]:
            self.rival[vertex] = vertex + 1
            insort(self.vertices, vertex)
        return True

    def remove(self, vertex: int) -> None:
        self.rival[vertex] = 0
        del self.vertices[bisect_left(self.vertices, vertex)]

    def leader(self) -> int:
        for vertex in self.vertices:
            if not self._is_beaten(vertex):
                return vertex
        raise BadAnswer("no label is maximal: the rule's `less` is not a strict order")

    def ties(self) -> list[int]:
        return [vertex for vertex in self.vertices if not self._is_beaten(vertex)] or [
            self.leader()
        ]

    def _is_beaten(self, vertex: int) -> bool:
        rival = self.rival[vertex] - 1
        if self.rival[rival] and self.labels.is_less(vertex, rival):
            return True
        check_signals()
        for rival in self.vertices:
            if self.labels.is_less(vertex, rival):
                self.rival[vertex] = rival + 1
                return True
        return False


class LabelQueue(CompiledQueue):
    """Stores the labels, and keeps the vertices in the quickest ordering that suits them.

    It makes O((n + m) log n) comparisons under a total order. If all labels start alike, then the
    vertices that were never updated all tie, so only the least of them, the `cursor`, is pushed.
    """

    def open(self, plan: Plan, size: int, graph: Prepared, ranked: Ints | None) -> None:
        self._allocate(size)
        self.calls_python = True
        self.is_depth_first = True
        self.store = LabelStore(plan, size, graph, ranked, self.history)
        self.finds_parents = self.store.finds_parents
        self.entered = memory.flags(self, size)
        self.ordering: _Ordering
        if self.store.is_partial:
            self.ordering = _MaximalScan(self.store, size)
        elif self._may_be_numbers():
            self.ordering = _NumberTournament(self.store, size)
        else:
            self.ordering = _BinaryHeap(self.store, size)
        self.cursor = -1
        self._enter_next_untouched()
        while not plan.starts_alike and self.cursor < size:
            self._enter_next_untouched()

    def _may_be_numbers(self) -> bool:
        # A tournament of numbers sets up every vertex, which a short run cannot afford.
        if not self.store.is_plain or self.store.is_sparse or not self.size:
            return False
        return isinstance(self.store.of(0), (int, float))

    def leader(self) -> int:
        return self.ordering.leader()

    def take(self, vertex: int) -> int:
        if self.entered[vertex]:
            self.ordering.remove(vertex)
        self.entered[vertex] = 1
        self.settle(vertex)
        self.store.number(vertex)
        if vertex == self.cursor:
            self._enter_next_untouched()
        return vertex

    def update(self, count: int, step: int) -> None:
        number = step  # Boxed once.
        self.store.turn_to(step)
        for at in range(min(count, hints.SHORT_BATCH)):  # Let the cache misses overlap.
            self.ordering.prefetch(self.batch[at])
        for at in range(count):
            vertex = self.batch[at]
            self.store.update(vertex, number)
            self._push(vertex)
            if vertex == self.cursor:
                self._enter_next_untouched()

    def list_ties(self) -> int:
        tied = self.ordering.ties()
        count = self._list_untouched(0) if self.cursor in tied else 0
        for at in range(count):
            tied.append(self.batch[at])
        tied.sort()
        for at in range(len(tied)):
            self.batch[at] = tied[at]
        return len(tied)

    def _is_untouched(self, vertex: int) -> bool:
        return not self.entered[vertex]

    def _enter_next_untouched(self) -> None:
        self.cursor += 1
        while self.cursor < self.size and self.entered[self.cursor]:
            self.cursor += 1
        if self.cursor < self.size:
            self._push(self.cursor)

    def _push(self, vertex: int) -> None:
        self.entered[vertex] = 1
        if not self.ordering.push(vertex):
            self.ordering = _BinaryHeap(self.store, self.size)
            for other in range(self.size):
                if self.entered[other] and not self.settled[other]:
                    self.ordering.push(other)
