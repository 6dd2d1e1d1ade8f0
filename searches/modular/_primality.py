# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""The checker's proof that some vertices induce a prime graph, in O(k + m log k) for k of them.

Take any two, u and v. A module lacks u, or lacks v, or holds both. No vertex can split a module
that it is not in, so if splitting from u alone leaves single vertices, none of two or more lacks u.
Likewise for v. And one that holds both holds all that tell any member from u.
"""

from __future__ import annotations

from array import array

from framework.extending import check_signals

_WORK_PER_SIGNAL_CHECK = 1 << 20
_NONE = -1
_HEAD_START = 128
_FAR, _NEAR, _SHARED, _TAKEN = 0, 1, 2, 3  # Near: a neighbour of the first vertex of a closure.


class Primality:
    """Serves any number of vertex sets in one graph. Cell c is `members[start[c] : stop[c]]`."""

    def __init__(self, offsets: memoryview, targets: memoryview) -> None:
        self.offsets, self.targets = offsets, targets
        zeros = array("i", [0]) * (len(offsets) - 1)
        self.members, self.where, self.start, self.stop = zeros[:], zeros[:], zeros[:], zeros[:]
        self.marked, self.hit, self.agenda = zeros[:], zeros[:], zeros[:]
        self.cell = array("i", [_NONE]) * len(zeros)  # Those outside the set have none.
        # The edges that leave a cell, chained from 1 on for each caller at their far end.
        self.callers, self.latest = zeros[:], zeros
        self.called = self.earlier = array("i")  # Made on first use.
        self.hits = self.work = 0

    def in_a_module(self, vertices: array[int], count: int) -> tuple[int, int] | None:
        """Return two of the first `count` vertices that a module short of all holds, if any."""
        one, two = vertices[0], vertices[1]
        pair = self._inseparable(vertices, count, one) or self._inseparable(vertices, count, two)
        if pair is None and self._closure(count, one, two) < count:
            pair = one, two
        for at in range(count):
            self.cell[vertices[at]] = _NONE
        return pair

    def _inseparable(self, vertices: array[int], count: int, alone: int) -> tuple[int, int] | None:
        """Split the others into cells until each is a module, and return two that share one.

        Two cells that are not on the agenda cannot split each other (Hopcroft, 1971).
        """
        for at in range(count):
            self.members[at] = vertex = vertices[at]
            self.where[vertex], self.cell[vertex] = at, 0
        self.start[0], self.stop[0], self.cells, self.due = 0, count, 1, 0
        self._mark(alone)
        self._cut()
        self._pivot(alone)
        for at in range(min(count, _HEAD_START)):  # In a dense graph, these few will do.
            if self.cells < count:
                self._pivot(vertices[at])
        while self.due and self.cells < count:
            self.due -= 1
            self._confront(self.agenda[self.due])
        for at in range(count - 1):
            if self.cell[self.members[at]] == self.cell[self.members[at + 1]]:
                return self.members[at], self.members[at + 1]
        return None

    def _confront(self, cell: int) -> None:
        """Let a cell's vertices split the other cells, and then be split by their neighbours."""
        start, stop = self.start[cell], self.stop[cell]
        if not len(self.called):
            self.called = array("i", [0]) * (len(self.targets) // 2 + 1)
            self.earlier = array("i", [0]) * (len(self.targets) // 2 + 1)
        links = callers = 0
        for at in range(start, stop):
            vertex = self.members[at]
            self._pivot(vertex)
            if stop - start == 1:
                return
            for arc in range(self.offsets[vertex], self.offsets[vertex + 1]):
                other = self.targets[arc]
                if self.cell[other] != _NONE and self.cell[other] != cell:
                    if not self.latest[other]:
                        self.callers[callers] = other
                        callers += 1
                    links += 1
                    self.called[links], self.earlier[links] = vertex, self.latest[other]
                    self.latest[other] = links
        for at in range(callers):
            link, self.latest[self.callers[at]] = self.latest[self.callers[at]], 0
            while link:
                self._mark(self.called[link])
                link = self.earlier[link]
            self._cut()

    def _pivot(self, vertex: int) -> None:
        for arc in range(self.offsets[vertex], self.offsets[vertex + 1]):
            cell = self.cell[self.targets[arc]]
            if cell != _NONE and cell != self.cell[vertex]:
                self._mark(self.targets[arc])
        self._cut()
        self.spend(vertex)

    def _mark(self, vertex: int) -> None:
        """Swap a vertex to the marked ones, at the front of its cell."""
        cell = self.cell[vertex]
        if self.stop[cell] - self.start[cell] > 1:
            if not self.marked[cell]:
                self.hit[self.hits] = cell
                self.hits += 1
            old, new = self.where[vertex], self.start[cell] + self.marked[cell]
            other = self.members[new]
            self.members[old], self.where[other] = other, old
            self.members[new], self.where[vertex] = vertex, new
            self.marked[cell] += 1

    def _cut(self) -> None:
        """Cut cells behind their marked vertices. The smaller half is the new cell, and is due."""
        for turn in range(self.hits):
            cell, new = self.hit[turn], self.cells
            start, stop = self.start[cell], self.stop[cell]
            cut, self.marked[cell] = start + self.marked[cell], 0
            if cut == stop:
                continue
            if cut - start <= stop - cut:
                self.start[cell] = stop = cut
            else:
                self.stop[cell] = start = cut
            self.start[new], self.stop[new] = start, stop
            for at in range(start, stop):
                self.cell[self.members[at]] = new
            self.agenda[self.due] = new
            self.due += 1
            self.cells += 1
        self.hits = 0

    def _closure(self, count: int, one: int, two: int) -> int:
        """Return the size of the least module that holds two of the `members`."""
        state, queue, near = self.cell, self.agenda, self.callers
        for at in range(count):
            state[self.members[at]] = _FAR
        state[one] = state[two] = _TAKEN
        nearby = 0
        for arc in range(self.offsets[one], self.offsets[one + 1]):
            if state[self.targets[arc]] == _FAR:
                state[self.targets[arc]], near[nearby] = _NEAR, self.targets[arc]
                nearby += 1
        queue[0], queue[1], done, size = one, two, 1, 2
        while done < size < count:
            vertex = queue[done]
            done += 1
            for arc in range(self.offsets[vertex], self.offsets[vertex + 1]):
                other = self.targets[arc]
                if state[other] == _FAR:
                    state[other], queue[size] = _TAKEN, other
                    size += 1
                elif state[other] == _NEAR:
                    state[other] = _SHARED
            for at in range(nearby - 1, -1, -1):
                other = near[at]
                if state[other] == _SHARED:
                    state[other] = _NEAR
                else:
                    state[other], queue[size] = _TAKEN, other
                    size += 1
                    nearby -= 1
                    near[at] = near[nearby]
            self.spend(vertex)
        return size

    def spend(self, vertex: int) -> None:
        self.work += 1 + self.offsets[vertex + 1] - self.offsets[vertex]
        if self.work > _WORK_PER_SIGNAL_CHECK:
            self.work = 0
            check_signals()
