# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""The checkers' passes over the edges, each linear. Their callers have checked every index."""

from __future__ import annotations

from array import array

from framework.extending import check_signals

_BREATH = 0xFFF


def first_unjoined(
    offsets: memoryview, targets: memoryview, order: array[int]
) -> tuple[int, int, int] | None:
    """Find the first vertex whose first later neighbour misses another. Return the three.

    That neighbour answers for the edges among the rest, when its own turn comes.
    """
    n = len(order)
    place = array("i", [0]) * n
    for at in range(n):
        place[order[at]] = at
    # The places after each vertex, in the graph's own order: that way memory is read in sequence.
    later = array("i", [0]) * (len(targets) // 2 + 1)
    starts = array("i", [0]) * (n + 1)
    asks_first = array("i", [-1]) * (n + 1)
    asks_next = array("i", [0]) * n
    count = 0
    for vertex in range(n):
        first = n
        for arc in range(offsets[vertex], offsets[vertex + 1]):
            at = place[targets[arc]]
            later[count] = at
            count += at > place[vertex]
        starts[vertex + 1] = count
        for arc in range(starts[vertex], count):
            first = min(first, later[arc])
        asks_next[vertex] = asks_first[first]
        asks_first[first] = vertex
        if not vertex & _BREATH:
            check_signals()
    beside = array("i", [-1]) * n
    fault, earliest = None, n
    for vertex in range(n):
        first = place[vertex]
        beside[first] = vertex
        for arc in range(starts[vertex], starts[vertex + 1]):
            beside[later[arc]] = vertex
        asker = asks_first[first]
        while asker >= 0:
            for arc in range(starts[asker], starts[asker + 1]):
                if beside[later[arc]] != vertex and place[asker] < earliest:
                    earliest = place[asker]
                    fault = asker, vertex, order[later[arc]]
            asker = asks_next[asker]
        if not vertex & _BREATH:
            check_signals()
    return fault


def first_miscounted(
    offsets: memoryview, targets: memoryview, groups: array[int], wanted: array[int]
) -> int:
    """Find a vertex with other than the `wanted` neighbours in its group (-1 for none), or -1."""
    for vertex in range(len(groups)):
        group = groups[vertex]
        if group >= 0:
            count = 0
            for arc in range(offsets[vertex], offsets[vertex + 1]):
                count += groups[targets[arc]] == group
            if count != wanted[group]:
                return vertex
        if not vertex & _BREATH:
            check_signals()
    return -1


def common_edges(
    offsets: memoryview, targets: memoryview, other_offsets: memoryview, other_targets: memoryview
) -> int:
    """Count the edges that two graphs on the same vertices share."""
    beside = array("i", [-1]) * (len(offsets) - 1)
    arcs = 0
    for vertex in range(len(beside)):
        for arc in range(offsets[vertex], offsets[vertex + 1]):
            beside[targets[arc]] = vertex
        for arc in range(other_offsets[vertex], other_offsets[vertex + 1]):
            arcs += beside[other_targets[arc]] == vertex
        if not vertex & _BREATH:
            check_signals()
    return arcs // 2


class Forest:
    """Bags with links between them. Bag b is `members[starts[b]:starts[b + 1]]`."""

    def __init__(
        self, offsets: memoryview, targets: memoryview, starts: array[int], members: array[int]
    ) -> None:
        self.offsets = offsets
        self.targets = targets
        self.starts = starts
        self.members = members
        self.count = len(starts) - 1
        self.first_child = array("i", [-1]) * self.count
        self.next_sibling = array("i", [-1]) * self.count
        self.is_child = array("b", [0]) * self.count
        self.held_by = array("i", [-1]) * (len(offsets) - 1)
        self.beside = array("i", [-1]) * (len(offsets) - 1)
        self.tops = array("i", [0]) * (len(offsets) - 1)
        self.pairs = 0

    def root(self, ends: array[int]) -> bool:
        """Hang each leaf from its one neighbour, in turn. Return False if a cycle is left."""
        degree = array("i", [0]) * self.count
        others = array("i", [0]) * self.count  # The exclusive or of the neighbours left.
        for at in range(len(ends)):
            degree[ends[at]] += 1
            others[ends[at]] ^= ends[at ^ 1]
        hung = 0
        for at in range(self.count - 1, -1, -1):
            leaf = at
            while degree[leaf] == 1:
                parent = others[leaf]
                degree[leaf] = 0
                degree[parent] -= 1
                others[parent] ^= leaf
                self.is_child[leaf] = True
                self.next_sibling[leaf] = self.first_child[parent]
                self.first_child[parent] = leaf
                hung += 1
                leaf = parent
        return 2 * hung == len(ends)

    def first_non_clique(self) -> int:
        """Find a bag that is empty, repeats a vertex, or lacks an edge at a vertex that it tops.

        Also count the `pairs` in the bags, and for each vertex its `tops`: the bags that hold it
        while their parents do not. Set `nested` to a link with one bag inside the other.
        """
        self.nested: tuple[int, int] | None = None
        for bag in range(self.count):
            if not self.is_child[bag] and not self._is_clique_below(bag, self.count):
                return bag
            for at in range(self.starts[bag], self.starts[bag + 1]):
                if self.held_by[self.members[at]] == bag:
                    return bag
                self.held_by[self.members[at]] = bag
            child = self.first_child[bag]
            while child >= 0:
                if not self._is_clique_below(child, bag):
                    return child
                child = self.next_sibling[child]
            if not bag & _BREATH:
                check_signals()
        return -1

    def _is_clique_below(self, bag: int, parent: int) -> bool:
        size = self.starts[bag + 1] - self.starts[bag]
        shared = size
        for at in range(self.starts[bag], self.starts[bag + 1]):
            vertex = self.members[at]
            if self.held_by[vertex] != parent:
                shared -= 1
                self.pairs += shared
                self.tops[vertex] += 1
                if self.tops[vertex] == 1 and not self._sees_all(vertex, bag):
                    return False
        if parent < self.count and shared == min(
            size, self.starts[parent + 1] - self.starts[parent]
        ):
            self.nested = min(bag, parent), max(bag, parent)
        return size > 0

    def _sees_all(self, vertex: int, bag: int) -> bool:
        self.beside[vertex] = vertex
        for arc in range(self.offsets[vertex], self.offsets[vertex + 1]):
            self.beside[self.targets[arc]] = vertex
        for at in range(self.starts[bag], self.starts[bag + 1]):
            if self.beside[self.members[at]] != vertex:
                return False
        return True

    def first_scattered(self) -> int:
        """Find a vertex whose bags are not one subtree, or -1."""
        for vertex in range(len(self.tops)):
            if self.tops[vertex] != 1:
                return vertex
        return -1
