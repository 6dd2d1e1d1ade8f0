"""A tournament tree of floats: a priority queue whose ties go to the least vertex."""

from __future__ import annotations

import math

from framework._native import hints, memory
from framework._native.arena import Arena
from framework._native.runtime import Ints

_ABSENT = -math.inf
_ROOT = 7
_BULK_SHARE = 16  # When one vertex in so many changes, the whole tree is replayed.


class Tournament:
    """A tree whose leaves are the vertices' keys, and whose other nodes are the greatest below.

    A node has eight children, which fill a cache line. The leftmost leader is the least vertex,
    so the tie rule costs nothing, and a key that rises climbs only past lesser ones.

    The next leader is often near the last. So the nodes above a `removed` leaf are replayed only
    after the step's updates, which may restore them, and the leader is sought from the vertex
    `least`, below which there is none.
    """

    def __init__(self, size: int) -> None:
        if not 0 <= size < 2**31:
            raise ValueError(f"a tournament cannot hold {size} vertices")
        self.first = _first_child(_ROOT)
        while _first_child(self.first) - self.first < size:
            self.first = _first_child(self.first)
        self.owned = Arena()
        self.end = self.first + size
        self._clear(self.end + 8)
        self.removed = self.least = 0

    def _clear(self, nodes: int) -> None:
        self.keys = memory.floats(self.owned, nodes)
        for node in range(_ROOT, nodes):
            self.keys[node] = _ABSENT
        self.keys[_parent(_ROOT)] = math.inf  # Stops every climb.

    def key(self, vertex: int) -> float:
        return self.keys[self.first + vertex]

    def prefetch(self, vertex: int) -> None:
        hints.prefetch(self.keys, self.first + vertex)
        hints.prefetch(self.keys, _parent(self.first + vertex))

    def put(self, vertex: int, key: float) -> None:
        """Enter a vertex or change its key, which is anything above minus infinity."""
        node = self.first + vertex
        if key < self.keys[node]:
            self.keys[node] = key
            self._replay_above(node)
            return
        if key >= self.keys[_ROOT] and (key > self.keys[_ROOT] or vertex < self.least):
            self.least = vertex
        while self.keys[node] < key:
            self.keys[node] = key
            node = _parent(node)

    def add(self, vertices: Ints, count: int, amount: float) -> None:
        """Add an amount to the keys of the first `count` of these vertices."""
        if _BULK_SHARE * count > self.end - self.first:
            self._add_and_rebuild(vertices, count, amount)
        else:
            for at in range(count):
                self.prefetch(vertices[at])
            for at in range(count):
                self.put(vertices[at], self.key(vertices[at]) + amount)

    def fill(self, key: float) -> None:
        """Enter every vertex, with one key."""
        for vertex in range(self.end - self.first):
            self.put(vertex, key)

    def _add_and_rebuild(self, vertices: Ints, count: int, amount: float) -> None:
        """Change keys and then replay the whole tree, in O(n)."""
        for at in range(count):
            self.keys[self.first + vertices[at]] += amount
        stop = self.end
        first = self.first
        while first > _ROOT:
            for node in range(_parent(first), _parent(stop - 1) + 1):
                self.keys[node] = self._best_below(node)
            first, stop = _parent(first), _parent(stop - 1) + 1
        self.removed = self.least = 0

    def remove(self, vertex: int) -> None:
        self._replay_above(self.removed)
        self.removed = self.first + vertex
        self.keys[self.removed] = _ABSENT

    def leader(self) -> int:
        self._replay_above(self.removed)
        self.removed = 0
        node = self.first + self.least if self.least else _ROOT
        while self.keys[node] < self.keys[_ROOT]:
            node = _parent(node)
        self.least = self._first_leader_under(node)
        return self.least

    def next_tied(self, vertex: int) -> int:
        """Return the least vertex above `vertex` that ties with the leader just found, or -1."""
        node = self.first + vertex
        while node > _ROOT:
            if node & 7 == 7:
                node = _parent(node)
            else:
                node += 1
                if self.keys[node] == self.keys[_ROOT]:
                    return self._first_leader_under(node)
        return -1

    def _first_leader_under(self, node: int) -> int:
        top = self.keys[node]
        while node < self.first:
            # Count the lesser children in front of the leader, with no branch to mispredict.
            child = node = _first_child(node)
            lesser = 1
            for at in range(7):
                lesser &= self.keys[child + at] < top
                node += lesser
        return node - self.first

    def _replay_above(self, node: int) -> None:
        while node > _ROOT:
            node = _parent(node)
            best = self._best_below(node)
            if best == self.keys[node]:
                break
            self.keys[node] = best
            if node == _ROOT:
                self.least = 0

    def _best_below(self, node: int) -> float:
        child = _first_child(node)
        return max(self._best_of_four(child), self._best_of_four(child + 4))

    def _best_of_four(self, node: int) -> float:
        return max(
            max(self.keys[node], self.keys[node + 1]), max(self.keys[node + 2], self.keys[node + 3])
        )


def _parent(node: int) -> int:
    return (node >> 3) + 6


def _first_child(node: int) -> int:
    return (node - 6) << 3
