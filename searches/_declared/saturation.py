# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""The priority queue of DSATUR (Brélaz, 1979), in O((n + m) log n) for a run."""

from __future__ import annotations

import mmap
from array import array
from collections.abc import Sequence

from framework.extending import queues

_ONE_COLOUR = 2.0**32  # Outweighs any degree. Keys stay below 2**53, so they are exact.


class Saturations:
    """Keeps the uncoloured vertices by saturation, then degree, in a tournament tree.

    A vertex's saturation is the number of colours among its neighbours. Those colours are a bitset:
    each of the `planes` has a word for each vertex, and stands for 64 colours.
    """

    def __init__(self, offsets: memoryview, ranked: array[int]) -> None:
        self.offsets = offsets
        self.ranked = ranked
        self.size = len(ranked)
        self.queue = queues.Tournament(self.size)
        self.planes: list[memoryview] = []
        self.low_colours = self._plane(0)
        self.colour = 0
        for vertex in range(self.size):
            self.queue.put(vertex, self.degree(vertex))

    def degree(self, vertex: int) -> int:
        index = self.ranked[self._checked(vertex)]
        return self.offsets[index + 1] - self.offsets[index]

    def _checked(self, vertex: int) -> int:
        if not 0 <= vertex < self.size:
            raise IndexError(f"{vertex} is out of range for {self.size} vertices")
        return vertex

    def _plane(self, number: int) -> memoryview:
        if number == len(self.planes):
            # Mapped, so that the vertices far from a clique cost nothing.
            self.planes.append(memoryview(mmap.mmap(-1, 8 * self.size + 8)).cast("Q"))
        return self.planes[number]

    def pop(self) -> int:
        vertex = self.queue.leader()
        self.take(vertex)
        return vertex

    def take(self, vertex: int) -> None:
        """Remove a vertex, and note its `colour`: the least that none of its neighbours has."""
        self.queue.remove(self._checked(vertex))
        seen, self.colour = self.low_colours[vertex], 0
        while seen >> (self.colour & 63) & 1:
            self.colour += 1
            if not self.colour & 63:
                seen = self._plane(self.colour >> 6)[vertex]

    def update(self, neighbours: Sequence[int], step: int) -> None:
        plane = self.low_colours if self.colour < 64 else self._plane(self.colour >> 6)
        bit = 1
        bit <<= self.colour & 63
        for vertex in neighbours:
            if not plane[self._checked(vertex)] & bit:
                plane[vertex] |= bit
                self.queue.put(vertex, self.queue.key(vertex) + _ONE_COLOUR)

    def colours_seen(self, vertex: int) -> int:
        """Return them as the bits of an int."""
        seen = 0
        for plane in reversed(self.planes):
            seen = seen << 64 | plane[vertex]
        return seen
