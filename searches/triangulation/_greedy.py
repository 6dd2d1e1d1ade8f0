# cython: boundscheck=False, wraparound=False, initializedcheck=False, cdivision=True
"""Greedy elimination orders: the minimum degree and minimum fill heuristics.

To eliminate a vertex is to make its neighbours a clique and remove it. The added edges are the
fill. The vertices are 0..n-1, and each has a positive weight, by which it counts in its neighbours'
degrees. The weights sum to less than 2**31.
"""

from __future__ import annotations

from array import array

from framework.extending import loops
from framework.extending.loops import filled
from searches.triangulation._trees import JunctionTree

_WORK_PER_CALL = 8  # What `_charge` adds for the steps outside the inner loop.
_NEVER = 1 << 62  # Greater than any stamp or score.
_PENALTY = 1 << 40  # Added to a key, until a neighbour is eliminated.
_PRIME = 2**31 - 1  # The modulus of the hash that shuffles ties.
# A vertex of so great a degree is a hub: a set of its neighbours is cheaper than marking them.
_HUB_DEGREE, _HUB_DEGREE_PER_QUERY = 256, 32


class Heap:
    """An indexed binary heap of vertices: by least key, then least tie, then least index."""

    def __init__(self, n: int) -> None:
        self.size = 0
        self.vertices = filled(0, n)
        self.place = filled(-1, n)
        self.keys = array("d", [0]) * n
        self.ties = array("q", [0]) * n

    def _precedes(self, one: int, other: int) -> bool:
        # Without branches, which the processor could not predict.
        by_tie = self.ties[one] < self.ties[other] + (one < other)
        return (self.keys[one] < self.keys[other]) | (self.keys[one] == self.keys[other]) & by_tie

    def _move(self, vertex: int, at: int) -> None:
        self.vertices[at] = vertex
        self.place[vertex] = at

    def _sift(self, vertex: int, at: int) -> None:
        while at and self._precedes(vertex, self.vertices[(at - 1) >> 1]):
            self._move(self.vertices[(at - 1) >> 1], at)
            at = (at - 1) >> 1
        while 2 * at + 1 < self.size:
            child = 2 * at + 1
            if child + 1 < self.size:
                child += self._precedes(self.vertices[child + 1], self.vertices[child])
            if not self._precedes(self.vertices[child], vertex):
                break
            self._move(self.vertices[child], at)
            at = child
        self._move(vertex, at)

    def put(self, vertex: int, key: float, tie: int) -> None:
        """Add a vertex, or change its key."""
        self.keys[vertex] = key
        self.ties[vertex] = tie
        if self.place[vertex] < 0:
            self.place[vertex] = self.size
            self.size += 1
        self._sift(vertex, self.place[vertex])

    def drop_first(self) -> None:
        self.size -= 1
        if self.size:
            self._sift(self.vertices[self.size], 0)


class Elimination:
    """What the two eliminations share. Row v is `pool[start[v]:stop[v]]`, and can grow.

    After `run`, `order` is the elimination order, and `width` and `fill` are those it gives.
    """

    def __init__(self, offsets: memoryview, targets: memoryview, weights: array[int]) -> None:
        self.n = n = len(weights)
        self.offsets = offsets
        self.targets = targets
        self.weights = weights
        self.heap = Heap(n)
        self.order = filled(0, n)
        self.eliminated = self.order
        self.steps = self.width = self.work = self.stamp = 0
        self.fill = -(len(targets) // 2)  # Each elimination adds all its edges.
        self.neighbours = filled(0, n)
        self.seen = array("q", [0]) * n
        self.start = array("q", [0]) * n
        self.stop = array("q", [0]) * n
        self.end = array("q", [0]) * n
        self.used = len(targets)
        self.pool = filled(0, 2 * self.used)
        self._lay_out_rows()

    def _lay_out_rows(self) -> None:
        for vertex in range(self.n):
            self.start[vertex] = self.stop[vertex] = self.offsets[vertex]
            self.end[vertex] = self.offsets[vertex + 1]

    def _append(self, row: int, entry: int) -> None:
        if self.stop[row] == self.end[row]:
            self._relocate(row, 2 * (self.stop[row] - self.start[row]) + 2)
        self.pool[self.stop[row]] = entry
        self.stop[row] += 1

    def _relocate(self, row: int, room: int) -> None:
        if self.used + room > len(self.pool):
            larger = filled(0, 2 * self.used + room)
            for at in range(self.used):
                larger[at] = self.pool[at]
            self.pool = larger
        size = self.stop[row] - self.start[row]
        for at in range(size):
            self.pool[self.used + at] = self.pool[self.start[row] + at]
        self.start[row] = self.used
        self.stop[row] = self.used + size
        self.used += room
        self.end[row] = self.used

    def _charge(self, work: int) -> None:
        """Count `work` toward the limits on effort. Unlike time, it is the same everywhere."""
        self.work += work + _WORK_PER_CALL
        loops.spend(work + _WORK_PER_CALL)

    def _eliminate_top(self, degree: int, max_fill: int) -> bool:
        """Put the heap's first vertex next, unless the clique that it leaves is too much fill."""
        self.eliminated[self.steps] = self.heap.vertices[0]
        self.heap.drop_first()
        self.steps += 1
        self.width = max(self.width, degree)
        self.fill += degree
        clique_edges = degree * (degree - 1) // 2
        if degree < self.heap.size:
            return self.fill + clique_edges <= max_fill
        # That clique is all that is left.
        for at in range(degree):
            self.eliminated[self.steps + at] = self.heap.vertices[at]
        self.heap.size = 0
        self.fill += clique_edges
        return self.fill <= max_fill


class MinimumDegree(Elimination):
    """Minimum degree on George and Liu's quotient graph. Ties go to the one unchanged for longest.

    No fill edge is stored, so memory does not grow with the square of a clique. The row of an
    eliminated vertex v is the clique that it left, and `~v` stands for that clique in its members'
    rows. A key is a lower bound on the degree, and is made exact only at the top of the heap. So a
    hub costs nothing while its neighbours are eliminated.
    """

    def run(self, max_fill: int) -> bool:
        """Eliminate every vertex, or give up and return False."""
        heaviest = self._load()
        while self.heap.size:
            degree = self._make_top_exact()
            vertex = self.heap.vertices[0]
            if self.fill + self.key_sum / heaviest / 2 > max_fill + 1:
                return False
            if not self._eliminate_top(degree, max_fill):
                return False
            if self.heap.size:
                self._eliminate(vertex, degree)
        return True

    def _load(self) -> int:
        """Queue every vertex, and return the greatest weight."""
        self.key_sum = 0.0  # Tells early that the fill will be too much.
        heaviest = 1
        for vertex in range(self.n):
            heaviest = max(heaviest, self.weights[vertex])
            weighted_degree = 0
            for arc in range(self.offsets[vertex], self.offsets[vertex + 1]):
                self._append(vertex, self.targets[arc])
                weighted_degree += self.weights[self.targets[arc]]
            self._set_key(vertex, weighted_degree, 0)
            self._charge(self.offsets[vertex + 1] - self.offsets[vertex])
        return heaviest

    def _make_top_exact(self) -> int:
        """Raise keys until the top one is exact. List its `neighbours`, and return their number."""
        while True:
            vertex = self.heap.vertices[0]
            degree = self._collect_neighbours(vertex)
            self.weighted_degree = 0
            for at in range(degree):
                self.weighted_degree += self.weights[self.neighbours[at]]
            if self.weighted_degree > self.heap.keys[vertex]:
                self._set_key(vertex, self.weighted_degree, self.heap.ties[vertex])
            if vertex == self.heap.vertices[0]:
                return degree

    def _set_key(self, vertex: int, key: float, tie: int) -> None:
        self.key_sum += key - self.heap.keys[vertex]
        self.heap.put(vertex, key, tie)

    def _collect_neighbours(self, vertex: int) -> int:
        """List the `neighbours`, and drop from the row each entry that adds none."""
        self.stamp += 1
        self.seen[vertex] = self.stamp
        degree = 0
        kept = self.stop[vertex]
        for at in range(self.stop[vertex] - 1, self.start[vertex] - 1, -1):
            entry = self.pool[at]
            first = at if entry >= 0 else self.start[~entry]
            last = at + 1 if entry >= 0 else self.stop[~entry]
            before = degree
            for member in range(first, last):
                other = self.pool[member]
                if self.seen[other] < self.stamp:
                    self.seen[other] = self.stamp
                    self.neighbours[degree] = other
                    degree += 1
            if degree > before:
                kept -= 1
                self.pool[kept] = entry
            self._charge(last - first)
        self.start[vertex] = kept
        return degree

    def _eliminate(self, vertex: int, degree: int) -> None:
        weighted_degree = self.weighted_degree
        self.seen[vertex] = _NEVER
        self.key_sum -= weighted_degree
        if self.stop[vertex] - self.start[vertex] > 1:  # Else the neighbours are a clique already.
            for at in range(self.start[vertex], self.stop[vertex]):
                if self.pool[at] < 0:  # The new clique holds this one.
                    self.stop[~self.pool[at]] = self.start[~self.pool[at]]
            self.stop[vertex] = self.start[vertex]
            for at in range(degree):
                self._append(vertex, self.neighbours[at])
                self._append(self.neighbours[at], ~vertex)
        for at in range(degree):
            other = self.neighbours[at]
            bound = self.heap.keys[other] - self.weights[vertex]
            self._set_key(other, max(bound, weighted_degree - self.weights[other]), self.steps)


class ConstrainedMinimumDegree(MinimumDegree):
    """Minimum degree among the vertices whose neighbours lie in one bag of a junction tree.

    So the fill stays inside that tree's. There always is such a vertex: the first that is left of
    the tree's own order.
    """

    def inside(self, junction: JunctionTree, max_work: int) -> array[int]:
        """Return an order within the junction's fill. Past `max_work`, follow its order."""
        self._load()
        while self.heap.size and self.work <= max_work:
            degree = self._make_top_exact()
            vertex = self.heap.vertices[0]
            if not self._fits(junction, degree):
                self._set_key(vertex, self.heap.keys[vertex] + _PENALTY, self.heap.ties[vertex])
                continue
            self._eliminate_top(degree, junction.fill)
            if not self.heap.size:
                return self.order
            self._eliminate(vertex, degree)
            for at in range(degree):
                other = self.neighbours[at]
                if self.heap.keys[other] > _PENALTY // 2:
                    self._set_key(other, self.heap.keys[other] - _PENALTY, self.steps)
        gone = self.order[: self.steps]
        is_gone = set(gone)
        return gone + array("i", [left for left in junction.order if left not in is_gone])

    def _fits(self, junction: JunctionTree, degree: int) -> bool:
        """The neighbours are a clique there if the earliest is joined to the others."""
        first = self.neighbours[0]
        for at in range(degree):
            if junction.steps[self.neighbours[at]] < junction.steps[first]:
                first = self.neighbours[at]
        for at in range(degree):
            if self.neighbours[at] != first and not junction.joins(first, self.neighbours[at]):
                return False
        return True


class MinimumFill(Elimination):
    """Minimum fill: eliminates a vertex of least deficiency, the edges that its neighbours lack.

    Every deficiency is kept exact as edges are added, at the cost of one pass over a row for each.
    """

    def run(
        self, bonus: float, damping: float, seed: int, max_width: int, max_fill: int, max_work: int
    ) -> bool:
        """Eliminate every vertex, or give up and return False.

        A vertex scores `(deficiency - bonus * degree) / (1 + damping * degree)`, but one that lacks
        nothing goes first. Ties go by degree and index. A `seed` of 1 shuffles them instead, and a
        greater one also raises each vertex's score by up to a quarter.
        """
        self.bonus = bonus
        self.damping = damping
        self.seed = seed
        self._load(max_work)
        while self.heap.size and self.work <= max_work:
            vertex = self.heap.vertices[0]
            degree = self.degrees[vertex]
            if degree > max_width or not self._eliminate_top(degree, max_fill):
                return False
            if self.heap.size:
                self._compact_row(vertex)
                if self.deficiency[vertex]:
                    self._make_clique(vertex, degree)
                self._remove(vertex)
                self._rescore()
        return not self.heap.size

    def _load(self, max_work: int) -> None:
        """Start from no edges and add them one at a time, which gives every deficiency."""
        self.degrees = filled(0, self.n)  # -1 once eliminated.
        self.weighted_degrees = array("q", [0]) * self.n
        self.deficiency = array("q", [0]) * self.n
        self.common = filled(0, self.n)
        self.changed = filled(0, self.n + 1)
        self.is_changed = array("b", [0]) * self.n
        self.changes = 0
        self.has_hubs = False
        self.hubs: list[set[int] | None] = [None] * self.n
        for vertex in range(self.n):
            degree = self.offsets[vertex + 1] - self.offsets[vertex]
            self._touch(vertex)
            self._mark_neighbours(vertex, degree)
            for arc in range(self.offsets[vertex], self.offsets[vertex + 1]):
                other = self.targets[arc]
                excess = degree - (self.offsets[other + 1] - self.offsets[other])
                if excess > 0 or (excess == 0 and other < vertex):
                    self._add_edge(vertex, other)
            if self.work > max_work:
                break
        self._rescore()

    def _touch(self, vertex: int) -> None:
        self.changed[self.changes] = vertex
        self.changes += not self.is_changed[vertex]
        self.is_changed[vertex] = True

    def _rescore(self) -> None:
        for at in range(self.changes):
            vertex = self.changed[at]
            self.is_changed[vertex] = False
            if self.degrees[vertex] >= 0:
                degree = self.weighted_degrees[vertex]
                tie = self._shuffled(vertex) if self.seed else degree
                score = self.deficiency[vertex] - self.bonus * degree
                score /= 1 + self.damping * degree
                if self.seed > 1:
                    score += abs(score) * tie / (4 * _PRIME)
                self.heap.put(vertex, score if self.deficiency[vertex] else -_NEVER, tie)
                self._charge(0)
        self.changes = 0

    def _shuffled(self, vertex: int) -> int:
        mixed = (vertex * 1_103_515_245 + self.seed * 907_633_385) % _PRIME
        return mixed * mixed % _PRIME

    def _compact_row(self, vertex: int) -> None:
        """Drop the eliminated vertices from a row."""
        kept = self.start[vertex]
        for at in range(kept, self.stop[vertex]):
            self.pool[kept] = other = self.pool[at]
            kept += self.degrees[other] >= 0
        self.stop[vertex] = kept

    def _mark_neighbours(self, vertex: int, queries: int) -> None:
        """Prepare `_is_marked` to answer for `vertex`: by marks, or by a lasting set for a hub."""
        self.hub: set[int] | None = None
        if self.degrees[vertex] > _HUB_DEGREE + _HUB_DEGREE_PER_QUERY * queries:
            if self.hubs[vertex] is None:
                self._compact_row(vertex)
                self.hubs[vertex] = set(self.pool[self.start[vertex] : self.stop[vertex]])
            self.hub, self.has_hubs = self.hubs[vertex], True
        else:
            if self.stop[vertex] - self.start[vertex] > self.degrees[vertex]:
                self._compact_row(vertex)
            self.stamp = stamp = self.stamp + 1
            for at in range(self.start[vertex], self.stop[vertex]):
                self.seen[self.pool[at]] = stamp
            self._charge(self.degrees[vertex])

    def _is_marked(self, other: int) -> bool:
        return self.seen[other] == self.stamp if self.hub is None else self._is_in_hub(other)

    def _is_in_hub(self, other: int) -> bool:
        """Kept apart, so that `_is_marked` is small enough to inline."""
        return self.hub is not None and other in self.hub

    def _make_clique(self, vertex: int, degree: int) -> None:
        """Make the neighbours a clique. Of each pair, only the shorter row is read."""
        for at in range(degree):
            other = self.pool[self.start[vertex] + at]
            place = at
            while place and self.degrees[self.neighbours[place - 1]] < self.degrees[other]:
                self.neighbours[place] = self.neighbours[place - 1]
                place -= 1
            self.neighbours[place] = other
        for at in range(degree - 1):
            self._mark_neighbours(self.neighbours[at], degree)
            for place in range(at + 1, degree):
                if not self._is_marked(self.neighbours[place]):
                    self._add_edge(self.neighbours[at], self.neighbours[place])
            self._charge(degree - at)
            if not self.deficiency[vertex]:
                break

    def _add_edge(self, marked: int, other: int) -> None:
        """Join `other` to the vertex whose neighbours are marked, and update the deficiencies."""
        pair = self.weights[marked]
        pair *= self.weights[other]
        shared = 0
        for at in range(self._list_common(other)):
            common = self.common[at]
            self.deficiency[common] -= pair
            shared += self.weights[common]
            self._touch(common)
        self._charge(self.stop[other] - self.start[other])
        self._attach(marked, other, shared)
        self._attach(other, marked, shared)
        self.seen[other] = self.stamp

    def _list_common(self, other: int) -> int:
        """List in `common` the neighbours of `other` that are marked, without a branch."""
        count = 0
        has_stamps = self.hub is None  # Spares the hottest loop a call.
        for at in range(self.start[other], self.stop[other]):
            self.common[count] = vertex = self.pool[at]
            count += self.seen[vertex] == self.stamp if has_stamps else self._is_marked(vertex)
        return count

    def _attach(self, vertex: int, other: int, shared: int) -> None:
        self.deficiency[vertex] += self.weights[other] * (self.weighted_degrees[vertex] - shared)
        self.weighted_degrees[vertex] += self.weights[other]
        self.degrees[vertex] += 1
        self._append(vertex, other)
        if self.has_hubs and (hub := self.hubs[vertex]) is not None:
            hub.add(other)

    def _remove(self, vertex: int) -> None:
        """Take out a vertex whose neighbours are a clique."""
        self.degrees[vertex] = -1
        self.hubs[vertex] = None
        weight = self.weights[vertex]
        for at in range(self.start[vertex], self.stop[vertex]):
            other = self.pool[at]
            self.weighted_degrees[other] -= weight
            shared = self.weighted_degrees[vertex] - self.weights[other]
            self.deficiency[other] -= weight * (self.weighted_degrees[other] - shared)
            self.degrees[other] -= 1
            self._touch(other)
            if self.has_hubs and (hub := self.hubs[other]) is not None:
                hub.discard(vertex)
            if self.stop[other] - self.start[other] > 2 * self.degrees[other]:
                self._compact_row(other)
