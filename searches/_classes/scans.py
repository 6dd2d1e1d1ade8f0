# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""The loops over edges of the classes' checkers. No recogniser uses any of them.

Callers pass only indices that they have checked. Each scan returns its first fault, or None.
"""

from __future__ import annotations

from array import array

from framework.extending import check_signals

_WORK_PER_SIGNAL_CHECK = 1 << 20
_FULL = 0xFFFFFFFF


class Scan:
    """The rows of a graph. The scans of an order take its vertices to stand in that order."""

    def __init__(self, offsets: memoryview, targets: memoryview) -> None:
        self.offsets = offsets
        self.targets = targets
        self.n = len(offsets) - 1
        self.work = 0

    def intransitive(self) -> tuple[int, int] | None:
        """Find an edge a < b such that b has a later neighbour that a lacks."""
        later = array("i", [0]) * self.n
        # Under a, its later neighbours are open (a), then vouched for by one that passed (~a).
        state = array("i", [self.n]) * self.n
        for a in range(self.n - 1, -1, -1):
            later[a] = self.offsets[a + 1]
            while later[a] > self.offsets[a] and self.targets[later[a] - 1] > a:
                later[a] -= 1
                state[self.targets[later[a]]] = a
            for arc in range(later[a], self.offsets[a + 1]):
                b = self.targets[arc]
                if state[b] == a:
                    for onward in range(later[b], self.offsets[b + 1]):
                        c = self.targets[onward]
                        if state[c] != a and state[c] != ~a:
                            return a, b
                        state[c] = ~a
                    self._spend(b)
            self._spend(a)
        return None

    def uncovered(self) -> tuple[int, int] | None:
        """Find an edge a < c over a vertex that is adjacent to neither end.

        It is read from its end of greater degree, the hub. Only words in which the hub lacks a
        neighbour are looked up in the other's row, so it costs no more than that row's words.
        """
        self._pack()
        gap_words = array("i", [0]) * (self.n // 32 + 2)
        gaps = array("I", [0]) * (self.n // 32 + 2)
        for hub in range(self.n):
            degree = self.offsets[hub + 1] - self.offsets[hub]
            # Under an edge lie no more vertices than its ends have neighbours.
            low, high = max(hub - 2 * degree, 0), min(hub + 2 * degree, self.n - 1)
            count = first = 0
            self.block = self.first_block[hub]
            for word in range(low >> 5, (high >> 5) + 1):
                gap_words[count], gaps[count] = word, _FULL ^ self._bits(hub, word)
                count += gaps[count] != 0
            gap_words[count] = self.n
            for arc in range(self.offsets[hub], self.offsets[hub + 1]):
                end = self.targets[arc]
                if self.offsets[end + 1] - self.offsets[end] >= degree + (end < hub):
                    continue
                a, c = min(hub, end), max(hub, end)
                if not low <= end <= high:
                    return a, c
                while gap_words[first] < a >> 5:
                    first += 1
                gap, self.block = first, self.first_block[end]
                while gap_words[gap] <= c >> 5:
                    word, missing = gap_words[gap], gaps[gap]
                    if word == a >> 5:
                        missing &= _FULL << 1 << (a & 31)
                    if word == c >> 5:
                        missing &= _FULL >> 1 >> 31 - (c & 31)
                    if missing and missing & ~self._bits(end, word):
                        return a, c
                    gap += 1
                self.work += gap - first
            self._spend(hub)
        return None

    def _pack(self) -> None:
        """Write each row as blocks: the words of 32 bits that hold a neighbour, with their bits."""
        self.first_block = array("i", [0]) * (self.n + 1)
        room = min(len(self.targets), self.n * (self.n // 32 + 1))
        self.words, self.masks = array("i", [0]) * room, array("I", [0]) * room
        blocks = 0
        for vertex in range(self.n):
            word = -1
            for arc in range(self.offsets[vertex], self.offsets[vertex + 1]):
                if self.targets[arc] >> 5 != word:
                    self.words[blocks] = word = self.targets[arc] >> 5
                    blocks += 1
                bit = 1
                self.masks[blocks - 1] |= bit << (self.targets[arc] & 31)
            self.first_block[vertex + 1] = blocks
            self._spend(vertex)

    def _bits(self, vertex: int, word: int) -> int:
        """Return a word of a row, and move `block` past it. Words are asked for in rising order."""
        stop = self.first_block[vertex + 1]
        if self.block < stop and self.words[self.block] < word:
            self.block = _first_from(self.words, self.block, stop, word)
        if self.block == stop or self.words[self.block] != word:
            return 0
        self.block += 1
        return self.masks[self.block - 1]

    def apart(self, lefts: array[int], rights: array[int]) -> tuple[int, int] | None:
        """Find an edge whose intervals do not meet."""
        for u in range(self.n):
            for arc in range(self.offsets[u], self.offsets[u + 1]):
                v = self.targets[arc]
                if lefts[u] > rights[v] or lefts[v] > rights[u]:
                    return u, v
            self._spend(u)
        return None

    def unswapped(
        self, one: array[int], two: array[int], moved: array[int]
    ) -> tuple[int, int] | None:
        """Find an edge whose ends keep their order. Count in `moved` how far edges carry each."""
        for u in range(self.n):
            for arc in range(self.offsets[u], self.offsets[u + 1]):
                v = self.targets[arc]
                if (one[u] < one[v]) == (two[u] < two[v]):
                    return (u, v) if one[u] < one[v] else (v, u)
                moved[u] += 1 if one[u] < one[v] else -1
            self._spend(u)
        return None

    def unjoined(self, start: int, middle: int, stop: int) -> int | None:
        """Find a vertex from `start` to `middle` that lacks a neighbour from there to `stop`."""
        for vertex in range(start, middle):
            end = self.offsets[vertex + 1]
            last = _first_from(self.targets, self.offsets[vertex], end, middle) + stop - middle - 1
            if last >= end or self.targets[last] != stop - 1:
                return vertex
        return None

    def misstep(self, walk: array[int], back: int, adjacent: bool, wanted: bool) -> int | None:
        """Find where a closed walk and the vertex `back` steps before fail to be as `wanted`.

        They are so if they differ, and are `adjacent` or not as it says.
        """
        for at in range(len(walk)):
            one, other = walk[(at - back) % len(walk)], walk[at]
            end = self.offsets[one + 1]
            arc = _first_from(self.targets, self.offsets[one], end, other)
            is_edge = arc < end and self.targets[arc] == other
            if (one != other and is_edge == adjacent) != wanted:
                return at
        return None

    def components(self, removed: array[int]) -> array[int]:
        """Name the component of each vertex that remains, and give the `removed` ones -1."""
        result = array("i", [self.n]) * self.n
        name, pending = result, array("i", [0]) * self.n
        for at in range(len(removed)):
            name[removed[at]] = -1
        for root in range(self.n):
            if name[root] == self.n:
                name[root] = pending[0] = root
                waiting = 1
                while waiting:
                    waiting -= 1
                    vertex = pending[waiting]
                    for arc in range(self.offsets[vertex], self.offsets[vertex + 1]):
                        if name[self.targets[arc]] == self.n:
                            name[self.targets[arc]], pending[waiting] = root, self.targets[arc]
                            waiting += 1
                    self._spend(vertex)
        return result

    def _spend(self, vertex: int) -> None:
        self.work += 1 + self.offsets[vertex + 1] - self.offsets[vertex]
        if self.work > _WORK_PER_SIGNAL_CHECK:
            self.work = 0
            check_signals()


def _first_from(values: memoryview | array[int], start: int, stop: int, least: int) -> int:
    """Return where a sorted stretch of `values` reaches `least`."""
    count = stop - start
    while count:
        half = count >> 1
        if values[start + half] < least:
            start, count = start + half + 1, count - half - 1
        else:
            count = half
    return start
