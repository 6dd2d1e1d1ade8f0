# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""The passes along an elimination order that a search gave, each in O(n + m)."""

from __future__ import annotations

from array import array
from typing import Any

from framework.extending import check_signals
from searches._common import collector

_BREATH = 0xFFF


def find_missing_chord(
    offsets: memoryview, targets: memoryview, order: array[int]
) -> tuple[int, int, int] | None:
    """Return a vertex and two of its later neighbours that are not adjacent, if there are any.

    It is enough that each vertex's first later neighbour is adjacent to all its others (Tarjan
    and Yannakakis, 1984).
    """
    n = len(order)
    follower = array("i", [-1]) * n  # The first later neighbour; the vertex itself until then.
    seen_from = array("i", [-1]) * n
    for at in range(n):
        later = order[at]
        follower[later] = seen_from[later] = later
        for arc in range(offsets[later], offsets[later + 1]):
            seen_from[targets[arc]] = later
        for arc in range(offsets[later], offsets[later + 1]):
            vertex = targets[arc]
            first = follower[vertex]
            if first == vertex:
                follower[vertex] = later
            elif first >= 0 and seen_from[first] != later:
                return vertex, first, later
        if not at & _BREATH:
            check_signals()
    return None


class Construction:
    """A graph as it grows in the order of a LexBFS: if it is chordal, each vertex joins a clique.

    A vertex is known by its step, which keeps neighbours close in memory, and answers give its
    `names[step]`. The clique that it joins is `joined[starts[step]:stops[step]]`, ascending.
    """

    def __init__(
        self, offsets: memoryview, targets: memoryview, order: array[int], names: list[Any]
    ) -> None:
        self.n = len(order)
        self.names = names
        self._join(offsets, targets, order)

    def _join(self, offsets: memoryview, targets: memoryview, order: array[int]) -> None:
        self.joined = array("i", [0]) * (len(targets) // 2)
        self.starts = array("i", [0]) * (self.n + 1)
        self.stops = array("i", [0]) * self.n
        steps = array("i", [0]) * self.n
        for step in range(self.n):
            steps[order[step]] = step
        for vertex in range(self.n):
            count = 0
            for arc in range(offsets[vertex], offsets[vertex + 1]):
                count += steps[targets[arc]] < steps[vertex]
            self.starts[steps[vertex] + 1] = count
            if not vertex & _BREATH:
                check_signals()
        for step in range(self.n):
            self.stops[step] = self.starts[step]
            self.starts[step + 1] += self.starts[step]
        for step in range(self.n):
            vertex = order[step]
            for arc in range(offsets[vertex], offsets[vertex + 1]):
                other = steps[targets[arc]]
                if other > step:
                    self.joined[self.stops[other]] = step
                    self.stops[other] += 1
            if not step & _BREATH:
                check_signals()

    def is_chordal(self) -> bool:
        """Make the test of `find_missing_chord` on these short rows, at a fraction of its cost."""
        first_guest = array("i", [-1]) * self.n
        next_guest = array("i", [0]) * self.n
        joined_by = array("i", [-1]) * self.n
        for host in range(self.n - 1, -1, -1):
            for at in range(self.starts[host], self.stops[host]):
                joined_by[self.joined[at]] = host
            guest = first_guest[host]
            while guest >= 0:
                for at in range(self.starts[guest], self.stops[guest] - 1):
                    if joined_by[self.joined[at]] != host:
                        return False
                guest = next_guest[guest]
            if self.stops[host] > self.starts[host]:
                latest = self.joined[self.stops[host] - 1]
                next_guest[host] = first_guest[latest]
                first_guest[latest] = host
        return True

    def _clique_of(self, step: int) -> list[Any]:
        clique = [self.names[step]] * (self.stops[step] - self.starts[step] + 1)
        for at in range(len(clique) - 1):
            clique[at] = self.names[self.joined[self.starts[step] + at]]
        return clique

    def clique_tree(self) -> tuple[list[list[Any]], list[tuple[int, int]]]:
        cliques: list[list[Any]] = []
        numbers = []  # Each clique's index, as one object for all its edges.
        edges = []
        home = array("i", [0]) * self.n
        sizes = array("i", [0]) * self.n
        for step in range(self.n):
            count = self.stops[step] - self.starts[step]
            # The clique of the latest vertex that it joins holds all the others.
            host = home[self.joined[self.stops[step] - 1]] if count else -1
            if count and count == sizes[host]:
                home[step] = host
                cliques[host].append(self.names[step])
            else:
                home[step] = len(cliques)
                numbers.append(len(cliques))
                cliques.append(collector.hidden(self._clique_of(step)))
                if count:
                    edges.append((numbers[host], numbers[home[step]]))
            sizes[home[step]] = count + 1
            if not step & _BREATH:
                check_signals()
        collector.reveal(cliques)
        return cliques, edges

    def maximum_clique(self) -> list[Any]:
        best = 0
        for step in range(self.n):
            if self.stops[step] - self.starts[step] > self.stops[best] - self.starts[best]:
                best = step
        return self._clique_of(best) if self.n else []

    def colouring(self) -> dict[Any, int]:
        named = {}
        colours = array("i", [0]) * self.n
        barred_for = array("i", [-1]) * self.n
        for step in range(self.n):
            for at in range(self.starts[step], self.stops[step]):
                barred_for[colours[self.joined[at]]] = step
            while barred_for[colours[step]] == step:
                colours[step] += 1
            named[self.names[step]] = colours[step]
            if not step & _BREATH:
                check_signals()
        return named

    def cover(self, leaders_only: bool) -> list[Any]:
        """Return a partition into fewest cliques, or only the vertex that starts each."""
        found = []
        covered = array("b", [0]) * self.n
        for leader in range(self.n - 1, -1, -1):
            if not covered[leader]:
                clique = None if leaders_only else [self.names[leader]]
                for at in range(self.starts[leader], self.stops[leader]):
                    if clique is not None and not covered[self.joined[at]]:
                        clique.append(self.names[self.joined[at]])
                    covered[self.joined[at]] = True
                found.append(self.names[leader] if clique is None else collector.hidden(clique))
            if not leader & _BREATH:
                check_signals()
        if not leaders_only:
            collector.reveal(found)
        return found
