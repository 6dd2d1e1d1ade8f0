"""The referees whose states are keys, which compare as the labels do. Each takes O(n + m)."""

from __future__ import annotations

from typing import Any

from framework._native import memory
from framework._oracles.referee import LinearCheck

_FEW = 24


class _KeyCheck(LinearCheck):
    """Counts the `holders` of each key. No key is above `top`, and only 0 is below `floor`."""

    def _open_keys(self, greatest: int) -> None:
        self.holders = memory.ints(self.owned, greatest + 1)
        self.holders[0] = self.size
        self.top = self.floor = 0

    def greatest_state(self) -> int:
        while self.top > self.floor and not self.holders[self.top]:
            self.top -= 1
        return self.top if self.holders[self.top] else 0

    def number(self, vertex: int) -> None:
        self.holders[self.state[vertex]] -= 1

    def _rekey(self, vertex: int, key: int) -> None:
        self.holders[self.state[vertex]] -= 1
        self.holders[key] += 1
        self.state[vertex] = key


class PrependCheck(_KeyCheck):
    """A step's keys lie above all others, or below all but 0, in the order of those replaced."""

    def __init__(self, graph: Any, order: Any, is_forced: bool, *, newest_wins: bool) -> None:
        self._open(graph, order, is_forced)
        self._open_keys(self.most_updates + 1)
        self.newest_wins = newest_wins
        if not newest_wins:
            self.top = self.floor = self.most_updates + 1
        self.old = memory.ints(self.owned, _FEW)
        self.spare = memory.ints(self.owned, self.size)
        self.starts = memory.ints(self.owned, 257)

    def update(self, count: int) -> None:
        if self.newest_wins:
            base = self.top + 1
            self.top += count
        else:
            base = self.floor = self.floor - count
        if count <= _FEW:
            for at in range(count):
                self.old[at] = self.state[self.reached[at]]
            for at in range(count):
                lesser = 0
                for other in range(count):
                    lesser += self.old[other] < self.old[at]
                self._rekey(self.reached[at], base + lesser)
            return
        self._sort_reached(count)
        key = lesser = -1
        for at in range(count):
            if self.state[self.reached[at]] != key:
                key = self.state[self.reached[at]]
                lesser = at
            self._rekey(self.reached[at], base + lesser)

    def _sort_reached(self, count: int) -> None:
        """Sort by key, a byte at a time."""
        greatest = shift = 0
        for at in range(count):
            greatest = max(greatest, self.state[self.reached[at]])
        while shift < 32 and greatest >> shift:
            for digit in range(257):
                self.starts[digit] = 0
            for at in range(count):
                vertex = self.spare[at] = self.reached[at]
                self.starts[1 + (self.state[vertex] >> shift & 255)] += 1
            for digit in range(256):
                self.starts[digit + 1] += self.starts[digit]
            for at in range(count):
                vertex = self.spare[at]
                digit = self.state[vertex] >> shift & 255
                self.reached[self.starts[digit]] = vertex
                self.starts[digit] += 1
            shift += 8


class GreatestCheck(_KeyCheck):
    """Each step offers a key that is `slope` more than the last: 1, 0 or -1."""

    def __init__(self, graph: Any, order: Any, is_forced: bool, *, slope: int) -> None:
        self._open(graph, order, is_forced)
        self._open_keys(self.size + 1)
        self.slope = slope
        if slope < 0:
            self.top = self.floor = self.size + 1

    def update(self, count: int) -> None:
        if self.slope < 0:
            key = self.floor = self.floor - 1
        else:
            key = self.top = self.top + 1 if self.slope else 1
        for at in range(count):
            if self.state[self.reached[at]] < key:
                self._rekey(self.reached[at], key)


class CountCheck(_KeyCheck):
    """Each update adds `increment`, 1 or -1, to a key that starts as a constant less the degree."""

    def __init__(
        self, graph: Any, order: Any, is_forced: bool, *, increment: int, by_degree: bool = False
    ) -> None:
        self._open(graph, order, is_forced)
        self._open_keys(2 * self.size)
        self.increment = increment
        self._start(by_degree)

    def _start(self, by_degree: bool) -> None:
        self.top = self.size
        for vertex in range(self.size):
            degree = self.graph.offsets[vertex + 1] - self.graph.offsets[vertex]
            self._rekey(vertex, self.size - degree if by_degree else self.size)

    def update(self, count: int) -> None:
        self.top += count > 0 and self.increment > 0
        for at in range(count):
            self._rekey(self.reached[at], self.state[self.reached[at]] + self.increment)
