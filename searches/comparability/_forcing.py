# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Reads an odd walk (Gallai, 1967) off a refinement whose order failed, in O((n + m) log n).

A pair is an edge of the graph to be directed, which may be the complement of the one given. The
pair x → y forces x → z when y and z form no pair, and likewise z → y when x and z form none. A
chain of pairs from x → y to y → x, each forcing the next, is an odd walk.

The vertex that first cut x from y lies beyond one of them, and can stand in for it. That gives a
wider pair, cut earlier, and so on until one end is the source s of a module. In a triple a, b, c
that fails, a → b forces c → b, so tracing both back shows that some v → s forces some s → w.

It remains to get from w to v among the partners of s, by steps that are no pairs. Since s is last
in a LexBFS of its module, that search finishes each component of those partners in turn, and
leaves a module that holds s and the others. No chain leaves a module, so v and w share a component.
"""

from __future__ import annotations

from array import array
from collections import deque

from framework.extending import check_signals
from searches.comparability import _triples

_WORK_PER_SIGNAL_CHECK = 1 << 18
_NONE = -1


class Forcing:
    """Good for one walk, in a graph whose vertices stand in the order that failed."""

    def __init__(self, offsets: memoryview, targets: memoryview, complement: bool) -> None:
        self.offsets = offsets
        self.targets = targets
        self.complement = complement
        self.n = len(offsets) - 1
        self.work = 0

    def odd_walk(
        self, line: array[int], cut_when: array[int], cut_by: array[int], a: int, b: int, c: int
    ) -> list[int]:
        """Return a walk in the complement, from `Refinement.order` and a triple that fails."""
        self.cut_when, self.cut_by = cut_when, cut_by
        self.place = array("i", [0]) * self.n
        for at in range(self.n):
            self.place[line[at]] = at
        one, other = self._traced(b, a), self._traced(b, c)
        source, start, goal = one[len(one) - 1], other[len(other) - 2], one[len(one) - 2]
        toward = self._ways_to(goal, source)
        while start != goal:
            start = toward[start]
            if start == _NONE:
                raise RuntimeError("no order was found, yet no odd walk: please report this")
            other += start, source
        one.reverse()
        return self.without_detours(one + other[1 : len(other) - 1])

    def _traced(self, first: int, second: int) -> list[int]:
        """Walk from a pair through those that directed it, and end on the source."""
        walk = [first, second]
        low, high = min(first, second), max(first, second)
        earliest = self._earliest(low, low, high)
        while True:
            pivot = self.place[self.cut_by[earliest]]
            kept = low if pivot > high else high
            if walk[len(walk) - 1] != kept:
                walk.append(kept)
            if pivot == high:  # A source comes last in its module.
                return walk
            walk.append(pivot)
            if pivot < low:
                earliest, low = self._earliest(earliest, pivot, low), pivot
            else:
                earliest, high = self._earliest(earliest, high, pivot), pivot
            self._spend(1)

    def _earliest(self, gap: int, start: int, stop: int) -> int:
        """Return whichever was cut first, of `gap` and those between two places."""
        for other in range(start, stop):
            if self.cut_when[other] < self.cut_when[gap]:
                gap = other
        return gap

    def _ways_to(self, goal: int, source: int) -> array[int]:
        """Search the partners of `source` breadth first, and return each one's step to `goal`."""
        result = array("i", [_NONE]) * self.n
        toward = result
        queue = array("i", [goal]) * self.n
        waiting = bytearray(self.n)
        for vertex in range(self.n):
            waiting[vertex] = vertex != goal and self._is_pair(source, vertex)
        done, reached = 0, 1
        while done < reached:
            vertex = queue[done]
            done += 1
            for arc in range(self.offsets[vertex], self.offsets[vertex + 1]):
                other = self.targets[arc]
                if waiting[other]:
                    waiting[other] = False
                    queue[reached], toward[other] = other, vertex
                    reached += 1
            self._spend(1 + self.offsets[vertex + 1] - self.offsets[vertex])
        return result

    def without_detours(self, walk: list[int]) -> list[int]:
        """Drop each needless step out and back, and start at the least vertex."""
        ring = deque(walk)
        unchecked = len(ring)
        while unchecked and len(ring) > 5:
            if ring[1] == ring[3] and not self._is_pair(ring[0], ring[4]):
                del ring[2], ring[2]
                ring.rotate(2)
                unchecked += 2
            else:
                ring.rotate(-1)
                unchecked -= 1
            self._spend(1)
        ring.rotate(-ring.index(min(ring)))
        return list(ring)

    def _is_pair(self, one: int, other: int) -> bool:
        arc = _triples.first_after(self.offsets, self.targets, one, other - 1)
        is_edge = arc < self.offsets[one + 1] and self.targets[arc] == other
        return one != other and is_edge != self.complement

    def _spend(self, work: int) -> None:
        self.work += work
        if self.work > _WORK_PER_SIGNAL_CHECK:
            self.work = 0
            check_signals()
