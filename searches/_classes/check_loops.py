# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""The compiled loops of the graph classes' checkers. No recogniser uses any of them.

A graph comes as CSR rows: the neighbours of v are `targets[offsets[v]:offsets[v + 1]]`, ascending.
Callers pass only indices that they have checked. Each loop returns the first fault that it finds.
"""

from __future__ import annotations

from array import array

from framework.extending import loops
from framework.extending.loops import filled

_ALL_BITS = 0xFFFFFFFF


class RowScanner:
    """Scans of one graph. To check an ordering, first renumber the vertices in that order."""

    def __init__(self, offsets: memoryview, targets: memoryview) -> None:
        self.offsets = offsets
        self.targets = targets
        self.n = len(offsets) - 1

    def intransitive_edge(self) -> tuple[int, int] | None:
        """Find an edge a < b such that b has a later neighbour that a lacks."""
        later = filled(0, self.n)
        # A later neighbour of a is marked a, and ~a once it follows another that has passed.
        state = filled(self.n, self.n)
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
                    loops.spend(1 + self.offsets[b + 1] - self.offsets[b])
            loops.spend(1 + self.offsets[a + 1] - self.offsets[a])
        return None

    def umbrella_edge(self) -> tuple[int, int] | None:
        """Find an umbrella: an edge a < c over a vertex that is adjacent to neither end.

        Rows are sparse bitsets. Each edge is examined from its end of greater degree, the hub. Only
        the words in which the hub lacks a neighbour are looked up in the other end's row.
        """
        self._pack_bitsets()
        gap_words = filled(0, self.n // 32 + 2)
        gaps = array("I", [0]) * (self.n // 32 + 2)
        for hub in range(self.n):
            degree = self.offsets[hub + 1] - self.offsets[hub]
            # Under an edge lie no more vertices than its ends have neighbours.
            low, high = max(hub - 2 * degree, 0), min(hub + 2 * degree, self.n - 1)
            count = first = 0
            self.block = self.first_block[hub]
            for word in range(low >> 5, (high >> 5) + 1):
                gap_words[count], gaps[count] = word, _ALL_BITS ^ self._bits(hub, word)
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
                        missing &= _ALL_BITS << 1 << (a & 31)
                    if word == c >> 5:
                        missing &= _ALL_BITS >> 1 >> 31 - (c & 31)
                    if missing and missing & ~self._bits(end, word):
                        return a, c
                    gap += 1
                loops.spend(gap - first)
            loops.spend(1 + self.offsets[hub + 1] - self.offsets[hub])
        return None

    def _pack_bitsets(self) -> None:
        """Store each row as blocks: the index and the mask of each 32-bit word that is not 0."""
        self.first_block = filled(0, self.n + 1)
        room = min(len(self.targets), self.n * (self.n // 32 + 1))
        self.words, self.masks = filled(0, room), array("I", [0]) * room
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
            loops.spend(1 + self.offsets[vertex + 1] - self.offsets[vertex])

    def _bits(self, vertex: int, word: int) -> int:
        """Return a word of a row, and move `block` past it. Words are asked for in rising order."""
        stop = self.first_block[vertex + 1]
        if self.block < stop and self.words[self.block] < word:
            self.block = loops.bisect_left(self.words, word, self.block, stop)
        if self.block == stop or self.words[self.block] != word:
            return 0
        self.block += 1
        return self.masks[self.block - 1]

    def edge_without_overlap(self, lefts: array[int], rights: array[int]) -> tuple[int, int] | None:
        """Find an edge whose intervals do not meet."""
        for u in range(self.n):
            for arc in range(self.offsets[u], self.offsets[u + 1]):
                v = self.targets[arc]
                if lefts[u] > rights[v] or lefts[v] > rights[u]:
                    return u, v
            loops.spend(1 + self.offsets[u + 1] - self.offsets[u])
        return None

    def edge_without_inversion(
        self, one: array[int], two: array[int], moved: array[int]
    ) -> tuple[int, int] | None:
        """Find an edge whose ends come in the same order under the positions `one` and `two`.

        Also add up in `moved` how far each vertex moves by swapping with its neighbours.
        """
        for u in range(self.n):
            for arc in range(self.offsets[u], self.offsets[u + 1]):
                v = self.targets[arc]
                if (one[u] < one[v]) == (two[u] < two[v]):
                    return (u, v) if one[u] < one[v] else (v, u)
                moved[u] += 1 if one[u] < one[v] else -1
            loops.spend(1 + self.offsets[u + 1] - self.offsets[u])
        return None

    def vertex_not_joined(self, start: int, middle: int, stop: int) -> int | None:
        """Find a vertex from `start` to `middle` that lacks a neighbour from there to `stop`."""
        for vertex in range(start, middle):
            end = self.offsets[vertex + 1]
            last = loops.bisect_left(self.targets, middle, self.offsets[vertex], end)
            last += stop - middle - 1
            if last >= end or self.targets[last] != stop - 1:
                return vertex
        return None

    def first_bad_step(
        self, walk: array[int], back: int, adjacent: bool, wanted: bool
    ) -> int | None:
        """Compare each vertex of a closed walk with the one `back` steps before it.

        Two vertices are linked if they differ and their adjacency equals `adjacent`. Return the
        first position at which being linked differs from `wanted`.
        """
        for at in range(len(walk)):
            one, other = walk[(at - back) % len(walk)], walk[at]
            end = self.offsets[one + 1]
            arc = loops.bisect_left(self.targets, other, self.offsets[one], end)
            is_edge = arc < end and self.targets[arc] == other
            if (one != other and is_edge == adjacent) != wanted:
                return at
        return None

    def components(self, removed: array[int]) -> array[int]:
        """Name the component of each vertex that remains, and give the `removed` ones -1."""
        result = filled(self.n, self.n)
        name, stack = result, filled(0, self.n)
        for at in range(len(removed)):
            name[removed[at]] = -1
        for root in range(self.n):
            if name[root] == self.n:
                name[root] = stack[0] = root
                height = 1
                while height:
                    height -= 1
                    vertex = stack[height]
                    for arc in range(self.offsets[vertex], self.offsets[vertex + 1]):
                        if name[self.targets[arc]] == self.n:
                            name[self.targets[arc]], stack[height] = root, self.targets[arc]
                            height += 1
                    loops.spend(1 + self.offsets[vertex + 1] - self.offsets[vertex])
        return result


def first_elimination_fault(
    offsets: memoryview, targets: memoryview, order: array[int]
) -> tuple[int, int, int] | None:
    """Test a perfect elimination order, in O(n + m). Return a vertex and two later neighbours.

    Call a vertex's first later neighbour its parent. The order is perfect when each parent is
    adjacent to the other later neighbours of its children. The earliest vertex that fails is
    returned, with its parent and the neighbour that the parent misses.
    """
    n = len(order)
    place = filled(0, n)
    for at in range(n):
        place[order[at]] = at
    # The places after each vertex, in the graph's own order: that way memory is read in sequence.
    later = filled(0, len(targets) // 2 + 1)
    starts = filled(0, n + 1)
    first_child = filled(-1, n + 1)
    next_sibling = filled(0, n)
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
        next_sibling[vertex] = first_child[first]
        first_child[first] = vertex
        loops.spend(1 + offsets[vertex + 1] - offsets[vertex])
    marked_by = filled(-1, n)
    fault, earliest = None, n
    for vertex in range(n):
        first = place[vertex]
        marked_by[first] = vertex
        for arc in range(starts[vertex], starts[vertex + 1]):
            marked_by[later[arc]] = vertex
        child = first_child[first]
        while child >= 0:
            for arc in range(starts[child], starts[child + 1]):
                if marked_by[later[arc]] != vertex and place[child] < earliest:
                    earliest = place[child]
                    fault = child, vertex, order[later[arc]]
            child = next_sibling[child]
        loops.spend(1 + offsets[vertex + 1] - offsets[vertex])
    return fault


def first_miscounted(
    offsets: memoryview, targets: memoryview, groups: array[int], wanted: array[int]
) -> int:
    """Find a vertex whose number of neighbours in its own group is not `wanted[group]`, or -1.

    Vertices in group -1 are skipped.
    """
    for vertex in range(len(groups)):
        group = groups[vertex]
        if group >= 0:
            count = 0
            for arc in range(offsets[vertex], offsets[vertex + 1]):
                count += groups[targets[arc]] == group
            if count != wanted[group]:
                return vertex
        loops.spend(1 + offsets[vertex + 1] - offsets[vertex])
    return -1


def common_edges(
    offsets: memoryview, targets: memoryview, other_offsets: memoryview, other_targets: memoryview
) -> int:
    """Count the edges that two graphs on the same vertices share."""
    marked_by = filled(-1, len(offsets) - 1)
    arcs = 0
    for vertex in range(len(marked_by)):
        for arc in range(offsets[vertex], offsets[vertex + 1]):
            marked_by[targets[arc]] = vertex
        for arc in range(other_offsets[vertex], other_offsets[vertex + 1]):
            arcs += marked_by[other_targets[arc]] == vertex
        loops.spend(1 + offsets[vertex + 1] - offsets[vertex])
    return arcs // 2


class BagForest:
    """Bags with links between them. Bag b is `members[starts[b]:starts[b + 1]]`."""

    def __init__(
        self, offsets: memoryview, targets: memoryview, starts: array[int], members: array[int]
    ) -> None:
        self.offsets = offsets
        self.targets = targets
        self.starts = starts
        self.members = members
        self.count = len(starts) - 1
        self.first_child = filled(-1, self.count)
        self.next_sibling = filled(-1, self.count)
        self.is_child = array("b", [0]) * self.count
        self.held_by = filled(-1, len(offsets) - 1)
        self.marked_by = filled(-1, len(offsets) - 1)
        self.tops = filled(0, len(offsets) - 1)
        self.pairs = 0

    def root(self, ends: array[int]) -> bool:
        """Root the forest whose edges are the pairs in `ends`, by peeling off its leaves.

        Return False if the edges hold a cycle.
        """
        degree = filled(0, self.count)
        others = filled(0, self.count)  # The exclusive or of the neighbours left.
        for at in range(len(ends)):
            degree[ends[at]] += 1
            others[ends[at]] ^= ends[at ^ 1]
        rooted = 0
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
                rooted += 1
                leaf = parent
        return 2 * rooted == len(ends)

    def first_non_clique(self) -> int:
        """Find a bag that is empty, repeats a vertex or is no clique. Return -1 if there is none.

        A vertex is tested only in its top bag, the one whose parent does not hold it. This also
        counts each vertex's `tops` and the `pairs` in the bags, and sets `nested` if a bag lies
        inside a neighbouring one.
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
            loops.spend(1 + self.starts[bag + 1] - self.starts[bag])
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
                if self.tops[vertex] == 1 and not self._is_adjacent_to_all(vertex, bag):
                    return False
        if parent < self.count and shared == min(
            size, self.starts[parent + 1] - self.starts[parent]
        ):
            self.nested = min(bag, parent), max(bag, parent)
        return size > 0

    def _is_adjacent_to_all(self, vertex: int, bag: int) -> bool:
        self.marked_by[vertex] = vertex
        for arc in range(self.offsets[vertex], self.offsets[vertex + 1]):
            self.marked_by[self.targets[arc]] = vertex
        for at in range(self.starts[bag], self.starts[bag + 1]):
            if self.marked_by[self.members[at]] != vertex:
                return False
        return True

    def first_without_subtree(self) -> int:
        """Find a vertex whose bags are not one subtree, or -1."""
        for vertex in range(len(self.tops)):
            if self.tops[vertex] != 1:
                return vertex
        return -1
