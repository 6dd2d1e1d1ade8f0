# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""The compiled loops of the checkers, each O(n + m). They return the first fault, or None."""

from __future__ import annotations

from array import array
from collections.abc import Sequence

from framework.extending.loops import filled
from searches._common.aliases import Vertex

_NONE = -1


class GroupChecker:
    """Checks the arcs against a sequence of groups: layers, components or single vertices.

    `order` must be a permutation. It is cut into groups of the given `sizes`, or else of one each.
    """

    def __init__(
        self,
        offsets: memoryview,
        targets: memoryview,
        names: Sequence[Vertex],
        order: array[int],
        sizes: list[int] | None,
    ) -> None:
        self.offsets, self.targets, self.names, self.size = offsets, targets, names, len(order)
        self.group = filled(0, self.size)
        self.roots = filled(0, self.size if sizes is None else len(sizes))
        self._assign_groups(order, sizes)

    def _assign_groups(self, order: array[int], sizes: list[int] | None) -> None:
        start = 0
        for group in range(len(self.roots)):
            count = 1 if sizes is None else sizes[group]
            self.roots[group] = order[start]
            for at in range(start, start + count):
                self.group[order[at]] = group
            start += count

    def direction_fault(self, must_leave: bool) -> str | None:
        """No arc may lead to an earlier group, nor stay inside its own if it `must_leave`."""
        for tail in range(self.size):
            for arc in range(self.offsets[tail], self.offsets[tail + 1]):
                if self.group[self.targets[arc]] < self.group[tail] + must_leave:
                    fault = "does not lead forwards" if must_leave else "leads backwards"
                    return f"the arc {self._from_to(tail, self.targets[arc])} {fault}"
        return None

    def generation_fault(self) -> str | None:
        """Each vertex outside the first layer must have a predecessor in the layer before it."""
        earliest = filled(0, self.size)
        for tail in range(self.size):
            for arc in range(self.offsets[tail], self.offsets[tail + 1]):
                head = self.targets[arc]
                earliest[head] = max(earliest[head], self.group[tail] + 1)
        for head in range(self.size):
            if earliest[head] < self.group[head]:
                return f"{self.names[head]!r} has no predecessor in the layer before its own"
        return None

    def connectivity_fault(self) -> str | None:
        """Each group's first vertex must reach the others, and they it."""
        if (missed := self._unreached(self.offsets, self.targets)) != _NONE:
            path = self._from_to(self.roots[self.group[missed]], missed)
        elif (missed := self._unreached_backwards()) != _NONE:
            path = self._from_to(missed, self.roots[self.group[missed]])
        else:
            return None
        return f"no path in their component leads {path}"

    def _unreached_backwards(self) -> int:
        starts, tails = filled(0, self.size + 1), filled(0, len(self.targets))
        for arc in range(len(self.targets)):
            starts[self.targets[arc]] += 1
        for head in range(self.size):
            starts[head + 1] += starts[head]
        for tail in range(self.size):
            for arc in range(self.offsets[tail], self.offsets[tail + 1]):
                starts[self.targets[arc]] -= 1
                tails[starts[self.targets[arc]]] = tail
        return self._unreached(starts, tails)

    def _unreached(self, offsets: Sequence[int], targets: Sequence[int]) -> int:
        """Run a BFS inside each group from its root, and return a vertex that is not visited."""
        visited, queue = bytearray(self.size), filled(0, self.size)
        start, end = 0, len(self.roots)
        for at in range(end):
            queue[at], visited[self.roots[at]] = self.roots[at], True
        while start < end < self.size:
            vertex = queue[start]
            start += 1
            for arc in range(offsets[vertex], offsets[vertex + 1]):
                other = targets[arc]
                if not visited[other] and self.group[other] == self.group[vertex]:
                    queue[end], visited[other] = other, True
                    end += 1
        for vertex in range(self.size):
            if not visited[vertex]:
                return vertex
        return _NONE

    def _from_to(self, tail: int, head: int) -> str:
        return f"from {self.names[tail]!r} to {self.names[head]!r}"
