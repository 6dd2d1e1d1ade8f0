"""Follows a given ordering with integers in place of labels, to find its first wrong step."""

from __future__ import annotations

from typing import Any

from framework._native import hints, memory
from framework._native.arena import Arena
from framework._native.job import Job
from framework._native.runtime import Ints, check_signals

_WORK_PER_SIGNAL_CHECK = 1 << 21
_NUMBERED = -1


class LinearCheck(Job):
    """A vertex's `state` is a number, at first 0, that stands for its label.

    The ordering must be a checked permutation. With `is_forced`, any first vertex is right.
    """

    def _open(self, graph: Any, order: Ints, is_forced: bool) -> None:
        self.graph = graph._adjacency
        self.size: int = self.graph.size
        self.most_updates = self.graph.arcs if graph.is_directed else self.graph.arcs // 2
        self.owned = Arena()
        self.order_buffer = order
        self.order = memory.ints_of(order)
        self.state = memory.ints(self.owned, self.size)
        self.reached = memory.ints(self.owned, self.size)
        self.is_forced = is_forced
        self.has_fault = False
        self.done = 0

    def first_fault(self) -> tuple[int, int] | None:
        """Return the places in the ordering of the wrong vertex, and of the first right one."""
        while self.done < self.size and not self.has_fault:
            hints.work_without_gil(self)
            check_signals()
        if not self.has_fault:
            return None
        best = self.greatest_state()
        for at in range(self.done, self.size):
            if self.state[self.order[at]] == best:
                return self.done, at
        raise AssertionError("a vertex was beaten by none")

    def work(self) -> None:
        spent = 0
        while self.done < self.size and spent < _WORK_PER_SIGNAL_CHECK:
            vertex = self.order[self.done]
            if self.state[vertex] != self.greatest_state() and (self.done or not self.is_forced):
                self.has_fault = True
                break
            if self.done + 8 < self.size:
                hints.prefetch(self.graph.offsets, self.order[self.done + 8])
                hints.prefetch(self.graph.targets, self.graph.offsets[self.order[self.done + 4]])
            self.number(vertex)
            self.state[vertex] = _NUMBERED
            self.done += 1
            start = self.graph.offsets[vertex]
            stop = self.graph.offsets[vertex + 1]
            count = 0
            for at in range(start, stop):
                other = self.reached[count] = self.graph.targets[at]
                count += self.state[other] >= 0
            self.update(count)
            spent += 4 + stop - start

    def number(self, vertex: int) -> None:
        """Forget a vertex, whose state is still there."""

    def update(self, count: int) -> None:
        """Give new states to `reached[:count]`, the unnumbered neighbours."""

    def greatest_state(self) -> int:
        return 0
