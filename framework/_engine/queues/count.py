"""A tournament among numbers, and the queue for the counting rules: O((n + m) log n)."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from framework._engine.queues.base import CompiledQueue
from framework._native import memory
from framework._native.tournament import Tournament

if TYPE_CHECKING:
    from framework._engine import plan as plans
    from framework._graph import adjacency as adjacencies


class CountQueue(CompiledQueue):
    """Each update adds `increment` to a label, which starts as 0 or as minus the degree."""

    def open(self, setting: plans.Setting, size: int, graph: Any, ranked: Any) -> None:
        self._allocate(size)
        self.is_depth_first = not setting.in_complement
        self.increment = (
            1 if self.is_depth_first else -1
        )  # To count all others is to count these back.
        self.counts = Tournament(size)
        self.counted = 0  # What all labels have gained, and their keys have not.
        self.keeps_labels = (setting.keeps_labels or setting.is_brief) and len(setting.parts) == 1
        if self.keeps_labels:
            self.taken = memory.floats(self, size)
        self._start_from_degrees(graph._adjacency if setting.by_degree else None, ranked)

    def _start_from_degrees(self, graph: adjacencies.Adjacency | None, ranked: Any) -> None:
        for vertex in range(self.size):
            if graph is None:
                self.counts.put(vertex, 0)
            else:
                index = vertex if ranked is None else ranked[vertex]
                self.counts.put(vertex, graph.offsets[index] - graph.offsets[index + 1])

    def leader(self) -> int:
        return self.counts.leader()

    def list_ties(self) -> int:
        count = 0
        vertex = self.counts.leader()
        while vertex >= 0:
            self.batch[count] = vertex
            count += 1
            vertex = self.counts.next_tied(vertex)
        return count

    def take(self, vertex: int) -> int:
        if self.keeps_labels:
            self.taken[self.size - self.unsettled] = self.counted + self.counts.key(vertex)
        self.counts.remove(vertex)
        self.settle(vertex)
        return vertex

    def update(self, count: int, step: int) -> None:
        self.counted += self.increment < 0
        if 16 * count > self.size:
            self.counts.add_to_many(self.batch, count, self.increment)
        else:
            for at in range(count):
                self.counts.prefetch(self.batch[at])
            for at in range(count):
                self.counts.put(self.batch[at], self.counts.key(self.batch[at]) + self.increment)

    def labels(self, start: int, stop: int) -> list[Any] | None:
        return [[int(self.taken[at]) for at in range(start, stop)]] if self.keeps_labels else None
