# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""The transitive reduction of an acyclic digraph: the arcs that no longer path implies.

An arc to the next generation always stays. Two quick tests drop many of the others, and sweeps
settle the rest, for 64 tails at a time. A sweep visits only what its tails reach, and only up to
the last head in doubt. Memory is O(n + m).
"""

from __future__ import annotations

from array import array
from math import gcd

from framework.extending import check_signals
from searches._common.arrays import filled

# Powers of two below 2**64 all differ modulo 67.
_EXPONENTS = {pow(2, exponent, 67): exponent for exponent in range(64)}


class Reduction:
    """Vertices are known by their places in `order`, which must go by generations."""

    def __init__(
        self, offsets: memoryview, targets: memoryview, order: array[int], generations: array[int]
    ) -> None:
        self.order, self.size = order, len(order)
        self.offsets, self.heads = filled(0, self.size + 1), filled(0, len(targets))
        self.generation, self.is_implied = filled(0, self.size), bytearray(len(targets))
        self._renumber(offsets, targets, generations)
        # Which of a sweep's tails reach a vertex at all, and which by two arcs or more.
        self.near, self.far = array("Q", [0]) * self.size, array("Q", [0]) * self.size
        # A bit for each vertex that waits for its visit, and one for each word of those.
        self.waiting = array("Q", [0]) * (self.size // 64 + 1)
        self.busy = array("Q", [0]) * (self.size // 4096 + 1)
        self.visited = filled(0, self.size)
        self.exponents = bytes(_EXPONENTS.get(rest, 0) for rest in range(67))
        self.steps = self.horizon = 0

    def _renumber(self, offsets: memoryview, targets: memoryview, generations: array[int]) -> None:
        place = filled(0, self.size)
        for at in range(self.size):
            place[self.order[at]], self.generation[at] = at, generations[self.order[at]]
        used = 0
        for at in range(self.size):
            for arc in range(offsets[self.order[at]], offsets[self.order[at] + 1]):
                self.heads[used] = place[targets[arc]]
                used += 1
            self.offsets[at + 1] = used

    def finishes_within(self, limit: int) -> bool:
        """Settle every arc, or give up once the sweeps so far are well over their share of steps.

        They go in a scattered order, so that the first few are a fair sample.
        """
        doubts = array("q", sorted(self._doubts()))  # So that a sweep's tails end near one another.
        count = (len(doubts) + 63) // 64
        stride = int(count * 0.618)
        while gcd(stride, count) > 1:
            stride += 1
        for done in range(count):
            if self.steps > limit // 64 + limit * done // count:
                return False
            start = 64 * (done * stride % count)
            self._sweep(doubts[start : start + 64])
            check_signals()
        return True

    def arcs(self) -> tuple[list[int], list[int]]:
        """Return the tails and the heads of the arcs that stay, in the digraph's own indices."""
        tails, heads = [], []
        for tail in range(self.size):
            for arc in range(self.offsets[tail], self.offsets[tail + 1]):
                if not self.is_implied[arc]:
                    tails.append(self.order[tail])
                    heads.append(self.order[self.heads[arc]])
        return tails, heads

    def _doubts(self) -> list[int]:
        """Drop each arc that goes down a tree of longest paths, or that the first successor has.

        For each tail with an arc still in doubt, return `last such head << 32 | tail`.
        """
        start, span = self._stretches()
        doubts = []
        for tail in range(self.size):
            nearest, last = self.size, 0
            for arc in range(self.offsets[tail], self.offsets[tail + 1]):
                nearest = min(nearest, self.heads[arc])
            for arc in range(self.offsets[tail], self.offsets[tail + 1]):
                head = self.heads[arc]
                if self.generation[head] <= self.generation[nearest]:
                    continue
                if 0 < start[head] - start[tail] < span[tail] or self._has_arc(nearest, head):
                    self.is_implied[arc] = True
                else:
                    last = max(last, head)
            if last:
                doubts.append(last << 32 | tail)
        return doubts

    def _stretches(self) -> tuple[array[int], array[int]]:
        """Lay out a forest of longest paths in preorder: return each subtree's start and size."""
        parent = filled(self.size, self.size)
        for tail in range(self.size):  # The last predecessor is of the generation before.
            for arc in range(self.offsets[tail], self.offsets[tail + 1]):
                parent[self.heads[arc]] = tail
        start, span = filled(0, self.size + 1), filled(1, self.size + 1)
        for vertex in range(self.size - 1, -1, -1):
            start[vertex] = span[parent[vertex]]
            span[parent[vertex]] += span[vertex]
        for vertex in range(self.size):
            start[vertex] += start[parent[vertex]]
        return start, span

    def _has_arc(self, tail: int, head: int) -> bool:
        low, high = self.offsets[tail], self.offsets[tail + 1]
        while low < high:  # A row is still sorted by the digraph's own indices.
            middle = low + (high - low) // 2
            if self.heads[middle] == head:
                return True
            if self.order[self.heads[middle]] < self.order[head]:
                low = middle + 1
            else:
                high = middle
        return False

    def _sweep(self, doubts: array[int]) -> None:
        self.horizon, bit = doubts[len(doubts) - 1] >> 32, 1
        for at in range(len(doubts)):
            self._pass_on(doubts[at] & 0x7FFFFFFF, bit << at, 0)
        count = self._flood()
        for at in range(len(doubts)):
            tail = doubts[at] & 0x7FFFFFFF
            for arc in range(self.offsets[tail], self.offsets[tail + 1]):
                if self.far[self.heads[arc]] & (bit << at):
                    self.is_implied[arc] = True
        for at in range(count):
            self.near[self.visited[at]] = self.far[self.visited[at]] = 0

    def _flood(self) -> int:
        """Visit in order all that wait, or come to. Return how many were `visited`."""
        count = 0
        for page in range(self.horizon // 4096 + 1):
            while self.busy[page]:
                word = 64 * page + self._lowest(self.busy[page])
                while self.waiting[word]:
                    vertex = self.visited[count] = 64 * word + self._lowest(self.waiting[word])
                    count += 1
                    self.waiting[word] &= self.waiting[word] - 1
                    self._pass_on(vertex, self.near[vertex], self.near[vertex])
                self.busy[page] &= self.busy[page] - 1
        self.steps += count
        return count

    def _pass_on(self, tail: int, near: int, far: int) -> None:
        self.steps += self.offsets[tail + 1] - self.offsets[tail]
        bit = 1
        for arc in range(self.offsets[tail], self.offsets[tail + 1]):
            head = self.heads[arc]
            if head <= self.horizon:
                self.waiting[head >> 6] |= bit << (head & 63)
                self.busy[head >> 12] |= bit << (head >> 6 & 63)
                self.near[head] |= near
                self.far[head] |= far

    def _lowest(self, bits: int) -> int:
        return self.exponents[(bits & ~(bits - 1)) % 67]
