"""The queues of BFS, DFS, generic search and MCS, whose labels are small integers.

The first three store no labels at all (Corneil and Krueger, 2008).
"""

from __future__ import annotations

from framework._engine.plan import Plan
from framework._engine.queues.base import CompiledQueue
from framework._graph.adjacency import Adjacency
from framework._graph.prepared import Prepared
from framework._native import hints, memory
from framework._native.runtime import Ints
from framework._native.tournament import Tournament

_ROOT = 15
_STACK_ROOM = 8  # Entries for each vertex.


class _DiscoveryQueue(CompiledQueue):
    """When no labelled vertex is left, the next is the least unsettled one: a cursor finds it."""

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
    """The queue of breadth-first search, `Greatest(N_MINUS_I)`. O(n + m).

    The first update fixes a vertex's turn, so `fifo` has a place for each step of the search, and
    the parent is known as soon as the vertex enters.
    """

    def open(self, plan: Plan, size: int, graph: Prepared, ranked: Ints | None) -> None:
        self._open(size)
        self.fifo = memory.ints(self, size + 2 * hints.LOOKAHEAD + 1)
        self.start = self.end = 0
        self.finds_parents = self.history is not None

    def take(self, vertex: int) -> int:
        if self.history is not None:
            self.history.parents[self.end] = 0
        self.start = self.end = self.end + 1
        self.settle(vertex)
        return vertex

    def pop(self) -> int:
        if self.start == self.end:
            return self._take_unlabelled()
        self.start += 1
        self.soon = self.fifo[self.start + hints.LOOKAHEAD]
        self.later = self.fifo[self.start + 2 * hints.LOOKAHEAD]
        return self.fifo[self.start - 1]

    def update(self, count: int, step: int) -> None:
        for at in range(count):
            self.fifo[self.end + at] = self.batch[at]
        if self.history is not None:
            for at in range(count):
                self.history.parents[self.end + at] = step
        self.end += count
        self._settle_batch(count)


class LifoQueue(_DiscoveryQueue):
    """The stack of depth-first search, `Greatest(I)`. O(n + m).

    A vertex is pushed at each update, and only its topmost entry counts. When the stack is full,
    the others are dropped, so it takes O(n) memory.
    """

    def open(self, plan: Plan, size: int, graph: Prepared, ranked: Ints | None) -> None:
        self._open(size)
        self.is_depth_first = True
        self.stack = memory.ints(self, _STACK_ROOM * size)
        self.end = 0

    def pop(self) -> int:
        while self.end:
            self.end -= 1
            if not self.settled[self.stack[self.end]]:
                return self.take(self.stack[self.end])
        return self._take_unlabelled()

    def update(self, count: int, step: int) -> None:
        if self.end + count > _STACK_ROOM * self.size:
            self._compact()
        self.end += count
        for at in range(count):
            self.stack[self.end - 1 - at] = self.batch[at]

    def _compact(self) -> None:
        """Keep only the entries that count, settling each for a moment to hide those below it."""
        kept = self.end
        for at in range(self.end - 1, -1, -1):
            vertex = self.stack[at]
            if not self.settled[vertex]:
                self.settled[vertex] = 1
                kept -= 1
                self.stack[kept] = vertex
        self.end -= kept
        for at in range(self.end):
            vertex = self.stack[at] = self.stack[kept + at]
            self.settled[vertex] = 0


class BitTreeQueue(_DiscoveryQueue):
    """A hierarchical bitset of the labelled vertices, for `Greatest(ONE)`. O(n log n + m).

    A node's word has a bit for each of its 16 children that holds any vertex. No vertex in the set
    is below `least`.
    """

    def open(self, plan: Plan, size: int, graph: Prepared, ranked: Ints | None) -> None:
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
        self.soon = min(vertex + hints.LOOKAHEAD, self.size - 1)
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


class CountQueue(CompiledQueue):
    """A tournament tree of counts, for MCS and degeneracy. O((n + m) log n).

    A count starts as 0 or as minus the degree. Buckets would be linear (Tarjan and Yannakakis,
    1984), but could not give a tie to the least vertex.

    In the complement, adding 1 to all non-neighbours is the same as taking 1 from the neighbours
    and adding it to every label. `added` is the sum of those additions.
    """

    def open(self, plan: Plan, size: int, graph: Prepared, ranked: Ints | None) -> None:
        self._allocate(size)
        self.is_depth_first = not plan.in_complement
        self.increment = -1 if plan.in_complement else 1
        self.counts = Tournament(size)
        self.added = 0
        if plan.parts[0].starts_alike:
            self.counts.fill(0)
        else:
            self._start_from_degrees(graph._adjacency, ranked)

    def _start_from_degrees(self, graph: Adjacency, ranked: Ints | None) -> None:
        for vertex in range(self.size):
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
        if self.history is not None:
            label = self.added + self.counts.key(vertex)
            self.history.record(self.size - self.unsettled, 0, label, True)
        self.counts.remove(vertex)
        self.settled[vertex] = 1
        self.unsettled -= 1
        return vertex

    def update(self, count: int, step: int) -> None:
        self.added += self.increment < 0
        if count:
            self.counts.add(self.batch, count, self.increment)
