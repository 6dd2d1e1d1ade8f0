# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Ordered partition refinement (Habib, McConnell, Paul and Viennot, 2000), in O(n + m log n).

The vertices are kept in an `ordering`, cut into consecutive parts. The invariant is that, if the
graph has a transitive orientation, one of them directs each edge between two parts forwards.

A pivot splits each part in which it has both neighbours and non-neighbours. Its neighbours move
away from it, since that direction is forced. To orient the complement, they move toward it. When
nothing splits any more, each part is a module, and is oriented on its own from a new source.
"""

from __future__ import annotations

from array import array

from framework.extending import loops
from framework.extending.loops import filled

_NONE = -1


class Refinement:
    """An ordered partition. Part p is `ordering[start[p]:stop[p]]`, and `place` inverts `ordering`.

    It serves one call of `order`, or one modular decomposition, which calls the steps itself.
    """

    def __init__(self, offsets: memoryview, targets: memoryview, complement: bool) -> None:
        self.offsets = offsets
        self.targets = targets
        self.complement = complement
        self.n = len(offsets) - 1
        self.arrays = filled(0, self.n), filled(0, self.n), filled(0, self.n)
        self.ordering, self.cut_when, self.cut_by = self.arrays
        self.place = filled(0, self.n)
        for vertex in range(self.n):
            self.ordering[vertex] = self.place[vertex] = vertex
        self.part = filled(0, self.n)
        self.start = filled(0, self.n)
        self.stop = filled(self.n, self.n)
        self.moved = filled(0, self.n)
        self.touched = filled(0, self.n)
        self.is_singleton = bytearray(self.n)
        self.parts = 1
        self.touches = 0
        # The edges that leave one part, in a linked list for each vertex that they reach.
        self.reached = filled(0, self.n)
        self.last_edge = filled(_NONE, self.n)
        self.edge_before = self.edge_from = array("i")  # Made on first use.

    def order(self, sources: array[int]) -> tuple[array[int], array[int], array[int]]:
        """Return the ordering, and for each gap in it, when it was cut and by which pivot.

        In any module, the vertex that is last in `sources` must be a possible source of it.
        """
        for at in range(self.n - 1, -1, -1):
            module = self.part[sources[at]]
            start, stop = self.start[module], self.stop[module]
            if stop - start > 1:
                self.isolate(sources[at])
                self.refine(start, stop)
        ordering, cut_when, cut_by = self.arrays
        return ordering, cut_when[1:], cut_by[1:]

    def isolate(self, vertex: int) -> None:
        """Make a part of one vertex, in front of its old part."""
        self._move(vertex, True)
        self._split(vertex, True)

    def split_by(self, pivot: int, start: int, stop: int, to_front: bool) -> None:
        """Split the parts from `start` to `stop` by one vertex outside them."""
        for arc in range(self.offsets[pivot], self.offsets[pivot + 1]):
            other = self.targets[arc]
            if not self.is_singleton[other] and start <= self.place[other] < stop:
                self._move(other, to_front)
        self._split(pivot, to_front)
        loops.spend(1 + self.offsets[pivot + 1] - self.offsets[pivot])

    def refine(self, start: int, stop: int) -> None:
        """Split the parts from `start` to `stop` until they are modules.

        Take the smaller end part off the range, and let it and the rest split each other. So a
        vertex's row is read only when its range has halved, which is O(log n) times.
        """
        pending: list[tuple[int, int]] = []
        splittable = start
        while True:
            splittable = self.skip_singletons(max(splittable, start), stop)
            first_stop = self.stop[self.part[self.ordering[start]]]
            if first_stop == stop or splittable >= stop:
                if not pending:
                    return
                start, stop = pending.pop()
                splittable = start
                continue
            last_start = self.start[self.part[self.ordering[stop - 1]]]
            if first_stop - start <= stop - last_start:
                low, high, start = start, first_stop, first_stop
            else:
                low, high, stop = last_start, stop, last_start
            self.prefetch_rows(low, 1 if low < start else -1)
            self.refine_between(low, high, start, stop)
            if self.part[self.ordering[low]] != self.part[self.ordering[high - 1]]:
                pending.append((low, high))

    def refine_between(self, low: int, high: int, start: int, stop: int) -> None:
        """Let the vertices from `low` to `high` split those from `start` to `stop`, and back."""
        to_front = (low < start) == self.complement
        edges = reached = 0
        for at in range(low, high):
            vertex = self.ordering[at]
            if self.is_singleton[vertex]:  # Nothing can split it in return.
                self.split_by(vertex, start, stop, to_front)
                continue
            if not len(self.edge_from):
                self.edge_before = filled(0, len(self.targets) // 2)
                self.edge_from = filled(0, len(self.targets) // 2)
            for arc in range(self.offsets[vertex], self.offsets[vertex + 1]):
                other = self.targets[arc]
                if start <= self.place[other] < stop:
                    self._move(other, to_front)
                    if self.last_edge[other] == _NONE:
                        self.reached[reached] = other
                        reached += 1
                    self.edge_before[edges] = self.last_edge[other]
                    self.edge_from[edges] = vertex
                    self.last_edge[other] = edges
                    edges += 1
            self._split(vertex, to_front)
            loops.spend(1 + self.offsets[vertex + 1] - self.offsets[vertex])
        for at in range(reached):
            other = self.reached[at]
            edge, self.last_edge[other] = self.last_edge[other], _NONE
            while edge != _NONE:
                self._move(self.edge_from[edge], not to_front)
                edge = self.edge_before[edge]
            self._split(other, not to_front)

    def skip_singletons(self, start: int, stop: int) -> int:
        """Skip the vertices that are alone in their parts, which nothing can split."""
        while start < stop and self.is_singleton[self.ordering[start]]:
            start += 1
        return start

    def prefetch_rows(self, at: int, step: int) -> None:
        """Prefetch the offset of the eighth vertex on from `at`, and the row of the fourth."""
        if 0 <= at + 8 * step < self.n:
            loops.prefetch(self.offsets, self.ordering[at + 8 * step])
            loops.prefetch(self.targets, self.offsets[self.ordering[at + 4 * step]])
            loops.prefetch(self.targets, self.offsets[self.ordering[at + 4 * step] + 1])

    def _move(self, vertex: int, to_front: bool) -> None:
        if self.is_singleton[vertex]:
            return
        part = self.part[vertex]
        moved = self.moved[part]
        if not moved:
            self.touched[self.touches] = part
            self.touches += 1
        self.moved[part] = moved + 1
        at = self.start[part] + moved if to_front else self.stop[part] - 1 - moved
        other = self.ordering[at]
        self.ordering[self.place[vertex]] = other
        self.place[other] = self.place[vertex]
        self.ordering[at] = vertex
        self.place[vertex] = at

    def _split(self, pivot: int, to_front: bool) -> None:
        """Make new parts of the vertices that were moved."""
        while self.touches:
            self.touches -= 1
            part, new = self.touched[self.touches], self.parts
            moved, self.moved[part] = self.moved[part], 0
            if moved < self.stop[part] - self.start[part]:
                self.parts += 1
                if to_front:
                    self.start[new] = self.start[part]
                    self.start[part] += moved
                else:
                    self.stop[part] -= moved
                    self.start[new] = self.stop[part]
                self.stop[new] = self.start[new] + moved
                gap = max(self.start[new], self.start[part])
                self.cut_when[gap], self.cut_by[gap] = new, pivot
                for at in range(self.start[new], self.stop[new]):
                    self.part[self.ordering[at]] = new
                self.is_singleton[self.ordering[self.start[new]]] = moved == 1
                left = self.stop[part] - self.start[part]
                self.is_singleton[self.ordering[self.start[part]]] = left == 1
