# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Ordered partition refinement (Habib, McConnell, Paul and Viennot, 2000), in O(n + m log n).

The parts stand in a line, and edges are directed along it. A vertex splits a part that it sees
only some of. Its neighbours go to the far side, since that direction is forced; to direct the
non-edges, they go to the near side. When nothing splits, each part is a module, which can be
directed on its own from any vertex that may come first.
"""

from __future__ import annotations

from array import array

from framework.extending import check_signals
from searches._common import hints
from searches._common.arrays import filled

_WORK_PER_SIGNAL_CHECK = 1 << 20
_NONE = -1


class Refinement:
    """Good for one `order`, or for one modular decomposition, which takes the steps itself."""

    def __init__(self, offsets: memoryview, targets: memoryview, complement: bool) -> None:
        self.offsets = offsets
        self.targets = targets
        self.complement = complement
        self.n = len(offsets) - 1
        self.arrays = filled(0, self.n), filled(0, self.n), filled(0, self.n)
        self.line, self.cut_when, self.cut_by = self.arrays
        self.place = filled(0, self.n)
        for vertex in range(self.n):
            self.line[vertex] = self.place[vertex] = vertex
        self.part = filled(0, self.n)
        self.start = filled(0, self.n)
        self.stop = filled(self.n, self.n)
        self.moved = filled(0, self.n)
        self.touched = filled(0, self.n)
        self.is_alone = bytearray(self.n)
        self.parts = 1
        self.touches = self.work = 0
        # The edges that leave one part, in a linked list for each vertex that they reach.
        self.reached = filled(0, self.n)
        self.last_edge = filled(_NONE, self.n)
        self.edge_before = self.edge_from = array("i")  # Made on first use.

    def order(self, sources: array[int]) -> tuple[array[int], array[int], array[int]]:
        """Return the line, and for each gap in it, when it was cut and by which vertex.

        The last of `sources` in any module must be able to come first in it.
        """
        for at in range(self.n - 1, -1, -1):
            module = self.part[sources[at]]
            start, stop = self.start[module], self.stop[module]
            if stop - start > 1:
                self.isolate(sources[at])
                self.settle(start, stop)
        line, cut_when, cut_by = self.arrays
        return line, cut_when[1:], cut_by[1:]

    def isolate(self, vertex: int) -> None:
        """Make a part of one vertex, in front of its old part."""
        self._move(vertex, True)
        self._split(vertex, True)

    def split_by(self, pivot: int, start: int, stop: int, to_front: bool) -> None:
        """Split the parts from `start` to `stop` by one vertex outside them."""
        for arc in range(self.offsets[pivot], self.offsets[pivot + 1]):
            other = self.targets[arc]
            if not self.is_alone[other] and start <= self.place[other] < stop:
                self._move(other, to_front)
        self._split(pivot, to_front)
        self.spend(pivot)

    def settle(self, start: int, stop: int) -> None:
        """Split the parts from `start` to `stop` until they are modules.

        Take the smaller end part off a stretch, and settle the edges between it and the rest. So
        a vertex's row is read only when its stretch has halved.
        """
        pending: list[tuple[int, int]] = []
        crowded = start
        while True:
            crowded = self.first_crowded(max(crowded, start), stop)
            first_stop = self.stop[self.part[self.line[start]]]
            if first_stop == stop or crowded >= stop:
                if not pending:
                    return
                start, stop = pending.pop()
                crowded = start
                continue
            last_start = self.start[self.part[self.line[stop - 1]]]
            if first_stop - start <= stop - last_start:
                low, high, start = start, first_stop, first_stop
            else:
                low, high, stop = last_start, stop, last_start
            self.look_ahead(low, 1 if low < start else -1)
            self.settle_between(low, high, start, stop)
            if self.part[self.line[low]] != self.part[self.line[high - 1]]:
                pending.append((low, high))

    def settle_between(self, low: int, high: int, start: int, stop: int) -> None:
        """Let the vertices from `low` to `high` split those from `start` to `stop`, and back."""
        to_front = (low < start) == self.complement
        edges = reached = 0
        for at in range(low, high):
            vertex = self.line[at]
            if self.is_alone[vertex]:  # Nothing can split it in return.
                self.split_by(vertex, start, stop, to_front)
                continue
            if not len(self.edge_from):
                self.edge_before = array("i", [0]) * (len(self.targets) // 2)
                self.edge_from = array("i", [0]) * (len(self.targets) // 2)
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
            self.spend(vertex)
        for at in range(reached):
            other = self.reached[at]
            edge, self.last_edge[other] = self.last_edge[other], _NONE
            while edge != _NONE:
                self._move(self.edge_from[edge], not to_front)
                edge = self.edge_before[edge]
            self._split(other, not to_front)

    def first_crowded(self, start: int, stop: int) -> int:
        """Skip the vertices that are alone in their parts, which nothing can split."""
        while start < stop and self.is_alone[self.line[start]]:
            start += 1
        return start

    def look_ahead(self, at: int, step: int) -> None:
        """Fetch the rows that come next along the line, since they lie all over memory."""
        if 0 <= at + 8 * step < self.n:
            hints.fetch(self.offsets, self.line[at + 8 * step])
            hints.fetch(self.targets, self.offsets[self.line[at + 4 * step]])
            hints.fetch(self.targets, self.offsets[self.line[at + 4 * step] + 1])

    def spend(self, vertex: int) -> None:
        self.work += 1 + self.offsets[vertex + 1] - self.offsets[vertex]
        if self.work > _WORK_PER_SIGNAL_CHECK:
            self.work = 0
            check_signals()

    def _move(self, vertex: int, to_front: bool) -> None:
        if self.is_alone[vertex]:
            return
        part = self.part[vertex]
        moved = self.moved[part]
        if not moved:
            self.touched[self.touches] = part
            self.touches += 1
        self.moved[part] = moved + 1
        at = self.start[part] + moved if to_front else self.stop[part] - 1 - moved
        other = self.line[at]
        self.line[self.place[vertex]] = other
        self.place[other] = self.place[vertex]
        self.line[at] = vertex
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
                    self.part[self.line[at]] = new
                self.is_alone[self.line[self.start[new]]] = moved == 1
                self.is_alone[self.line[self.start[part]]] = self.stop[part] - self.start[part] == 1
