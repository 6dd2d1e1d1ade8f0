# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""The checkers' own elimination, which merges cliques where the algorithms count along a tree."""

from __future__ import annotations

from array import array
from typing import Any

from framework.extending import check_signals

_WORK_PER_SIGNAL_CHECK = 1 << 20
_BLOCK = 62


class Replay:
    """Eliminates the vertices 0..n-1 of a graph in turn. Faults are told by their `names`.

    Each maximal clique c of the filled graph is ascending in `pool`: its eliminated vertices from
    `start[c]`, and the rest from `head[c]` to `stop[c]`. Once it ends, those are its separator.
    When `needless_fill` has found none, `edge_count` and `components` are the filled graph's.
    """

    def __init__(self, offsets: memoryview, targets: memoryview, names: list[Any]) -> None:
        self.n = n = len(names)
        self.names = names
        self.offsets = offsets
        self.targets = targets
        self.pool = array("i", [0]) * (n + len(targets))
        self.start = array("q", [0]) * n
        self.head = array("q", [0]) * n
        self.stop = array("q", [0]) * n
        self.waiting = array("i", [-1]) * n  # By vertex: a clique in which it is the next to go.
        self.last_waiting = array("i", [0]) * n
        self.below = array("i", [-1]) * n  # By clique: one that ended in it.
        self.beside = array("i", [-1]) * n  # The next clique in either list.
        self.ended = array("i", [0]) * n
        self.home = array("i", [0]) * n
        self.has_fill = array("b", [0]) * n
        self.met_by = array("i", [-1]) * n
        self.bits = array("q", [0]) * n
        self.joined = array("q", [0]) * n
        self.count = self.ends = self.used = self.probed = self.work = 0
        self.edge_count = self.components = 0

    def needless_fill(self) -> str | None:
        """Eliminate, and describe the first sign that the fill is not minimal."""
        for vertex in range(self.n):
            first = _bisect(self.targets, self.offsets[vertex], self.offsets[vertex + 1], vertex)
            self.home[vertex] = clique = self._clique_for(vertex, first)
            following = self.waiting[vertex]
            while following >= 0:
                other, following = following, self.beside[following]
                if other != clique:
                    self.beside[other], self.below[clique] = self.below[clique], other
                    if fault := self._end(other):
                        return fault
            self.head[clique] += 1
            left = self.stop[clique] - self.head[clique]
            self.edge_count += left
            self.has_fill[vertex] = left > self.offsets[vertex + 1] - first
            if left:
                self._queue(clique, self.pool[self.head[clique]])
            else:
                self.components += 1
                if fault := self._end(clique):
                    return fault
        return None

    def _queue(self, clique: int, vertex: int) -> None:
        if self.waiting[vertex] < 0:
            self.waiting[vertex] = clique
        else:
            self.beside[self.last_waiting[vertex]] = clique
        self.last_waiting[vertex] = clique
        self.beside[clique] = -1

    def _spend(self, work: int) -> None:
        self.work += work + 1
        if self.work > _WORK_PER_SIGNAL_CHECK:
            self.work = 0
            check_signals()

    def _clique_for(self, vertex: int, first: int) -> int:
        """Return the waiting clique that holds all that is around a vertex, or else a new one."""
        largest, low, high = -1, 0, 0
        other = self.waiting[vertex]
        while other >= 0:
            if self.stop[other] - self.head[other] > high - low:
                largest, low, high = other, self.head[other], self.stop[other]
            other = self.beside[other]
        extra = [vertex] if largest < 0 else []
        for at in range(first, self.offsets[vertex + 1]):
            self._meet(vertex, self.targets[at], low, high, extra)
        other = self.waiting[vertex]
        while other >= 0:
            if other != largest:
                for at in range(self.head[other], self.stop[other]):
                    self._meet(vertex, self.pool[at], low, high, extra)
            other = self.beside[other]
        return self._merge(low, high, extra) if extra else largest

    def _meet(self, vertex: int, other: int, low: int, high: int, extra: list[int]) -> None:
        self._spend(0)
        if self.met_by[other] != vertex:
            self.met_by[other] = vertex
            at = _bisect(self.pool, low, high, other)
            if at == high or self.pool[at] != other:
                extra.append(other)

    def _merge(self, low: int, high: int, extra: list[int]) -> int:
        """Make a clique of `pool[low:high]` and the `extra` vertices."""
        size = high - low + len(extra)
        if self.used + size > len(self.pool):
            larger = array("i", [0]) * (2 * self.used + size)
            larger[: self.used] = self.pool[: self.used]
            self.pool = larger
        self.start[self.count] = self.head[self.count] = self.used
        extra.sort()
        extra.append(self.n)
        for vertex in extra:
            while low < high and self.pool[low] < vertex:
                self.pool[self.used] = self.pool[low]
                self.used += 1
                low += 1
            if vertex < self.n:
                self.pool[self.used] = vertex
                self.used += 1
        self.stop[self.count] = self.used
        self.count += 1
        self._spend(size)
        return self.count - 1

    def _end(self, clique: int) -> str | None:
        self.ended[self.ends] = clique
        self.ends += 1
        for block in range((self.head[clique] - self.start[clique] - 1) // _BLOCK + 1):
            first = self.start[clique] + block * _BLOCK
            if fault := self._lone_pair(clique, first, min(first + _BLOCK, self.head[clique])):
                return fault
        # A needless edge may show only at the end of a vast fill. This test costs a pass, and
        # stops most such orders at once: each separator must be a minimal one of the graph itself.
        is_due = self.used > self.probed + 8 * (self.n + len(self.targets)) + 10_000
        if is_due and self.head[clique] < self.stop[clique]:
            self.probed = self.used
            if self._full_components(clique) < 2:
                name = self.names[self.pool[self.head[clique] - 1]]
                return f"some fill is needless: what {name!r} leaves is no minimal separator"
        return None

    def _lone_pair(self, clique: int, first: int, last: int) -> str | None:
        """Find two vertices that are neither adjacent nor together in a neighbouring clique.

        The earlier one is in `pool[first:last]`, whose vertices have a bit each.
        """
        filled = False
        for at in range(first, last):
            filled |= self.has_fill[self.pool[at]] > 0
        if not filled:
            return None
        for at in range(self.start[clique], self.stop[clique]):
            self.bits[self.pool[at]] = self.joined[self.pool[at]] = 0
        bit = 1
        for at in range(first, last):
            vertex = self.pool[at]
            self.bits[vertex] = bit
            for arc in range(self.offsets[vertex], self.offsets[vertex + 1]):
                self.joined[self.targets[arc]] |= bit
            bit *= 2
        other = self.below[clique]
        while other >= 0:
            together = 0
            for at in range(self.head[other], self.stop[other]):
                self.joined[self.pool[at]] |= together
                together |= self.bits[self.pool[at]]
            self._spend(self.stop[other] - self.head[other])
            other = self.beside[other]
        together = 0
        head, stop = self.head[clique], self.stop[clique]
        for at in range(first, stop):
            vertex = self.pool[at if at < head else stop - 1 - (at - head)]  # Separator backwards.
            if lacking := together & ~self.joined[vertex]:
                one = self.names[self.pool[first + len(f"{lacking:b}") - 1]]
                return f"the fill edge from {one!r} to {self.names[vertex]!r} is needless"
            together |= self.bits[vertex]
        self._spend(stop - self.start[clique])
        return None

    def _full_components(self, clique: int) -> int:
        """Count the components that a clique's separator leaves, and that touch all of it."""
        is_cut = array("b", [0]) * self.n
        for at in range(self.head[clique], self.stop[clique]):
            is_cut[self.pool[at]] = True
        seen_from = array("i", [-1]) * self.n
        full = 0
        for source in range(self.n):
            if not is_cut[source] and seen_from[source] < 0:
                seen_from[source] = source
                stack, touched = [source], 0
                while stack:
                    vertex = stack.pop()
                    for arc in range(self.offsets[vertex], self.offsets[vertex + 1]):
                        other = self.targets[arc]
                        if seen_from[other] != source:
                            seen_from[other] = source
                            touched += is_cut[other]
                            if not is_cut[other]:
                                stack.append(other)
                full += touched == self.stop[clique] - self.head[clique]
        return full

    def decomposition(self) -> tuple[list[tuple[int, ...]], list[tuple[int, ...]]]:
        """Return the atoms and their separators, ascending: the separators that hold no fill."""
        top = array("i", [0]) * self.count  # Of the cliques that make up an atom.
        for at in range(self.count - 1, -1, -1):
            clique = self.ended[at]
            is_top = self._leaves_a_clique(clique)
            top[clique] = clique if is_top else top[self.home[self.pool[self.head[clique]]]]
        least = array("i", [-1]) * self.count
        following = array("i", [0]) * self.n
        for vertex in range(self.n - 1, -1, -1):
            clique = top[self.home[vertex]]
            following[vertex], least[clique] = least[clique], vertex
        atoms, separators = [], []
        for at in range(self.count - 1, -1, -1):
            clique = self.ended[at]
            if top[clique] == clique:
                own = []
                vertex = least[clique]
                while vertex >= 0:
                    own.append(vertex)
                    vertex = following[vertex]
                shared = [self.pool[k] for k in range(self.head[clique], self.stop[clique])]
                atoms.append(tuple(own + shared))
                separators.append(tuple(shared))
                self._spend(8 * (len(own) + len(shared)))
        return atoms, separators[1:]

    def _leaves_a_clique(self, clique: int) -> bool:
        for at in range(self.stop[clique] - 1, self.head[clique] - 1, -1):
            vertex = self.pool[at]
            if self.has_fill[vertex]:
                arc, stop = self.offsets[vertex], self.offsets[vertex + 1]
                for later in range(at + 1, self.stop[clique]):
                    arc = _bisect(self.targets, arc, stop, self.pool[later])
                    if arc == stop or self.targets[arc] != self.pool[later]:
                        return False
                self._spend(self.stop[clique] - at)
        return True


def _bisect(ascending: memoryview | array[int], low: int, high: int, value: int) -> int:
    while low < high:
        middle = (low + high) >> 1
        if ascending[middle] < value:
            low = middle + 1
        else:
            high = middle
    return low
